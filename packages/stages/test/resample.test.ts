import { createEngine, fromRows } from "@errant/core";
import { Resample } from "@errant/stages";
import { expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { minute, range, START } from "./support.ts";

const readings = (...pairs) => pairs.map(([at, x]) => ({ timestamp: minute(at), x }));
const resampled = (rows, params) => new Resample({ step: "5 minutes", ...params }).transform(fromRows(rows)).collect();
const pairsOf = async (rows, params) =>
  (await resampled(rows, params)).map(({ timestamp, x }) => [(timestamp - START) / 60_000, x]);

describeConformance("Resample", {
  create: () =>
    new Resample({
      step: "5m",
      groupByCols: ["unit"],
      inputCols: ["x", "y"],
      aggregations: { y: "first" },
      fill: "linear",
    }),
  rows: ["a", "b"].flatMap((unit) =>
    range(20, (row) => ({ unit, timestamp: minute((row * row) / 4), x: Math.sin(row), y: row })),
  ),
});

test.each([
  [
    "floor",
    [
      [0, 7],
      [5, 8],
    ],
  ],
  [
    "nearest",
    [
      [0, 3],
      [5, 12],
    ],
  ],
  [
    "ceiling",
    [
      [0, 1],
      [5, 14],
    ],
  ],
])("rounds to the %s", async (rounding, expected) => {
  const rows = readings([5, 8], [0, 1], [2, 2], [2.5, 4]);
  expect(await pairsOf(rows, { rounding, aggregation: "sum" })).toEqual(expected);
});

test.each(Object.entries({ mean: 4, median: 3, sum: 16, min: 1, max: 9, first: 4, last: 2, count: 4 }))(
  "takes the %s, passing over missing values",
  async (aggregation, expected) => {
    const rows = readings([3, 9], [3, 2], [4, NaN], [1, 4], [1, 1], [0, null]);
    expect(await pairsOf(rows, { aggregation })).toEqual([[0, expected]]);
  },
);

test("aggregates each column in its own way, and each group apart", async () => {
  const rows = range(4, (row) => ({
    t: `2024-01-01 00:0${row}:00`,
    unit: "ba"[row % 2],
    time: row,
    litres: `${row}.5`,
    mode: ["on", "on", "off", null][row],
  }));
  const params = { timestampCol: "t", groupByCols: ["unit"], aggregations: { litres: "sum" } };
  expect(await resampled(rows, params)).toEqual([
    { unit: "a", t: minute(0), time: 2, litres: 5, mode: "on" },
    { unit: "b", t: minute(0), time: 1, litres: 3, mode: "off" },
  ]);
});

test.each([
  ["none", [null, 10, null, 50, null]],
  ["null", [null, 10, null, null, null, 50, null]],
  ["previous", [null, 10, 10, 10, 10, 50, 50]],
  ["linear", [null, 10, 20, 30, 40, 50, null]],
])("fills with %s", async (fill, expected) => {
  const rows = readings([0, null], [5, 10], [10, null], [25, 50], [30, NaN]);
  expect((await resampled(rows, { fill })).map(({ x }) => x)).toEqual(expected);
});

test("draws a line across more rows than one batch holds", async () => {
  const rows = await resampled(readings([0, 0], [9000, 9000], [9001, null]), {
    step: "1m",
    fill: "linear",
    maxGapSteps: 8999,
  });
  expect(rows.map(({ x }) => x)).toEqual([...range(9001), null]);
});

test("a step may span several batches", async () => {
  const rows = readings(...range(6000, (row) => [row / 1000, row]));
  expect(await pairsOf(rows, { aggregation: "median" })).toEqual([
    [0, 2499.5],
    [5, 5499.5],
  ]);
});

test("a gap beyond the limit stays open, and nothing is filled across it", async () => {
  const rows = readings([0, 0], [15, 3], [35, null], [40, 9]);
  const [start, end] = [
    [[0, 0]],
    [
      [15, 3],
      [35, null],
      [40, 9],
    ],
  ];
  expect(await pairsOf(rows, { fill: "linear", maxGapSteps: 2 })).toEqual([...start, [5, 1], [10, 2], ...end]);
  expect(await pairsOf(rows, { fill: "previous", maxGapSteps: 2 })).toEqual([...start, [5, 0], [10, 0], ...end]);
  const stray = [{ timestamp: new Date(0), x: 1 }, ...readings([0, 1])];
  expect(await resampled(stray, { step: "1 second", fill: "null" })).toHaveLength(2);
});

test("fills nothing from another group, carries text, and counts no readings as 0", async () => {
  const rows = [
    { unit: "a", timestamp: minute(0), x: 1, mode: "on", n: 1 },
    { unit: "a", timestamp: minute(10), x: 3, mode: "off", n: 1 },
    { unit: "b", timestamp: minute(20), x: null, mode: null, n: 1 },
  ];
  const result = await resampled(rows, { groupByCols: ["unit"], fill: "linear", aggregations: { n: "count" } });
  expect(result).toEqual([rows[0], { unit: "a", timestamp: minute(5), x: 2, mode: "on", n: 0 }, rows[1], rows[2]]);
});

test("rounds before 1970, to Mondays, and to an origin in the engine's zone", async () => {
  const timeOf = async (timestamp, params, frameOf = fromRows) =>
    (await new Resample(params).transform(frameOf([{ timestamp }])).collect())[0].timestamp.toISOString();
  expect(await timeOf("1969-12-31T23:59:59.75Z", { step: "500 ms" })).toBe("1969-12-31T23:59:59.500Z");
  expect(await timeOf("2024-01-07T12:00:00Z", { step: "week" })).toBe("2024-01-01T00:00:00.000Z");
  const engine = createEngine({ timeZone: "Asia/Tokyo" });
  const params = { step: "1 day", origin: "2030-01-01" };
  expect(await timeOf("2024-01-02 03:00:00", params, (rows) => engine.fromRows(rows))).toBe("2024-01-01T15:00:00.000Z");
  await engine.close();
});

test("leaves out rows without a time", async () => {
  expect(await pairsOf([{ timestamp: null, x: 9 }, ...readings([1, 1])])).toEqual([[0, 1]]);
});

test("names what is wrong", async () => {
  const rows = [{ timestamp: minute(0), x: 1, list: [1], mode: "on" }];
  for (const step of ["1 month", "1M", "0 s", "5", "-1h", 5])
    await expectFailure(() => new Resample({ step }), "INVALID_PARAM", "5 minutes");
  await expectFailure(() => new Resample({ aggregations: { x: "mode" } }), "INVALID_PARAM", "median");
  await expectFailure(resampled(rows, { aggregations: { y: "sum" } }), "COLUMN_NOT_FOUND", '"y"');
  await expectFailure(resampled(rows, { aggregations: { timestamp: "max" } }), "INVALID_PARAM", "timestamp");
  await expectFailure(resampled(rows, { aggregations: { list: "sum" } }), "WRONG_TYPE", '"list"');
  await expectFailure(resampled(rows, { aggregations: { mode: "sum" } }), "BAD_VALUE", '"mode"', '"on"');
  await expectFailure(resampled([{ timestamp: "noon" }]), "BAD_VALUE", "Resample", '"noon"');
  await expectFailure(resampled([{ timestamp: 20240101 }]), "BAD_VALUE", "20240101", "toTimestamp");
});

test("an aggregation that was asked for converts numeric text, and never silently takes its last", async () => {
  const rows = readings([0, "10"], [1, "9"]).map((row) => ({ ...row, mode: "on" }));
  expect(await pairsOf(rows, { aggregation: "mean", inputCols: ["x"] })).toEqual([[0, 9.5]]);
  expect(await pairsOf(rows, { aggregation: "max", inputCols: ["x"] })).toEqual([[0, 10]]);
  await expectFailure(resampled(rows, { aggregation: "mean" }), "BAD_VALUE", '"x"', "inputCols");
  expect(await resampled(rows, { aggregation: "mean", aggregations: { x: "last" } })).toMatchObject([
    { x: "9", mode: "on" },
  ]);
});
