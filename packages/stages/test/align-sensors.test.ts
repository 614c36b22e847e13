import { col, fromRows, Pipeline } from "@errant/core";
import { AlignSensors, AlignSensorsModel, VectorAssembler } from "@errant/stages";
import { expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { minute, range } from "./support.ts";

const long = (...rows) => fromRows(rows.map(([at, sensor, value]) => ({ timestamp: minute(at), sensor, value })));
const aligned = async (df, params = {}) => (await new AlignSensors(params).fit(df)).transform(df).collect();

describeConformance("AlignSensors", {
  create: () => new AlignSensors({ groupByCols: ["unit"], step: "1 minute" }),
  rows: ["a", "b"].flatMap((unit) =>
    range(30, (row) => ({ unit, timestamp: minute(row / 4), sensor: "xyz"[row % 3], value: Math.sin(row) })),
  ),
});

test("learns the sensors, averages duplicates, and leaves null where one is silent", async () => {
  const df = long([1, "b", 5], [0, "b", 1], [0, "a", 2], [0, "a", 4], [0, "a", NaN], [1, null, 7]);
  expect(await aligned(df)).toEqual([
    { timestamp: minute(0), a: 3, b: 1 },
    { timestamp: minute(1), a: null, b: 5 },
  ]);
  expect((await aligned(df, { aggregation: "last" }))[0].a).toBe(4);
});

test("fit takes parameters for that call alone", async () => {
  const df = long([0, "a", 2], [0, "a", 4]);
  const model = await new AlignSensors().fit(df, { aggregation: "sum" });
  expect(await model.transform(df).collect()).toEqual([{ timestamp: minute(0), a: 6 }]);
});

test("a step joins readings that were taken a moment apart", async () => {
  const df = long([0.98, "a", 1], [1.03, "b", 2]);
  expect(await aligned(df)).toHaveLength(2);
  expect(await aligned(df, { step: "1 minute" })).toEqual([{ timestamp: minute(1), a: 1, b: 2 }]);
});

test("the model keeps its columns when the sensors change", async () => {
  const model = await new AlignSensors().fit(long([0, "a", 1], [0, "b", 2]));
  const later = long([5, "b", 3], [5, "new", 4]);
  expect(await model.transform(later).collect()).toEqual([{ timestamp: minute(5), a: null, b: 3 }]);
  await expectFailure(model.setHandleUnknown("error").transform(later).collect(), "BAD_VALUE", '"new"');
});

test("listed sensors need no fit, keep their order, and may have any name", async () => {
  const sensors = ["_time", "it's a.b", "7", "value", "Value"];
  const df = long(...sensors.map((sensor, index) => [0, sensor, `${index}`]), [0, "state", "running"]);
  const wide = new AlignSensors({ sensors }).transform(df);
  expect(await wide.columns()).toEqual(["timestamp", ...sensors]);
  expect(await wide.collect()).toEqual([{ timestamp: minute(0), _time: 0, "it's a.b": 1, 7: 2, value: 3, Value: 4 }]);
});

test("later stages of a pipeline see the learned columns", async () => {
  const df = long([0, "a", 1], [0, "b", 2]);
  const stages = [new AlignSensors(), new VectorAssembler({ inputCols: ["b", "a"] })];
  expect(await (await new Pipeline({ stages }).fit(df)).transform(df).collect()).toMatchObject([{ features: [2, 1] }]);
});

test("names what is wrong", async () => {
  const df = long([0, "a", "high"]);
  await expectFailure(() => new AlignSensors().transform(df), "INVALID_PARAM", "Call fit first");
  await expectFailure(aligned(df), "BAD_VALUE", '"high"');
  await expectFailure(aligned(df, { valueCol: "reading" }), "COLUMN_NOT_FOUND", "reading");
  await expectFailure(aligned(long([0, "timestamp", 1])), "COLUMN_EXISTS", "timestamp");
  await expectFailure(aligned(df.filter(col("sensor").isNull())), "NOT_ENOUGH_DATA", "no sensor");
  await expectFailure(aligned(long(...range(5001, (row) => [0, `s${row}`, 1]))), "LIMIT_EXCEEDED", "sensorCol");
});

test("a listed sensor that the rows spell in another way is not silently skipped", async () => {
  const df = long([0, "x.y", 1], [0, "X.Y", 2], [0, "other", 3]);
  await expectFailure(aligned(df, { sensors: ["X.Y"] }), "BAD_VALUE", '"x.y"', "another case");
  expect(await aligned(df, { sensors: ["X.Y", "x.y"] })).toEqual([{ timestamp: minute(0), "X.Y": 2, "x.y": 1 }]);
});

test("fitting suggests the nearest name for a misspelt sensor, and lets a silent one be", async () => {
  const df = long([0, "temperature", 1], [0, "flow_1", 2]);
  await expectFailure(aligned(df, { sensors: ["temprature"] }), "COLUMN_NOT_FOUND", 'Did you mean "temperature"');
  expect(await aligned(df, { sensors: ["flow_1", "flow_2"] })).toEqual([
    { timestamp: minute(0), flow_1: 2, flow_2: null },
  ]);
  expect(await aligned(df, { sensors: ["flow_2", "temperature"] })).toMatchObject([{ flow_2: null }]);
  const model = new AlignSensorsModel({ sensors: ["flow_1", "temperatures"] });
  expect(await model.transform(df).collect()).toEqual([{ timestamp: minute(0), flow_1: 2, temperatures: null }]);
});
