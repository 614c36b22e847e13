// The report on each of the library's detectors.
import { SimpleDetectAnomalies, SimpleFitMultivariateAnomaly } from "@errant/azure-mvad";
import { fromRows, Pipeline, read } from "@errant/core";
import { IsolationForest } from "@errant/isolation-forest";
import { VectorAssembler } from "@errant/stages";
import { expect, test } from "vitest";
import { reportOf, timeOf } from "../packages/report/test/support.ts";
import { scratchFolder } from "./support/scratch.ts";

const path = scratchFolder();
const inputCols = ["flow", "heat"];
const jitter = (row, salt) => ((Math.sin(row * salt) * 43758.5453) % 1) / 4;
const healthyHeat = (row) => 50 + 5 * Math.sin((row * Math.PI) / 12);

/** Pump b overheats at row 500. */
const df = fromRows(
  ["a", "b"].flatMap((pump) =>
    Array.from({ length: 600 }, (_, row) => ({
      timestamp: timeOf(row),
      pump,
      counter: row,
      flow: 100 + jitter(row, 12.9898),
      heat: healthyHeat(row) + jitter(row, 78.233) + (pump === "b" && row === 500 ? 40 : 0),
    })),
  ),
);

test.each([undefined, "why"])("a forest with contributionsCol %s", async (contributionsCol) => {
  const rows = df.filter("pump = 'b'");
  const forest = new IsolationForest({ contamination: 0.005, maxSamples: 600, randomSeed: 1, contributionsCol });
  const assembler = new VectorAssembler({ inputCols, outputCol: "features" });
  const model = await new Pipeline({ stages: [assembler, forest] }).fit(rows);
  const { data } = await reportOf(model.transform(rows).drop("features"), { model });
  expect(data.threshold).toEqual({ value: model.stages[1].threshold, isEstimate: false });
  expect(data.hasBlame).toBe(contributionsCol !== undefined);
  expect(data.totals.sensors).toBe(2);
  expect(data.incidents[0].peak).toBe(+timeOf(500));
  expect(data.incidents[0].readings[0]).toMatchObject({ sensor: "heat", expected: expect.closeTo(50, -0.5) });
});

test("a multivariate fleet, also after a trip through Parquet", async () => {
  const settings = { inputCols, groupByCols: ["pump"], slidingWindow: 48, endTime: timeOf(400) };
  const model = await new SimpleFitMultivariateAnomaly(settings).fit(df);
  await model.transform(df).write.parquet(path("scored.parquet"));
  const { data, html } = await reportOf(model.transform(df), { model });
  expect(data.series.map(({ label }) => label)).toEqual(["b", "a"]);
  expect(data.series[0].training).toEqual([+timeOf(0), +timeOf(400)]);
  expect(data.incidents[0]).toMatchObject({ group: "b", peak: +timeOf(500) });
  const expected = expect.closeTo(healthyHeat(500), -0.5);
  expect(data.incidents[0].readings[0]).toMatchObject({ sensor: "heat", expected, isForecast: true });
  expect((await reportOf(read.parquet(path("scored.parquet")), { model })).html).toBe(html);
});

test("a univariate detector, with its expected range", async () => {
  const detector = new SimpleDetectAnomalies({ valueCol: "heat", groupbyCol: "pump", granularity: "minutely" });
  const { data, svg } = await reportOf(detector.transform(df));
  const [{ label, sensors }] = data.series;
  expect([label, data.measure, sensors.length]).toEqual(["b", "Severity", 1]);
  expect(sensors[0].margins.high[500]).toBeLessThan(sensors[0].low[500]);
  const expected = expect.closeTo(healthyHeat(500), -0.5);
  expect(data.incidents[0].readings).toMatchObject([{ sensor: "heat", expected, isForecast: true }]);
  expect(svg()).toContain("expected range");
});
