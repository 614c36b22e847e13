import { defineWorkerFunction, numbersOf } from "@errant/core";

/** Has the name of a function in worker-functions.ts. */
export const negate = defineWorkerFunction(import.meta.url, "test.scale", () => (batch) => ({
  y: numbersOf(batch, "x").map((value) => -value),
}));
