// The multivariate detector's loops over rows. src/multivariate/kernel.ts describes each to its callers.

export * from "./elementwise";
export * from "./levels";
export * from "./linear";
export * from "./readings";
export * from "./statistics";
export * from "./windows";
