// The floors on generated data, through the stages with their defaults. Each seed is a group.
import { fromRows } from "@errant/core";
import { describe, expect, test } from "vitest";
import { SimpleFitMultivariateAnomaly } from "../src/index.ts";
import { normals, plantRows, SENSORS } from "./plant.ts";

const SEEDS = Array.from({ length: 20 }, (_, seed) => seed);
const [TRAINING, SPIKE, SPLIT, END] = [2000, 3100, 3200, 3300];

function series(seed, isTrainingDirty) {
  const normal = normals(1000 + seed);
  const rows = plantRows(END, seed, { seed });
  if (isTrainingDirty) for (let row = 50; row < TRAINING; row += 100) rows[row][SENSORS[row % 3]] += 8;
  rows[SPIKE].c += 8;
  for (const row of rows.slice(SPLIT, SPLIT + 50)) row.b = 20 + normal();
  return rows;
}

describe.each([
  ["clean training rows", false],
  ["spikes in 1% of the training rows", true],
])("with %s, in at least 19 of 20 seeds", async (_, isTrainingDirty) => {
  const rows = SEEDS.flatMap((seed) => series(seed, isTrainingDirty));
  const df = fromRows(rows);
  const endTime = rows[TRAINING - 1].timestamp;
  const model = await new SimpleFitMultivariateAnomaly({ inputCols: SENSORS, groupByCols: ["seed"], endTime }).fit(df);
  const results = (await model.setStartTime(endTime).transform(df).select("results").collect()).map(
    (row) => row.results,
  );
  const expectMostSeeds = (holds) =>
    expect(SEEDS.filter((seed) => holds(results.slice(seed * END, (seed + 1) * END))).length).toBeGreaterThanOrEqual(
      19,
    );
  const flagged = (some) => some.filter((result) => result.isAnomaly);

  test("at most 0.5% of healthy rows are flagged", () => {
    expectMostSeeds((own) => flagged(own.slice(TRAINING, SPIKE)).length <= 0.005 * (SPIKE - TRAINING));
  });

  test("a spike is flagged at its row and blamed on its sensor, and the alarm is over within 5 rows", () => {
    expectMostSeeds((own) => {
      const [top] = own[SPIKE].interpretation;
      return (
        top?.variable === "c" &&
        Math.abs(top.expected + 5) < 1 &&
        flagged(own.slice(SPIKE + 5, SPIKE + 20)).length === 0
      );
    });
  });

  test("two sensors that come apart are flagged, and named as a pair", () => {
    const namesPair = ({ interpretation: [top] }) =>
      [top.variable, top.correlationChanges.changedVariables[0]].sort().join() === "a,b";
    expectMostSeeds((own) => flagged(own.slice(SPLIT, SPLIT + 50)).some(namesPair));
  });
});
