import { isMainThread, threadId } from "node:worker_threads";
import { defineWorkerFunction, ErrantError, numbersOf } from "@errant/core";

export const scale = defineWorkerFunction(import.meta.url, "test.scale", (factor) => (batch) => {
  const values = numbersOf(batch, "x");
  if (values.includes(-1)) throw new ErrantError("BAD_VALUE", "minus one");
  if (values.includes(-2)) throw new Error("minus two");
  return { y: values.map((value) => value * factor), thread: values.map(() => (isMainThread ? 0 : threadId)) };
});

/** Returns only once two threads are inside it at the same time. */
export const meet = defineWorkerFunction(import.meta.url, "test.meet", (shared) => (batch) => {
  const arrived = new Int32Array(shared);
  Atomics.add(arrived, 0, 1);
  Atomics.notify(arrived, 0);
  Atomics.wait(arrived, 0, 1, 60_000);
  return { met: new Array(batch.numRows).fill(Atomics.load(arrived, 0) > 1) };
});
