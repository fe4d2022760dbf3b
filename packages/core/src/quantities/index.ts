export * from "./choices.ts";
export * from "./drive.ts";
export * from "./geometry.ts";
export * from "./loads.ts";
export * from "./ring.ts";
