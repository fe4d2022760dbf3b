export { createApi } from "./app.ts";
export type { ApiOptions, RateDecision, RateKind, RateLimiter, RequestRecord } from "./options.ts";
export type { Problem } from "./problems/problem.ts";
export type { Site } from "./sites/site.ts";
