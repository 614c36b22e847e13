import { createEngine, fromRows } from "@errant/core";
import { expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { codeOf, estimator, fitPlant, minute, outcome, plantRows, scored } from "./plant.ts";

const model = await fitPlant();
const rows = plantRows(60, 2);

function streamAfter(count, stage = model) {
  const stream = stage.stream();
  for (const row of rows.slice(0, count)) stream.push(row);
  return stream;
}

test.each([
  [{ timestamp: minute(3) }, "LateTimestamp"],
  [{ timestamp: "soon" }, "InvalidTimestamp"],
  [{ timestamp: undefined }, "InvalidTimestamp"],
  [{ c: "off" }, "InvalidValue"],
  [{ c: "0x10" }, "InvalidValue"],
  [{ c: [1] }, "InvalidValue"],
])("a row with %j gets %s and changes nothing", (change, code) => {
  const stream = streamAfter(40);
  const before = stream.state();
  expect(stream.push({ ...rows[40], ...change })).toMatchObject({ results: null, isAnomaly: null, errors: [{ code }] });
  expect(stream.state()).toEqual(before);
});

const inYear = (year, row) => ({ ...row, timestamp: new Date(new Date(row.timestamp).setUTCFullYear(year)), a: 1e6 });

test.each([0, 1, 40])(
  "a far-future time after %i rows changes nothing for the others, even over a restart",
  (count) => {
    const stream = streamAfter(count);
    stream.push(inYear(2090, rows[count]));
    const resumed = model.stream(JSON.parse(JSON.stringify(stream.state())));
    const undisturbed = streamAfter(count);
    for (const row of rows.slice(count)) expect(resumed.push(row)).toEqual(undisturbed.push(row));
    expect(resumed.state()).toEqual(undisturbed.state());
  },
);

test("several far-future times cost only the history that they pushed out", () => {
  const stream = streamAfter(40);
  for (const year of [2060, 2070, 2090]) stream.push(inYear(year, rows[40]));
  const rest = [{ ...rows[40], a: null }, ...rows.slice(41)];
  const answers = rest.map((row) => stream.push(row));
  const undisturbed = streamAfter(40);
  expect(answers.slice(0, 2).map(codeOf)).toEqual(Array(2).fill("InsufficientHistoricalData"));
  expect(answers.slice(2)).toEqual(rest.map((row) => undisturbed.push(row)).slice(2));
});

test("after a true gap, rows that are sent again or swapped are still late", () => {
  const stream = streamAfter(40);
  for (const index of [41, 43]) stream.push(inYear(2030, rows[index]));
  const before = stream.state();
  const late = [rows[0], rows[39], inYear(2030, rows[40]), inYear(2030, rows[42])];
  expect(late.map((row) => codeOf(stream.push(row)))).toEqual(Array(4).fill("LateTimestamp"));
  expect(stream.state()).toEqual(before);
});

test.each([null, undefined, "", NaN, Infinity, "-inf"])("the reading %s takes the previous value", (c) => {
  expect(streamAfter(40).push({ ...rows[40], c })).toEqual(streamAfter(40).push({ ...rows[40], c: rows[39].c }));
});

test("text is read as a frame reads it, in the zone of the engine that fitted the model", async () => {
  const engine = createEngine({ timeZone: "Asia/Tokyo" });
  const tokyo = (await estimator().fit(engine.fromRows(plantRows(400)))).setStartTime("2023-12-31T15:40:00Z");
  const text = rows.map((row) => ({ ...row, timestamp: row.timestamp.toISOString().slice(0, 19), a: ` ${row.a}` }));
  const pushAll = (stream) => text.map((row) => stream.push(row));
  expect(pushAll(tokyo.stream())).toEqual((await tokyo.transform(engine.fromRows(text)).collect()).map(outcome));
  expect(pushAll(tokyo.stream(undefined, { timeZone: "UTC" }))).toEqual((await scored(tokyo, text)).map(outcome));
  await expectFailure(() => tokyo.stream(undefined, { timeZone: "Mars" }), "INVALID_OPTION", "Mars");
  await engine.close();
});

test("a group is found by its text, and an unknown one takes no memory", async () => {
  const stream = (await fitPlant({ groupByCols: ["machine"] }, plantRows(100, 1, { machine: 7 }))).stream();
  expect(codeOf(stream.push({ ...rows[0], machine: "7" }))).toBe("InsufficientHistoricalData");
  expect(codeOf(stream.push({ ...rows[0], machine: "8" }))).toBe("ModelNotExist");
  expect(stream.state().groups).toHaveLength(1);
});

test("state is plain JSON, and does not grow past the window", () => {
  const state = streamAfter(40).state();
  expect(JSON.parse(JSON.stringify(state))).toStrictEqual(state);
  expect(streamAfter(60).state().groups[0].values).toHaveLength(state.groups[0].values.length);
});

test("state is refused if it is foreign, newer or damaged", async () => {
  const state = streamAfter(40).state();
  const other = await fitPlant();
  await expectFailure(() => other.stream(state), "INVALID_ARGUMENT", model.getModelId());
  await expectFailure(() => model.copy({ fillNAMethod: "Zero" }).stream(state), "INVALID_ARGUMENT", "aligned by");
  await expectFailure(() => model.stream({ ...state, version: 2 }), "INVALID_ARGUMENT", "version 2");
  await expectFailure(() => model.stream(null), "INVALID_ARGUMENT", "state()");
  for (const name of Object.keys(state.groups[0])) {
    const groups = [{ ...state.groups[0], [name]: [1] }];
    await expectFailure(() => model.stream({ ...state, groups }), "INVALID_ARGUMENT", "damaged");
  }
});

test("a model keeps the frame's spelling, and a stream matches keys as a frame matches columns", async () => {
  const params = { inputCols: [" A", "B ", "C"], timestampCol: "TimeStamp", groupByCols: ["UNIT"] };
  const fitted = await fitPlant(params, plantRows(400, 1, { unit: "x" }));
  expect(fitted.training).toMatchObject({ inputCols: ["a", "b", "c"], groupByCols: ["unit"] });
  expect([fitted.getInputCols(), fitted.getTimestampCol()]).toEqual([["a", "b", "c"], "timestamp"]);

  const later = rows.map(({ timestamp, a, b, c }, row) => ({
    TIMESTAMP: timestamp,
    Unit: "x",
    A: a,
    "b ": b,
    c: row === 50 ? 30 : c,
  }));
  const batch = (await scored(fitted.copy(params), later)).map(outcome);
  expect(batch[50].results.interpretation[0].variable).toBe("c");
  const stream = fitted.stream();
  expect(later.map((row) => stream.push(row))).toEqual(batch);
  const [[cause]] = await fitted.rootCauses(fromRows(later), [
    { start: minute(50), end: minute(50), group: { UNIT: "x" } },
  ]);
  expect(cause.variable).toBe("c");
});
