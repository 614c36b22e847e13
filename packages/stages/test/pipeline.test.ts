import { SimpleFitMultivariateAnomaly } from "@errant/azure-mvad";
import { fromRows, load, Pipeline } from "@errant/core";
import { AlignSensors, AnomalyEvents, ExcludePeriods } from "@errant/stages";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { minute, noise, range } from "./support.ts";

const scratch = scratchFolder();

/** A pump that stops twice and has one fault, logged sensor by sensor with a few seconds of jitter. */
function pumpReadings() {
  const next = noise(4);
  return range(2000).flatMap((row) => {
    const isStopped = (row >= 400 && row < 450) || (row >= 1300 && row < 1400);
    const fault = row >= 1700 && row < 1703 ? 15 : 0;
    const values = { rpm: 1500 + 10 * next(), flow: 40 + next(), heat: 70 + next() + fault };
    return Object.entries(values).map(([sensor, value]) => ({
      timestamp: minute(row + next() / 30).toISOString(),
      sensor,
      value: isStopped ? 0 : value,
    }));
  });
}

test("long readings become incidents, with downtime left out, before and after saving", async () => {
  const df = fromRows(pumpReadings());
  const stages = [
    new AlignSensors({ step: "1 minute" }),
    new ExcludePeriods({ condition: "rpm < 10" }),
    new SimpleFitMultivariateAnomaly({
      inputCols: ["rpm", "flow", "heat"],
      slidingWindow: 50,
      segmentCol: "segment",
      endTime: minute(1000),
    }),
    new AnomalyEvents({ segmentCol: "segment", minSeverity: 0.1 }),
  ];
  const model = await new Pipeline({ stages }).fit(df);
  const events = await model.transform(df).collect();
  expect(events.map(({ kind, start, topSensors }) => [kind, start, topSensors[0]])).toEqual([
    ["incident", minute(1700), "heat"],
  ]);
  await model.save(scratch("pump"));
  expect(await (await load(scratch("pump"))).transform(df).collect()).toEqual(events);
});
