import { isMainThread, threadId } from "node:worker_threads";
import { columnValues, defineWorkerFunction, ErrantError, numbersOf } from "@errant/core";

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

/**
 * Dawdles on the main thread until another thread has had a batch, so that a crew always gets to start.
 * `fault` is what then goes wrong on the other threads.
 */
export const describeRows = defineWorkerFunction(import.meta.url, "test.describe", ({ shared, fault }) => (batch) => {
  const joined = new Int32Array(shared);
  if (isMainThread) Atomics.wait(joined, 0, 0, 200);
  else Atomics.store(joined, 0, 1);
  if (!isMainThread && fault === "exit") process.exit();
  if (!isMainThread && fault === "linger") setInterval(() => undefined, 1000);
  if (Atomics.load(joined, 0) === 1 && fault === "throw") throw new RangeError("no good");
  const [x, text] = ["x", "text"].map((name) => columnValues(batch, name));
  return {
    parts: x.map((value, row) => (text[row] === null ? null : [{ text: text[row], isEven: value % 2 === 0 }])),
    thread: x.map(() => (isMainThread ? 0 : threadId)),
  };
});
