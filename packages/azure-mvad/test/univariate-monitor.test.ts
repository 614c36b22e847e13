import { fromRows } from "@errant/core";
import { expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { Random } from "../../detectors/test/generated.ts";
import { placesOf } from "../../detectors/test/univariate.ts";
import { FitUnivariateAnomaly } from "../src/univariate/index.ts";
import { hourOf, inGroup, metric } from "./metric.ts";

const HOUR = 3_600_000;
const fit = (rows, params = {}) => new FitUnivariateAnomaly(params).fit(fromRows(rows));
const flagged = (rows) => placesOf(rows.map(({ results }) => results?.isAnomaly));
const codeOf = ({ errors }) => errors?.[0].code;
const retimed = (rows, timeOf) => rows.map(({ value }, point) => ({ timestamp: new Date(timeOf(point)), value }));
const spiked = metric(480, { spikes: [100, 400] });
const random = new Random(1);

test.each([
  ["a clock that jitters", retimed(spiked, (i) => (i + 0.8 * random.uniform()) * HOUR), HOUR],
  ["an outage of years", retimed(spiked, (i) => (i < 250 ? i : i + 24 * 900) * HOUR), HOUR],
  ["one wild time", retimed(spiked, (i) => (i === 0 ? 0 : Date.UTC(2024, 0, 1, i))), HOUR],
  ["months", retimed(spiked, (i) => Date.UTC(1980, i)), 730.485 * HOUR],
  ["milliseconds in bursts", retimed(spiked, (i) => 1e12 + i + 987_654 * Math.floor(i / 24)), 1],
])("finds the step, the cycle and the spikes with %s", async (_, rows, step) => {
  const model = await fit(rows);
  expect(model.training.series).toEqual([{ step: expect.closeTo(step, 0), period: 24 }]);
  expect(flagged(await model.transform(fromRows(rows)).collect())).toEqual([100, 400]);
});

test("rows that share a time get the result of their mean, and unusable rows get an error", async () => {
  const { timestamp, value } = spiked[20];
  const extra = [value + 50, value - 50, null].map((reading) => ({ timestamp, value: reading }));
  const given = [...spiked, ...extra, { timestamp: hourOf(480), value: Infinity }, { value: 1 }];
  const rows = await (await fit(given)).transform(fromRows(given)).collect();
  expect(flagged(rows)).toEqual([104, 404]);
  expect(rows.slice(22, 25).map(({ results }) => results)).toEqual(Array(3).fill(rows[21].results));
  expect(rows.map(codeOf).filter(Boolean)).toEqual(["InvalidTimestamp", "MissingValue"]);
});

test("a long series is judged in windows, with no flag or loss where they meet", { timeout: 60_000 }, async () => {
  const spikes = [57_343, 57_344, 69_999];
  const df = fromRows(metric(70_000, { spikes }));
  const scored = (await new FitUnivariateAnomaly({ period: 24 }).fit(df)).transform(df);
  const found = await scored.filter("results.isAnomaly IS NOT FALSE").select("timestamp").collect();
  expect(found.map(({ timestamp }) => timestamp)).toEqual(spikes.map(hourOf));
});

test("a stream warms up, learns a cycle that training lacked, and survives bad rows", async () => {
  const stream = (await fit(inGroup("a", spiked), { groupByCols: ["site"] })).stream();
  const answers = inGroup("new", spiked.slice(0, 200)).map((row) => stream.push(row));
  expect(answers.map(codeOf).filter(Boolean)).toEqual(Array(11).fill("InsufficientHistoricalData"));
  expect(answers[199].results.period).toBe(24);
  expect(flagged(answers.slice(72))).toEqual([100 - 72]);

  const state = stream.state();
  const bad = [spiked[5], { timestamp: "soon" }, { timestamp: hourOf(200) }, { timestamp: hourOf(200), value: "x" }];
  const codes = inGroup("new", bad).map((row) => codeOf(stream.push(row)));
  expect(codes).toEqual(["LateTimestamp", "InvalidTimestamp", "MissingValue", "InvalidValue"]);
  expect(stream.state()).toEqual(state);
  const other = await fit(spiked);
  expect(() => other.stream(state)).toThrow(/another model/);
});

test("far-future times change nothing for a stream's other rows", async () => {
  const model = await fit(spiked.slice(0, 380));
  const [stream, undisturbed] = [model.stream(), model.stream()];
  for (const [index, row] of spiked.slice(380, 410).entries()) {
    if (index % 10 === 0)
      for (const year of [2080, 2090]) stream.push({ timestamp: new Date(Date.UTC(year)), value: 1 });
    expect(stream.push(row)).toEqual(undisturbed.push(row));
  }
});

describeConformance("FitUnivariateAnomaly", {
  create: () => new FitUnivariateAnomaly({ groupByCols: ["site"] }),
  rows: [...inGroup("a", metric(80, { spikes: [30] })), ...inGroup("b", metric(55, { seed: 2 }))],
});
