export * from "./extensions.ts";
export * from "./limits.ts";
export * from "./model-export.ts";
export type * from "./multivariate.ts";
export * from "./wire-time.ts";
