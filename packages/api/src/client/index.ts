export { createClient, type RacewayClient } from "./client.ts";
export { ApiError, type CallOptions, type ClientOptions } from "./transport.ts";
