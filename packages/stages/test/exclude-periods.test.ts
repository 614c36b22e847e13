import { createEngine, fromRows } from "@errant/core";
import { ExcludePeriods } from "@errant/stages";
import { expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { minute, range, START, valuesOf } from "./support.ts";

const running = (speeds) => speeds.map((rpm, row) => ({ timestamp: minute(row), rpm }));
const during = (start, end) => ({ start: minute(start), end: minute(end) });
const kept = (rows, params) => new ExcludePeriods(params).transform(fromRows(rows));

/** The minutes that are kept, by segment. */
async function stretchesOf(rows, params) {
  const stretches = [];
  for (const { timestamp, segment } of await kept(rows, params).collect())
    (stretches[segment] ??= []).push((timestamp - START) / 60_000);
  return stretches;
}

describeConformance("ExcludePeriods", {
  create: () =>
    new ExcludePeriods({
      groupByCols: ["unit"],
      condition: "rpm < 10",
      periods: [{ ...during(8, 12), group: { unit: "b" } }],
    }),
  rows: ["a", "b"].flatMap((unit) => running(range(20, (row) => (row % 7) * 9)).map((row) => ({ unit, ...row }))),
});

test("leaves out the rows that meet the condition, and keeps those where it is unknown", async () => {
  const rows = running([0, 50, null, 3, 2, 60, 0, 70]).reverse();
  expect(await stretchesOf(rows, { condition: "rpm < 10" })).toEqual([[1, 2], [5], [7]]);
});

test("leaves out periods that overlap, are open or hold no row", async () => {
  const periods = [during(4, 4), { start: minute(10) }, during(7.2, 7.8), during(3, 5), { end: "2024-01-01" }];
  expect(await stretchesOf(running(range(12)), { periods })).toEqual([
    [1, 2],
    [6, 7],
    [8, 9],
  ]);
});

test("waits for a machine to settle, and breaks at a silence", async () => {
  const rows = running([50, 0, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50]).toSpliced(10, 2);
  const params = { condition: "rpm = 0", periods: [during(5, 5)], settleTime: "2 minutes", maxGapTime: "2 minutes" };
  expect(await stretchesOf(rows, params)).toEqual([[0], [4], [8, 9], [12]]);
});

test("a period may hold for one group, and each group counts from 0", async () => {
  const rows = [1, 2].flatMap((unit) => running([9, 9, 9]).map((row) => ({ unit, ...row })));
  const params = { groupByCols: ["unit"], periods: [{ ...during(1, 1), group: { Unit: 1 } }], segmentCol: "run" };
  expect(await valuesOf(kept(rows, params), "run")).toEqual([0, 1, 0, 0, 0]);
});

test("reads times without a zone in the engine's", async () => {
  const engine = createEngine({ timeZone: "Asia/Tokyo" });
  const stage = new ExcludePeriods({ periods: [{ start: "2024-01-01 09:01:00" }] });
  expect(await valuesOf(stage.transform(engine.fromRows(running([1, 2, 3]))), "rpm")).toEqual([1]);
  await engine.close();
});

test.each([
  ["rpm >= 2 AND rpm <> 3 or rpm == 0", [0, 2]],
  ["not (rpm < 1 or rpm > 2)", [1, 2]],
  ["abs(rpm - 2) * 2 + 1 = 3", [1, 3]],
  ["-rpm / 2 <= -1e0", [2, 3]],
  ["rpm not between .5 and 2 and on", [3]],
  [`"run mode" in ('it''s off', 'idle')`, [0, 1]],
  ["`run mode` is null", [3]],
  ['"run mode" is not null and on = false', [0, 2]],
  ["timestamp > '2024-01-01 00:02:00'", [3]],
  [`"run mode" = 'x''); select 1; --'`, []],
])("reads the condition %s", async (condition, excluded) => {
  const modes = ["it's off", "idle", "full", null];
  const rows = running(range(4)).map((row, index) => ({ ...row, "run mode": modes[index], on: index % 2 === 1 }));
  expect(await valuesOf(kept(rows, { condition }), "rpm")).toEqual(range(4).filter((rpm) => !excluded.includes(rpm)));
});

test.each([
  "rpm < (select count(*) from 'other.csv')",
  "rpm in (from other)",
  "read_text('other.txt') is null",
  "rpm < 1; drop table other",
  "rpm <",
  "rpm not",
  "rpm = 'open",
  "",
  `${"(".repeat(5000)}on${")".repeat(5000)}`,
])("refuses a condition outside its grammar (%#)", async (condition) => {
  await expectFailure(kept(running([1]), { condition }).schema(), "INVALID_PARAM", "cannot read the condition");
});

test("names what is wrong", async () => {
  const failing = (params) => () => kept(running([1]), params).schema();
  await expectFailure(failing({ condition: "rmp < 1" }), "COLUMN_NOT_FOUND", "ExcludePeriods", "rpm");
  await expectFailure(failing({ condition: "rpm" }), "WRONG_TYPE", "true or false");
  await expectFailure(failing({ periods: [during(2, 1)] }), "INVALID_PARAM", "Swap");
  await expectFailure(failing({ periods: [{ from: minute(0), end: minute(1) }] }), "INVALID_PARAM", "{ start, end }");
  await expectFailure(failing({ periods: [{ start: "2024-02-31" }] }), "INVALID_PARAM", "2024-02-31");
  await expectFailure(failing({ periods: [{ ...during(0, 1), group: { rpm: 1 } }] }), "INVALID_PARAM", "groupByCols");
  await expectFailure(failing({ segmentCol: "rpm" }), "COLUMN_EXISTS");
});

test("NaN is a missing value in a condition", async () => {
  const rows = running([5, NaN, 20]);
  expect(await stretchesOf(rows, { condition: "RPM > 10" })).toEqual([[0, 1]]);
  expect(await stretchesOf(rows, { condition: "not rpm < 10" })).toEqual([[0, 1]]);
  expect(await stretchesOf(rows, { condition: "rpm is null" })).toEqual([[0], [2]]);
});
