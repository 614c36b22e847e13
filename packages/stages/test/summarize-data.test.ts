import { fromRows } from "@errant/core";
import { SummarizeData } from "@errant/stages";
import { describe, expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { ColumnScan } from "../src/summary/column-scan.ts";
import { distributionsOf } from "../src/summary/passes.ts";
import { minute, noise, range } from "./support.ts";

async function summaryOf(rows, params = {}, schema = undefined) {
  const summary = await new SummarizeData(params).transform(fromRows(rows, schema)).collect();
  return Object.fromEntries(summary.map((row) => [row.Feature, row]));
}

const ofValues = async (values, params) =>
  (
    await summaryOf(
      values.map((x) => ({ x })),
      params,
      { x: "double" },
    )
  ).x;

// The summary follows the input's column order by design, so the case has one column.
describeConformance("SummarizeData", {
  create: () => new SummarizeData(),
  rows: range(60, (row) => ({ x: row % 9 === 0 ? null : Math.sin(row) })),
});

test("gives SynapseML's statistics", async () => {
  const x = await ofValues([9, 4, 2, null, 4, 5, NaN, 4, 7, 5]);
  expect(x).toMatchObject({ Count: 8, "Unique Value Count": 5, "Missing Value Count": 2, "Missing Share": 0.2 });
  expect(x).toMatchObject({ Min: 2, "1st Quartile": 4, Median: 4, "3rd Quartile": 5, Max: 9, "P0.5": 2, P95: 9 });
  // The deviations from the mean of 5 have the power sums 32, 42 and 356.
  expect(x.Mean).toBeCloseTo(5, 12);
  expect(x["Sample Variance"]).toBeCloseTo(32 / 7, 12);
  expect(x["Sample Standard Deviation"]).toBeCloseTo(Math.sqrt(32 / 7), 12);
  expect(x["Sample Skewness"]).toBeCloseTo(42 / 8 / 8, 12);
  expect(x["Sample Kurtosis"]).toBeCloseTo(356 / 8 / 16 - 3, 12);
});

test("finds exact percentiles, and keeps its digits beside a large offset", async () => {
  const x = await ofValues(range(1000, (row) => 1e9 + 1 + ((row * 7) % 1000)));
  const percentiles = ["P0.5", "P1", "P5", "P95", "P99", "P99.5"].map((name) => x[name] - 1e9);
  expect(percentiles).toEqual([5, 10, 50, 950, 990, 995]);
  expect(x["Sample Variance"]).toBeCloseTo((1000 * 1001) / 12, 4);
});

test("a column too long for memory gives the same distribution", async () => {
  const values = Float64Array.from(range(5000, noise(3)), (value, row) =>
    row % 50 ? value : [NaN, Infinity][row % 4 && 1],
  );
  const df = fromRows([...values].map((x) => ({ x })));
  const scans = new Map([["x", new ColumnScan(20)]]);
  scans.get("x").add(values);
  const [inMemory, byEngine] = await Promise.all([5000, 4999].map((limit) => distributionsOf(df, scans, {}, limit)));
  expect(inMemory.get("x").distinct).toBe(4900);
  expect(byEngine).toEqual(inMemory);
});

test("the switches choose the columns", async () => {
  const stage = new SummarizeData({ basic: false, sample: false, percentiles: false, health: false });
  const columns = await stage.transform(fromRows([{ x: 1 }])).columns();
  expect(columns).toEqual(["Feature", "Count", "Unique Value Count", "Missing Value Count"]);
});

test("counts infinities apart, and takes every type", async () => {
  const rows = [-Infinity, 1, 3, Infinity].map((x, row) => ({
    x,
    id: 2n ** 60n + BigInt(row),
    text: ["a", "a", "", null][row],
    list: [row % 2],
    on: row > 0,
    none: null,
  }));
  const { x, id, text, list, on, none } = await summaryOf(rows);
  expect(x).toMatchObject({ Count: 4, "Unique Value Count": 4, "Infinite Value Count": 2, Min: 1, Max: 3, Mean: 2 });
  expect(x.Advice).toEqual([expect.stringContaining("2 infinite values")]);
  expect(id["Unique Value Count"]).toBe(4);
  expect(text).toMatchObject({ Count: 2, "Missing Value Count": 2, "Is Constant": true, Median: null });
  expect(list).toMatchObject({ Count: 4, "Unique Value Count": 2 });
  expect(on.Mean).toBe(0.75);
  expect(none).toMatchObject({ Count: 0, "Missing Share": 1, Advice: ["It has no values. Leave it out."] });
});

test("gives nothing for no rows, and describes one row and a constant", async () => {
  expect(await ofValues([])).toBeUndefined();
  expect(await ofValues([2])).toMatchObject({ Median: 2, "Sample Variance": null, Advice: [] });
  expect(await ofValues([0.1, 0.1, 0.1])).toMatchObject({
    "Is Constant": true,
    "Sample Variance": 0,
    "Sample Skewness": null,
    Advice: [expect.stringContaining("never changes")],
  });
});

test("takes 1,000 columns", async () => {
  const rows = range(3, (row) => Object.fromEntries(range(1000, (column) => [`s${column}`, column + row])));
  const summary = Object.values(await summaryOf(rows));
  expect(summary.map((column) => column.Median)).toEqual(range(1000, (column) => column + 1));
});

test("finds stuck runs in time order within each group", async () => {
  const rows = range(400, (row) => {
    const [unit, step] = ["ab"[row % 2], row >> 1];
    const isFrozen = unit === "a" ? step >= 150 : step < 5;
    return { unit, t: minute(step), x: isFrozen ? 0.5 : Math.sin(row), mode: step >> 6 };
  });
  const { x, mode } = await summaryOf(rows.reverse(), { timestampCol: "t", groupByCols: ["unit"] });
  expect(x).toMatchObject({ "Longest Stuck Run": 50, "Stuck Share": 50 / 400 });
  expect(x.Advice).toEqual([expect.stringContaining("stays at 0.5 for 50 rows")]);
  expect(mode).toMatchObject({ "Longest Stuck Run": 64, Advice: [] });
});

describe("sentinels", () => {
  const readings = (make) => range(2000, noise(11)).map(make);
  const repeated = (value, count) => range(count, () => value);

  test.each([
    ["a repeated value below the readings", [...readings((z) => 900 + 200 * z), ...repeated(-777, 30)], [-777]],
    ["one that outnumbers them", [...readings((z) => Math.round(50 * Math.exp(z))), ...repeated(-200, 9000)], [-200]],
    ["several, at both ends", [...readings((z) => z), -9999, ...repeated(-50, 5), 65535], [-9999, -50, 65535]],
    ["one among a few states", [...readings((z) => Number(z > 0)), -999.9], [-999.9]],
    ["not a lone outlier", [...readings((z) => z), 731.4], []],
    ["not a stopped machine", [...readings((z) => 1500 + z), ...repeated(0, 300)], []],
    ["not a saturated sensor", readings((z) => Math.min(100, 95 + 5 * z)), []],
    ["not a set point", [...repeated(20, 50), ...repeated(21, 50), ...repeated(80, 50)], []],
    ["not a reading of 999 among its like", readings((z) => Math.min(999, Math.round(990 + 3 * z))), []],
    ["not a heavy tail", readings((z) => Math.round(Math.exp(2 * z))), []],
  ])("%s", async (_, values, expected) => {
    const x = await ofValues(values);
    expect(x["Sentinel Values"]).toEqual(expected);
    expect(x["Sentinel Count"]).toBe(values.filter((value) => expected.includes(value)).length);
    expect(x.Advice.filter((line) => line.includes("no reading"))).toHaveLength(expected.length);
  });

  test("the advice is sure only of a value that looks like a code", async () => {
    const { Advice } = await ofValues([...readings((z) => 50 + z), ...repeated(0.3, 6), 9999]);
    expect(Advice).toEqual([expect.stringMatching(/^0\.3 .* If it means/), expect.stringMatching(/once.* probably/)]);
  });
});

test("describes the sampling of times given as text", async () => {
  const times = [0, 5, 10, 10, 20, 15, 25, 45, 50, 60].map((count) => minute(count).toISOString());
  const { t } = await summaryOf(
    [...times, "n/a", null].map((t) => ({ t })),
    { timestampCol: "t" },
  );
  expect(t).toMatchObject({
    "First Time": minute(0),
    "Last Time": minute(60),
    "Sampling Step": 300,
    "Gap Count": 2,
    "Missing Step Count": 4,
    "Longest Gap": 1200,
    "Longest Gap Start": minute(25),
    "Duplicate Time Count": 1,
    "Out Of Order Count": 1,
    "Unreadable Time Count": 1,
  });
  expect(t.Advice.join(" ")).toContain("The step of 5 minutes is broken by 2 gaps, of up to 20 minutes");
});

test("machines that share their times are duplicates only when not grouped", async () => {
  const rows = ["a", "b"].flatMap((unit) => range(5, (row) => ({ unit, t: minute(row) })));
  expect((await summaryOf(rows, { timestampCol: "t" })).t["Duplicate Time Count"]).toBe(5);
  const { t, unit } = await summaryOf(rows, { timestampCol: "t", groupByCols: ["unit"] });
  expect(t).toMatchObject({ "Sampling Step": 60, "Duplicate Time Count": 0, "Out Of Order Count": 0, Advice: [] });
  expect(unit["Sampling Step"]).toBeNull();
});

test("refuses a timestamp column that is absent or holds no times", async () => {
  await expectFailure(summaryOf([{ time: 1 }], { timestampCol: "tim" }), "COLUMN_NOT_FOUND", "time");
  await expectFailure(summaryOf([{ on: true }], { timestampCol: "on" }), "WRONG_TYPE", "boolean");
});
