// Tests run the TypeScript source, and vitest does not compile what a worker thread imports.
import { isMainThread, workerData } from "node:worker_threads";

if (!isMainThread && workerData?.errant) {
  const { register } = await import("tsx/esm/api");
  register();
}
