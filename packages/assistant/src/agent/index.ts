export { modelFromEnv } from "./environment.ts";
export { createModel } from "./model.ts";
export type { ModelFailure, ModelOptions } from "./settings.ts";
