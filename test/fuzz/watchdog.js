// A test cannot interrupt its own endless loop or allocation, so this thread ends the test's process, and says why.
import { writeSync } from "node:fs";
import { performance } from "node:perf_hooks";
import { setInterval } from "node:timers";
import { parentPort, workerData } from "node:worker_threads";

const { maxSeconds, maxGrowthBytes } = workerData;
let current;

parentPort.on("message", (label) => {
  current = label && { label, started: performance.now(), bytes: process.memoryUsage.rss() };
});

setInterval(() => {
  if (!current) return;
  const isSlow = performance.now() - current.started > maxSeconds * 1000;
  const isLarge = process.memoryUsage.rss() - current.bytes > maxGrowthBytes;
  if (!isSlow && !isLarge) return;
  writeSync(2, `\n${current.label} went past the cap on ${isSlow ? "time" : "memory"}.\n`);
  process.kill(process.pid, "SIGKILL");
}, 20);
