import * as F from "@errant/core";
import { col, fromRows, Window } from "@errant/core";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../../../../test/support/failure.ts";
import { readings, table } from "./support.ts";

describe("groupBy", () => {
  test("sorts by its keys, passes over nulls, and names columns as Spark does", async () => {
    const groups = readings.groupBy("k").agg(F.count(), F.sum("x"), F.mean("x"), F.countDistinct("t"), F.varSamp("x"));
    expect(await groups.columns()).toEqual(["k", "count(1)", "sum(x)", "avg(x)", "count(DISTINCT t)", "var_samp(x)"]);
    expect(await table(groups)).toEqual([
      [null, 1, NaN, NaN, 1, null],
      ["a", 3, 6, 3, 2, 8],
      ["b", 1, 4.5, 4.5, 1, null],
    ]);
  });

  test("first, last, collectList and ties go by input order", async () => {
    const a = readings.filter("k = 'a'");
    const picks = [F.first("x"), F.first("x", true).alias("f"), F.last("x"), F.maxBy("x", "t"), F.collectList("t")];
    expect(await table(a.select(picks))).toEqual([[null, 1, 5, 5, [3, 1, 3]]]);
  });

  test.each([
    [[1e16, 1, -1e16], 1],
    [[0.1, 0.2, 0.3], 0.6],
    [[-0.001953125000000000867], -0.001953125000000000867],
    [[4e18, 4e18, 4e18], 1.2e19],
    [[1e300, 1e300], 2e300],
    [[1e-300, 1e-300], 2e-300],
    [[Infinity, 1], Infinity],
  ])("the sum of %j is exact", async (values, total) => {
    const frame = fromRows(
      values.map((x) => ({ x })),
      { x: "double" },
    );
    expect(await table(frame.agg(F.sum("x")))).toEqual([[total]]);
  });

  test("pivot finds its values, or takes them", async () => {
    const found = readings.groupBy("t").pivot("k").count();
    expect(await found.columns()).toEqual(["t", "null", "a", "b"]);
    expect(await table(found)).toEqual([
      [1, 1, 1, null],
      [2, null, null, 1],
      [3, null, 2, null],
    ]);
    expect(await table(readings.groupBy().pivot("k", ["b", "it's"]).sum("x"))).toEqual([[4.5, null]]);
  });

  test("mistakes are named before any row is read", async () => {
    await expectFailure(readings.groupBy("k").agg(col("x")).schema(), "INVALID_ARGUMENT", 'first("x")');
    await expectFailure(readings.withColumn("s", F.sum("x")).schema(), "INVALID_ARGUMENT", ".over(window)");
    await expectFailure(readings.agg(F.sum(col("x").gt(1))).schema(), "WRONG_TYPE", "boolean");
    await expectFailure(readings.select(F.rank().over()).schema(), "INVALID_ARGUMENT", "ordered window");
  });
});

test("windows keep the rows' order, and their default frame takes in ties", async () => {
  const w = Window.partitionBy("k").orderBy("t");
  const columns = {
    number: F.rowNumber().over(w),
    rank: F.rank().over(w),
    previous: F.lag("x", 1, -1).over(w),
    running: F.sum("x").over(w),
    carried: F.last("x", true).over(w.rowsBetween(Window.unboundedPreceding, 0)),
    near: F.count().over(w.rangeBetween(-1, 0)),
  };
  expect(await table(readings.withColumns(columns).drop("k", "t", "x"))).toEqual([
    [1, 1, -1, 4.5, 4.5, 1],
    [2, 2, 1, 6, 1, 2],
    [1, 1, -1, NaN, NaN, 1],
    [1, 1, -1, 1, 1, 1],
    [3, 2, null, 6, 5, 2],
  ]);
});

test("describe", async () => {
  expect(await table(readings.filter("k = 'a' AND x > 0").describe("k", "t"))).toEqual([
    ["count", "2", "2"],
    ["mean", null, "2.0"],
    ["stddev", null, String(Math.SQRT2)],
    ["min", "a", "1"],
    ["max", "a", "3"],
  ]);
});
