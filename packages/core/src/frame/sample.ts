import { checkArgument } from "../errors.ts";
import type { Step } from "./plan.ts";

function checkedSeed(step: string, seed = Math.floor(Math.random() * 2 ** 32)): number {
  checkArgument(Number.isSafeInteger(seed), `${step}'s seed`, "a whole number", seed);
  return seed;
}

export function sampleStep(fraction: number, seed: number | undefined): Step {
  const isFraction = typeof fraction === "number" && fraction >= 0 && fraction <= 1;
  checkArgument(isFraction, "sample's fraction", "from 0 to 1", fraction);
  return { kind: "sample", from: 0, to: fraction, seed: checkedSeed("sample", seed) };
}

/** Samples with one seed, whose ranges lie end to end. */
export function splitSteps(weights: readonly number[], given: number | undefined): Step[] {
  const areWeights =
    Array.isArray(weights) && weights.every((weight: number) => Number.isFinite(weight) && weight >= 0);
  const expects = "numbers from 0, not all of them 0";
  checkArgument(areWeights && weights.some(Boolean), "randomSplit's weights", expects, weights);
  const seed = checkedSeed("randomSplit", given);
  const upTo = (count: number): number => weights.slice(0, count).reduce((sum, weight) => sum + weight, 0);
  const total = upTo(weights.length);
  return weights.map((_, index) => ({ kind: "sample", from: upTo(index) / total, to: upTo(index + 1) / total, seed }));
}
