import { col, fromArrow, fromRows, vector } from "@errant/core";
import { makeTable } from "apache-arrow";
import { describe, expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { IsolationForest, IsolationForestModel } from "../src/index.ts";
import { Random } from "../src/random.ts";
import { forestOf } from "./forests.ts";

const PLANTED = 200;
const nameOf = (slot) => `sensor.${slot}°`;

/** Normal rows, of which the first ones have the feature `row % width` moved far out, by 5 to 10 deviations. */
function plantedFrame({ width = 5, correlation = 0, scaleOf = () => 1, rows = 10_000 }) {
  const random = new Random(width, "splits", 1e6);
  const normal = () => Math.sqrt(-2 * Math.log(random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
  const shared = Float64Array.from({ length: rows }, normal);
  const columnOf = (slot) =>
    shared.map((common, row) => {
      const isPlanted = row < PLANTED && row % width === slot;
      const far = Math.sign(normal()) * (5 + 5 * random.fraction());
      return (
        scaleOf(slot) *
        (3 + (isPlanted ? far : Math.sqrt(correlation) * common + Math.sqrt(1 - correlation) * normal()))
      );
    });
  const names = Array.from({ length: width }, (_, slot) => nameOf(slot));
  const df = fromArrow(makeTable(Object.fromEntries(names.map((name, slot) => [name, columnOf(slot)]))));
  return df.select(vector(...names).alias("features"));
}

describe("the top feature is the planted one in 95% of rows", () => {
  test.each([
    ["3 features", { width: 3 }, {}],
    ["10 features", { width: 10 }, {}],
    ["50 features", { width: 50 }, {}],
    ["100 features", { width: 100 }, {}],
    ["200 features", { width: 200 }, {}],
    ["300 features", { width: 300 }, {}],
    ["1,000 features and 400 trees", { width: 1000 }, { numEstimators: 400 }],
    ["correlated features", { width: 20, correlation: 0.9 }, {}],
    ["scales from 1e-6 to 1e12", { width: 10, scaleOf: (slot) => 100 ** (slot - 3) }, {}],
    ["maxFeatures 0.3", { width: 20 }, { maxFeatures: 0.3 }],
    ["deep trees", { width: 10 }, { maxSamples: 1024, numEstimators: 50 }],
  ])("%s", async (_, shape, params) => {
    const df = plantedFrame(shape);
    const model = await new IsolationForest({ ...params, contributionsCol: "why", contributionRows: "all" }).fit(df);
    const rows = await model.transform(df.limit(PLANTED)).collect();
    const hits = rows.filter(({ why }, row) => why[0].variable === nameOf(row % shape.width));
    expect(hits.length / PLANTED).toBeGreaterThanOrEqual(0.95);
  });
});

test("flagged rows get every feature's share, largest first and as explainRow gives them; the others get null", async () => {
  const df = plantedFrame({ rows: 5000 });
  const model = await new IsolationForest({ contamination: 0.02, contributionsCol: "why" }).fit(df);
  const rows = await model.transform(df).collect();
  expect(rows.map(({ why }) => Number(why !== null))).toEqual(rows.map((row) => row.predictedLabel));
  const flagged = rows.filter(({ why }) => why);
  expect(flagged.length).toBeGreaterThanOrEqual(100);
  for (const { why, features } of flagged) {
    const shares = why.map((item) => item.contributionScore);
    expect(why.map((item) => item.variable).sort()).toEqual([0, 1, 2, 3, 4].map(nameOf));
    expect(shares).toEqual(shares.toSorted((a, b) => b - a));
    expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
    expect(why).toEqual(model.explainRow(features));
  }
});

test("odd values and ordinary rows still get shares that sum to 1", async () => {
  const model = await new IsolationForest().fit(plantedFrame({ width: 3, rows: 1000 }));
  for (const odd of [NaN, Infinity, -Infinity, 1e300])
    expect(model.explainRow([3, odd, 3])[0].variable).toBe(nameOf(1));
  for (const middle of [NaN, Infinity, 3]) {
    const shares = model.explainRow([3, middle, 3]).map((item) => item.contributionScore);
    expect(shares[0] + shares[1] + shares[2]).toBeCloseTo(1, 12);
  }
});

test("a feature that no tree splits on gets no share, and a forest without splits shares alike", () => {
  const shares = (tree) => IsolationForestModel.of(forestOf([tree], 2)).explainRow([9, 9]);
  expect(shares({ feature: 1, value: 5, left: 255, right: 1 })).toEqual([
    { variable: "1", contributionScore: 1 },
    { variable: "0", contributionScore: 0 },
  ]);
  expect(shares(256).map((item) => item.contributionScore)).toEqual([0.5, 0.5]);
});

test("a row with a value that is no number is refused by the feature's name", async () => {
  const model = await new IsolationForest().fit(plantedFrame({ width: 2, rows: 100 }));
  for (const value of [1n, "1", null, undefined])
    expect(() => model.explainRow([1, value])).toThrow(/the feature sensor.1° is .+\. Give a number/);
});

test("a list without names takes those at fit", async () => {
  const df = plantedFrame({ width: 2, rows: 1000 });
  const model = await new IsolationForest({ contributionsCol: "why", contributionRows: "all" }).fit(df);
  const [{ why }] = await model.transform(fromRows([{ features: [3.5, 30.5] }])).collect();
  expect(why[0].variable).toBe(nameOf(1));
});

test("contributionsCol may not take another column's name", async () => {
  const forest = new IsolationForest({ contributionsCol: "outlierScore" });
  await expect(forest.fit(plantedFrame({ rows: 10 }))).rejects.toMatchObject({ code: "COLUMN_EXISTS" });
});

describeConformance("IsolationForest with contributions", {
  create: () => new IsolationForest({ numEstimators: 20, contamination: 0.1, contributionsCol: "why" }),
  rows: Array.from({ length: 60 }, (_, row) => ({ a: Math.sin(row), b: Math.tan(row) })),
  prepare: (df) => df.withColumn("features", vector(col("a"), col("b"))),
});

test("a step's credit goes to its feature, by the scorer's float32 comparison", () => {
  // Of 256 rows, one lies left of 0.1 in feature 0, and one of the others right of 5 in feature 1.
  const tree = { feature: 0, value: 0.1, left: 1, right: { feature: 1, value: 5, left: 254, right: 1 } };
  // Even splits save nothing. They only keep the rows inside the range of feature 0's splits.
  const even = [-9, 9].map((value) => ({ feature: 0, value, left: 128, right: 128 }));
  const model = IsolationForestModel.of(forestOf([tree, 256, ...even], 2));
  const sharesOf = (row) => Object.fromEntries(model.explainRow(row).map((item) => Object.values(item)));
  expect(sharesOf([0.09999999, 5])).toEqual({ 0: 1, 1: 0 });
  expect(model.explainRow([0.1, 5])[0].variable).toBe("1");
});

test("two forests can take turns, and long batches of wide rows give what single rows do", async () => {
  const df = plantedFrame({ width: 70, rows: 301 });
  const params = { numEstimators: 10, contributionRows: "all" };
  const first = await new IsolationForest({ ...params, contributionsCol: "why" }).fit(df);
  const others = { randomSeed: 2, contributionsCol: "also", scoreCol: "score", predictionCol: "label" };
  const second = await new IsolationForest({ ...params, ...others }).fit(df);
  for (const { features, why, also } of await second.transform(first.transform(df)).collect()) {
    expect(JSON.stringify([why, also])).toBe(JSON.stringify([first.explainRow(features), second.explainRow(features)]));
    expect(why[0].contributionScore).not.toBe(also[0].contributionScore);
  }
});
