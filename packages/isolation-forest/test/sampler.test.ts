import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { ForestSampler, SamplerOptions } from "../src/sampler.ts";
import { trainForest } from "../src/train.ts";
import { failure, fit, randomColumns, samplerFor } from "./forests.ts";

/** A sampler that has seen the rows 0, 1, 2 and so on. */
function sampleRowNumbers(rowCount: number, options: Partial<SamplerOptions>): ForestSampler {
  const sampler = samplerFor(1, options);
  sampler.push([new Float64Array(rowCount).map((_, row) => row)]);
  return sampler;
}

function samplesOf(sampler: ForestSampler): number[][] {
  return Array.from({ length: sampler.options.numEstimators }, (_, tree) =>
    Array.from(sampler.sampleOf(tree), (slot) => sampler.keptColumns[0][slot]),
  );
}

/** Chi-squared, as a number of standard deviations above what equal chances would give. */
function unevenness(counts: number[]): number {
  const mean = counts.reduce((sum, count) => sum + count) / counts.length;
  const chiSquared = counts.reduce((sum, count) => sum + (count - mean) ** 2 / mean, 0);
  return (chiSquared - (counts.length - 1)) / Math.sqrt(2 * (counts.length - 1));
}

describe("ForestSampler", () => {
  it.each([
    { rowCount: 9, bins: 9, sampleSize: 8, bootstrap: false },
    { rowCount: 40, bins: 40, sampleSize: 8, bootstrap: false },
    { rowCount: 100_000, bins: 50, sampleSize: 16, bootstrap: false },
    { rowCount: 100_000, bins: 50, sampleSize: 16, bootstrap: true },
  ])("draws evenly from $rowCount rows (bootstrap: $bootstrap)", ({ rowCount, bins, ...options }) => {
    const counts = new Array<number>(bins).fill(0);
    for (const row of samplesOf(sampleRowNumbers(rowCount, { numEstimators: 10_000, ...options })).flat()) {
      counts[Math.floor((row * bins) / rowCount)]++;
    }
    expect(unevenness(counts)).toBeLessThan(4);
  });

  it.each([
    { bootstrap: false, outcomes: 20, keyOf: (rows: number[]) => rows.toSorted().join() },
    { bootstrap: true, outcomes: 216, keyOf: (rows: number[]) => rows.join() },
  ])("makes all $outcomes samples of 3 from 6 equally likely", ({ bootstrap, outcomes, keyOf }) => {
    const counts = new Map<string, number>();
    for (const rows of samplesOf(sampleRowNumbers(6, { numEstimators: 30_000, sampleSize: 3, bootstrap }))) {
      counts.set(keyOf(rows), (counts.get(keyOf(rows)) ?? 0) + 1);
    }
    expect(counts.size).toBe(outcomes);
    expect(unevenness([...counts.values()])).toBeLessThan(4);
  });

  it("never repeats a row without bootstrap", () => {
    for (const rows of samplesOf(sampleRowNumbers(20_000, {}))) expect(new Set(rows).size).toBe(256);
  });

  it("gives the same forest however the rows are cut", async () => {
    const columns = randomColumns(3, 10_000);
    const options = fc.record({
      seed: fc.maxSafeInteger(),
      bootstrap: fc.boolean(),
      sampleSize: fc.constantFrom(2, 256, 5000, Infinity),
      numEstimators: fc.constant(4),
    });
    const cutPoints = fc.array(fc.oneof(fc.nat(10_000), fc.constantFrom(0, 255, 256, 257, 5000)));
    const property = fc.asyncProperty(options, cutPoints, async (options, cuts) => {
      const sampler = samplerFor(3, options);
      const edges = [0, ...cuts.toSorted((a, b) => a - b), 10_000];
      edges.slice(1).forEach((end, at) => sampler.push(columns.map((column) => column.subarray(edges[at], end))));
      expect(sampler.rowCount).toBe(10_000);
      expect(await trainForest(sampler, { featuresPerTree: 3, seed: options.seed })).toEqual(
        await fit(columns, options),
      );
    });
    await fc.assert(property, { numRuns: 30, seed: 1 });
  });

  it("draws differently for every seed and tree", () => {
    const seeds = [0, 1, -1, 2 ** 32, -(2 ** 32), 2 ** 32 + 1, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER];
    const samples = seeds.flatMap((seed) => samplesOf(sampleRowNumbers(1000, { seed, numEstimators: 3 })));
    expect(new Set(samples.map(String)).size).toBe(seeds.length * 3);
  });

  it("keeps only the rows that some tree holds", () => {
    expect(sampleRowNumbers(1000, { sampleSize: 1e9 }).keptColumns[0].length).toBeLessThan(2000);
    expect(sampleRowNumbers(3_000_000, {}).keptColumns[0].length).toBeLessThan(2 * 100 * 256);
  });

  it("refuses samples past its limits before taking a row", () => {
    const sampler = samplerFor(1, { sampleSize: Infinity });
    expect(() => sampler.push([new Float64Array(1_000_001)])).toThrow(failure("LIMIT_EXCEEDED", /Lower maxSamples/));
    expect(sampler.keptColumns[0]).toHaveLength(0);
    expect(() => samplerFor(20_000).checkRoomFor(1e6)).toThrow(failure("LIMIT_EXCEEDED", /20000 features/));
    expect(() => samplerFor(1, { numEstimators: 1e9 })).toThrow(failure("LIMIT_EXCEEDED", /numEstimators/));
  });

  it("refuses a sample of one row, and uneven columns", () => {
    expect(() => samplerFor(1, { sampleSize: 1 })).toThrow(failure("NOT_ENOUGH_DATA", /maxSamples comes to 1/));
    expect(() => samplerFor(2).push([new Float64Array(1), new Float64Array(2)])).toThrow(
      failure("INVALID_ARGUMENT", /lengths \[1, 2\]/),
    );
  });
});
