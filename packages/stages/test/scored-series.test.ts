import { SimpleFitMultivariateAnomaly } from "@errant/azure-mvad";
import { fromRows, Pipeline, read } from "@errant/core";
import { AnomalyEvaluator, AnomalyEvents } from "@errant/stages";
import { expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { minute, noise, range } from "./support.ts";

const scratch = scratchFolder();
const next = noise(3);

/** Machine x has a fault, and a break in the middle of it. */
const fleet = fromRows(
  ["x", "y"].flatMap((machine) =>
    range(600, (row) => {
      const label = machine === "x" && row >= 500 && row < 506;
      const [time, run] = [minute(row).toISOString(), Number(row >= 503)];
      return { installed: new Date(0), time, machine, run, a: next() + (label ? 30 : 0), b: next(), label };
    }),
  ),
);
const series = { timestampCol: "time", groupByCols: ["machine"], segmentCol: "run" };
const detector = new SimpleFitMultivariateAnomaly({
  ...series,
  inputCols: ["a", "b"],
  slidingWindow: 28,
  minHistory: 0,
  endTime: minute(450),
});
const scored = (await detector.fit(fleet)).transform(fleet);
const eventsOf = (df, params) => new AnomalyEvents(params).transform(df).collect();

test("events take the detector's groups, segments and times, in a pipeline too", async () => {
  const events = await eventsOf(scored);
  expect(events).toEqual(await eventsOf(scored, series));
  for (const start of [minute(500), minute(503)])
    expect(events).toContainEqual(expect.objectContaining({ machine: "x", start }));
  const pipeline = new Pipeline({ stages: [detector, new AnomalyEvents()] });
  expect((await pipeline.transformSchema(await fleet.schema(), fleet)).names[0]).toBe("machine");
  expect(await (await pipeline.fit(fleet)).transform(fleet).collect()).toEqual(events);
});

test("so does the evaluator, from the flag alone too", async () => {
  for (const df of [scored, scored.drop("results")])
    expect(await new AnomalyEvaluator().evaluate(df)).toMatchObject({
      incidents: 2,
      incidentsFound: 2,
      meanDelaySeconds: 0,
    });
});

test("a fleet without its group column is refused, unless it is declared one series", async () => {
  const df = scored.filter("machine = 'x'").drop("machine");
  await expectFailure(eventsOf(df), "COLUMN_NOT_FOUND", '"machine"', "groupByCols");
  expect(await eventsOf(df, { groupByCols: [] })).toContainEqual(expect.objectContaining({ start: minute(500) }));
});

test("results that CSV turned into text are refused", async () => {
  await scored.write.csv(scratch("scored.csv"));
  const df = read.csv(scratch("scored.csv"));
  await expectFailure(eventsOf(df), "WRONG_TYPE", '"results"', "Parquet");
  await expectFailure(new AnomalyEvaluator().evaluate(df), "WRONG_TYPE", '"results"');
  expect(await eventsOf(df, { ...series, predictionCol: "isAnomaly" })).not.toEqual([]);
});
