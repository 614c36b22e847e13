import { createEngine, fromRows } from "@errant/core";
import { LagFeatures, RollingFeatures } from "@errant/stages";
import { expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { minute, noise, range, valuesOf } from "./support.ts";

const series = (values) => values.map((x, row) => ({ timestamp: minute(row), x }));
const rolling = (rows, params) => new RollingFeatures({ inputCols: ["x"], ...params }).transform(fromRows(rows));
const lagged = (rows, params) => new LagFeatures({ inputCols: ["x"], ...params }).transform(fromRows(rows));

const shared = { inputCols: ["x"], groupByCols: ["unit"], segmentCol: "part" };
const fleet = ["a", "b"].flatMap((unit) =>
  series(range(40, Math.sin)).map((row, index) => ({ unit, part: Math.floor(index / 15), ...row })),
);

describeConformance("RollingFeatures", {
  create: () => new RollingFeatures({ ...shared, windows: [3, 8] }),
  rows: fleet,
  // Sums are rounded differently when the series starts at another row.
  tolerance: 1e-12,
});

describeConformance("LagFeatures", {
  create: () => new LagFeatures({ ...shared, lags: [1, 4], differences: true }),
  rows: fleet,
});

test("rolling statistics equal those worked out window by window", async () => {
  const values = range(200, noise(5)).map((value, row) => (row % 11 < 2 ? null : 1e6 + value));
  const statistics = ["mean", "stddev", "min", "max", "sum"];
  const rows = await rolling(series(values).reverse(), { windows: [1, 2, 7, 300], statistics }).collect();
  for (const size of [1, 2, 7, 300]) {
    rows.forEach((row, index) => {
      const window = values.slice(Math.max(0, index + 1 - size), index + 1).filter((value) => value !== null);
      const sum = window.reduce((total, value) => total + value, 0);
      const mean = sum / window.length;
      const stddev = Math.sqrt(window.reduce((total, value) => total + (value - mean) ** 2, 0) / (window.length - 1));
      for (const [name, value] of Object.entries({
        mean,
        stddev,
        sum,
        min: Math.min(...window),
        max: Math.max(...window),
      })) {
        const isDefined = window.length > (name === "stddev" ? 1 : 0);
        expect(row[`x_${name}_${size}`]).toEqual(isDefined ? expect.closeTo(value, 6) : null);
      }
    });
  }
});

test("batching does not alter a digit", async () => {
  const stage = new RollingFeatures({ inputCols: ["x"], windows: 50 });
  const rows = series(range(5000, noise(2)));
  const engine = createEngine({ batchSize: 13 });
  const pieces = [rows.slice(0, 77), rows.slice(77)].map((piece) => fromRows(piece).toArrow());
  const df = engine.fromArrow((await Promise.all(pieces)).flatMap((table) => table.batches));
  expect(await stage.transform(df).collect()).toEqual(await stage.transform(fromRows(rows)).collect());
  await engine.close();
});

test("a huge or infinite value leaves no trace, and equal values do not deviate", async () => {
  const rows = await rolling(series([1e18, Infinity, 0.1, 0.1, 0.1]), { windows: 3 }).collect();
  expect(rows[3]).toMatchObject({ x_mean_3: 0.1, x_stddev_3: 0 });
  expect(rows[4]).toMatchObject({ x_mean_3: 0.1, x_stddev_3: 0 });
});

test("no window or lag spans two segments or groups", async () => {
  const rows = series([1, 2, 3, 4, 5, 6, 7]).map((row, index) => ({
    ...row,
    unit: "aaaaabb"[index],
    part: "ppqqqqq"[index],
  }));
  const sums = rolling(rows, { ...shared, windows: 3, statistics: "sum", minValues: 2 });
  expect(await valuesOf(sums, "x_sum_3")).toEqual([null, 3, null, 7, 12, null, 13]);
  expect(await valuesOf(lagged(rows, shared), "x_lag_1")).toEqual([null, 1, null, 3, 4, null, 6]);
});

test("gives lags and differences of numeric text, by times as text", async () => {
  const rows = series(["1", "4", "", "16", "25"]).map((row) => ({ ...row, timestamp: row.timestamp.toISOString() }));
  const df = lagged([...rows.reverse(), { timestamp: null, x: "99" }], { lags: [2], differences: true });
  expect(await valuesOf(df, "x_lag_2")).toEqual([null, null, null, 1, 4, null]);
  expect(await valuesOf(df, "x_diff_2")).toEqual([null, null, null, null, 12, null]);
});

test("names what is wrong", async () => {
  for (const lags of [0, -1, [], [1, 1], 1.5])
    await expectFailure(() => new LagFeatures({ lags }), "INVALID_PARAM", "lags");
  await expectFailure(() => new RollingFeatures({ statistics: ["mode"] }), "INVALID_PARAM", "stddev");
  await expectFailure(rolling(series([1]), { windows: 2, minValues: 3 }).schema(), "INVALID_PARAM", "minValues is 3");
  await expectFailure(lagged(series([[1]])).schema(), "WRONG_TYPE", '"x"');
  await expectFailure(lagged([{ timestamp: minute(0), x: 1, x_lag_1: 1 }]).schema(), "COLUMN_EXISTS", "x_lag_1");
});
