import { expect, test } from "vitest";
import { compareCases } from "../../../bench/univariate-cases.ts";
import { dataPath, describeWithData } from "../../../test/support/data.ts";
import { detectChangePoints, detectEntireSeries, detectLastPoint } from "../src/univariate/operations.ts";
import { hourOf, metric } from "./metric.ts";

const series = metric(100);
const hourly = { series, granularity: "hourly" };

function codeOf(operation, body) {
  try {
    return operation(body) && "accepted";
  } catch (error) {
    return `${error.status} ${error.serviceCode}`;
  }
}

test.each([
  ["InvalidJsonFormat", []],
  ["RequiredSeries", {}],
  ["InvalidSeries", { series: series.slice(0, 11) }],
  ["InvalidSeries", { series: Array(8641).fill({ value: 1 }) }],
  ["InvalidSeries", { ...hourly, series: series.toReversed() }],
  ["InvalidSeries", { ...hourly, series: [...series, series[99]] }],
  ["InvalidSeries", { ...hourly, granularity: "daily" }],
  ["InvalidSeries", { series: [...series, { value: 1e101 }] }],
  ["InvalidSeries", { ...hourly, granularity: "secondly", imputeMode: "zero" }],
  ["BadArgument", { series: [...series, { value: "7" }] }],
  ["BadArgument", { ...hourly, series: [...series, { value: 7 }] }],
  ["InvalidGranularity", { series, granularity: "often" }],
  ["InvalidCustomInterval", { ...hourly, customInterval: 0 }],
  ["InvalidPeriod", { series, period: -1 }],
  ["InvalidModelArgument", { series, period: 50 }],
  ["InvalidModelArgument", { series, sensitivity: 101 }],
  ["InvalidModelArgument", { series, maxAnomalyRatio: 0.5 }],
  ["InvalidImputeMode", { series, imputeMode: "guess" }],
  ["InvalidImputeFixedValue", { series, imputeMode: "fixed" }],
])("answers %s (%#)", (code, body) => {
  for (const operation of [detectEntireSeries, detectLastPoint]) expect(codeOf(operation, body)).toBe(`400 ${code}`);
});

test("change points need a granularity, and room for their window", () => {
  expect(codeOf(detectChangePoints, { series })).toBe("400 RequiredGranularity");
  expect(codeOf(detectChangePoints, { ...hourly, stableTrendWindow: 50 })).toBe("400 InvalidModelArgument");
});

test("takes unknown fields, a sensitivity of 100, loosely spelled times, and months", () => {
  const loose = series.map(({ timestamp, value }) => ({ timestamp: timestamp.slice(0, 16).replace("T", " "), value }));
  const answer = detectLastPoint({ ...hourly, series: loose, sensitivity: 100, colour: "red" });
  expect(answer).toMatchObject({ period: 24, suggestedWindow: 97, isAnomaly: false });
  const months = series
    .slice(50)
    .map((_, i) => ({ ...series[2 * i], timestamp: new Date(Date.UTC(2000, i)).toJSON() }));
  expect(detectEntireSeries({ series: months, granularity: "monthly" }).period).toBe(12);
});

test.each([
  [{ imputeMode: "auto" }, 5],
  [{ imputeMode: "notFill" }, 5],
  [{ imputeMode: "previous" }, 5],
  [{ imputeMode: "linear" }, 5],
  [{ imputeMode: "zero" }, 0],
  [{ imputeMode: "fixed", imputeFixedValue: 9 }, 9],
])("with %j, a series that is mostly gaps is expected at %d", (fields, expected) => {
  const sparse = Array.from({ length: 20 }, (_, i) => ({ timestamp: hourOf(5 * i), value: 5 }));
  const { expectedValues } = detectEntireSeries({ ...hourly, series: sparse, ...fields });
  expect(expectedValues).toHaveLength(20);
  expect(expectedValues[10]).toBe(expected);
});

describeWithData("Microsoft's cases", () => {
  test("at least 80% agree on flags, and so do 80% of those that expect none", { timeout: 120_000 }, () => {
    const stated = compareCases(dataPath("azure/univariate-cases")).filter(({ flags }) => flags !== undefined);
    const shareOf = (cases) => cases.filter(({ flags }) => flags).length / cases.length;
    expect(stated).toHaveLength(55);
    expect(shareOf(stated.filter(({ expectsAnomaly }) => expectsAnomaly))).toBeGreaterThanOrEqual(0.8);
    expect(shareOf(stated.filter(({ expectsAnomaly }) => !expectsAnomaly))).toBeGreaterThanOrEqual(0.8);
  });
});
