import { describe, expect, it } from "vitest";
import { evaluate, mean, SETS } from "../../../bench/accuracy/evaluate.ts";
import { readSet } from "../../../bench/accuracy/labelled-series.ts";
import { averagePrecision, Confusion, hitRate } from "../../../bench/accuracy/metrics.ts";
import { dataPath, describeWithData } from "../../../test/support/data.ts";

/** A plain ridge forecast with whitened errors, on the same files. */
const BASELINE_PRECISION = { skab: 0.873, smd: 0.621, asd: 0.363, msl: 0.29 };

describeWithData("on public data", () => {
  it("holds the accuracy floors with default settings", () => {
    const results = SETS.map((name) => evaluate(readSet(dataPath("series", name))));
    const [skab, smd, asd] = results;
    expect.soft(mean(results.map((result) => result.averagePrecision))).toBeGreaterThanOrEqual(0.55);
    SETS.forEach((name, i) => {
      expect.soft(results[i].averagePrecision, name).toBeGreaterThanOrEqual(BASELINE_PRECISION[name] - 0.02);
    });
    expect.soft(smd.hitRate).toBeGreaterThanOrEqual(0.72);
    expect.soft(asd.hitRate).toBeGreaterThanOrEqual(0.9);
    expect.soft(skab.f1).toBeGreaterThanOrEqual(0.76);
    expect.soft(skab.falseAlarms).toBeLessThanOrEqual(0.14);
    expect.soft(smd.f1).toBeGreaterThanOrEqual(0.3);
    expect.soft(smd.falseAlarms).toBeLessThanOrEqual(0.07);
    expect.soft(asd.f1).toBeGreaterThanOrEqual(0.2);
    expect.soft(asd.falseAlarms).toBeLessThanOrEqual(0.02);
  }, 600_000);
});

describe("the benchmark's measures", () => {
  it("takes tied scores together in average precision", () => {
    expect(averagePrecision(Float64Array.of(4, 3, 2, 1), Uint8Array.of(1, 0, 1, 0))).toBeCloseTo((1 + 2 / 3) / 2);
    expect(averagePrecision(Float64Array.of(1, 1, 1, 1), Uint8Array.of(1, 0, 0, 0))).toBe(0.25);
  });

  it("pools F1 and false alarms", () => {
    const confusion = new Confusion();
    confusion.add(Uint8Array.of(1, 1, 0), Uint8Array.of(1, 0, 0));
    confusion.add(Uint8Array.of(0, 0, 0), Uint8Array.of(1, 0, 0));
    expect([confusion.f1, confusion.falseAlarms]).toEqual([0.5, 0.25]);
  });

  it("counts the true variables among as many of the most blamed", () => {
    expect(hitRate(Float64Array.of(5, 1, 9, 3), [2, 3])).toBe(0.5);
  });
});
