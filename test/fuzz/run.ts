// FUZZ_SCALE multiplies the number of cases, and FUZZ_SEED chooses others.
import { inspect } from "node:util";
import { Worker } from "node:worker_threads";
import fc from "fast-check";
import { expect } from "vitest";

const CAPS = { maxSeconds: 30, maxGrowthBytes: 512 * 2 ** 20 };

const seed = Number(process.env.FUZZ_SEED ?? 1);

/** Settings for fast-check. */
export const runs = (count) => ({ seed, numRuns: Math.ceil(count * Number(process.env.FUZZ_SCALE ?? 1)) });

const watchdog = new Worker(new URL("./watchdog.js", import.meta.url), { workerData: CAPS, execArgv: [] });
watchdog.unref();

/** Runs `work` under the caps on time and memory. */
export async function capped(label, work) {
  watchdog.postMessage(label);
  try {
    return await work();
  } finally {
    watchdog.postMessage(null);
  }
}

/** By name, since the built package has a class of its own. */
const isErrantError = (error) => error instanceof Error && error.name === "ErrantError";

/** These wrap a mistake of ours, and tell the user nothing. */
const OUR_FAULT = /INTERNAL Error|The action failed|steps cannot be run/;

/**
 * Expects each case to end in a result or an ErrantError. Both must occur, since cases that are all refused
 * never get past the first check.
 */
export async function fuzz(cases, count, attempt) {
  const faults = new Map();
  const outcomes = { results: 0, refusals: 0 };
  for (const [index, input] of fc.sample(cases, runs(count)).entries()) {
    const shown = inspect(input, { depth: 5, maxStringLength: 400, maxArrayLength: 12, breakLength: Infinity });
    const label = `Case ${index} of seed ${seed}, ${shown.slice(0, 1000)},`;
    try {
      await capped(label, () => attempt(input));
      outcomes.results++;
    } catch (error) {
      const kind = String(error).replace(/\d+/g, "0").slice(0, 70);
      if (isErrantError(error) && !OUR_FAULT.test(error.message)) outcomes.refusals++;
      else if (!faults.has(kind)) faults.set(kind, `${label} threw ${String(error.stack).slice(0, 700)}`);
    }
  }
  if (faults.size > 0) expect.fail([...faults.values()].join("\n\n"));
  expect(outcomes.results).toBeGreaterThan(0);
  expect(outcomes.refusals).toBeGreaterThan(0);
}
