import {
  and,
  col,
  createEngine,
  dateFormat,
  expr,
  fromRows,
  lit,
  not,
  or,
  tryDivide,
  typeName,
  vector,
  when,
} from "@errant/core";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";

const valuesOf = async (df, column) => (await df.select(column.alias("v")).collect()).map((row) => row.v);
const over = (values, column, type?) =>
  valuesOf(
    fromRows(
      values.map((x) => ({ x })),
      type && { x: type },
    ),
    column,
  );
const x = col("x");

describe("cast", () => {
  test.each([
    [[" 1e3 ", ".5", "-inf", "NaN", null], "double", [1000, 0.5, -Infinity, NaN, null]],
    [[" 12", "+7", "007"], "int", [12, 7, 7]],
    [[2.9, -2.9, 2.5], "int", [2, -2, 2]],
    [[true, false], "double", [1, 0]],
    [["TRUE", " no "], "boolean", [true, false]],
    [
      ["2022-03-01T01:00:00+01:00", "2022-03-01 00:00:00"],
      "timestamp",
      [new Date("2022-03-01Z"), new Date("2022-03-01Z")],
    ],
    [[new Date("2022-03-01T23:30:00.25Z")], "string", ["2022-03-01 23:30:00.25"]],
    [[new Date("2022-03-01T23:30:00Z")], "date", [new Date("2022-03-01Z")]],
    [[new Date(1500)], "long", [1]],
    [[1.5], "timestamp", [new Date(1500)]],
    [["12.34"], "decimal(6,2)", [12.34]],
    [[[1, 2]], "vector(2)", [[1, 2]]],
  ])("%j to %s", async (values, type, expected) => {
    expect(await over(values, x.cast(type))).toEqual(expected);
  });

  test.each([
    ["oops", "double"],
    ["1,000", "double"],
    ["1_0", "double"],
    ["", "double"],
    ["2.5", "int"],
    ["0x10", "int"],
    [300, "byte"],
    [NaN, "int"],
    ["soon", "timestamp"],
    ["epoch", "timestamp"],
    ["2022-02-30", "date"],
  ])("%j is no %s", async (value, type) => {
    await expectFailure(over([value], x.cast(type)), "BAD_VALUE", '"x"', new RegExp(`"${value}"`, "i"), "tryCast");
    expect(await over([value], x.tryCast(type))).toEqual([null]);
  });

  test("refuses impossible casts before reading", async () => {
    await expectFailure(
      fromRows([{ x: [1] }])
        .select(x.cast("double"))
        .schema(),
      "WRONG_TYPE",
      "array<long>",
    );
    await expectFailure(() => x.cast("dobule"), "INVALID_ARGUMENT", "dobule", "double");
  });
});

describe("operators", () => {
  test("arithmetic passes nulls on, and divides as doubles", async () => {
    expect(await over([7, -7, null], x.plus(1).multiply(2).minus(1))).toEqual([15, -13, null]);
    expect(await over([7, -7, null], x.divide(2))).toEqual([3.5, -3.5, null]);
    expect(await over([7, -7], x.mod(4))).toEqual([3, -3]);
  });

  test("division by zero and overflow are errors", async () => {
    await expectFailure(over([0], lit(5).divide(x)), "BAD_VALUE", "by zero", "tryDivide");
    expect(await over([0, 2], tryDivide(lit(5), x))).toEqual([null, 2.5]);
    await expectFailure(over([2n ** 62n], x.multiply(4)), "BAD_VALUE", "wider type");
  });

  test("logic has three values", async () => {
    const flags = [true, false, null];
    expect(await over(flags, and(x, lit(null)))).toEqual([null, false, null]);
    expect(await over(flags, or(x, lit(null)))).toEqual([true, null, null]);
    expect(await over(flags, not(x))).toEqual([false, true, null]);
    expect(await over(flags, x.eqNullSafe(null))).toEqual([false, false, true]);
    expect(await over([1, NaN, null], x.isNaN())).toEqual([false, true, false]);
  });

  test("text takes the type of what it is compared with", async () => {
    const times = [new Date("2022-01-01T00:00:00Z"), new Date("2022-01-01T02:00:00Z")];
    expect(await over(times, x.geq("2022-01-01T02:00:00+01:00"))).toEqual([false, true]);
    expect(await over(times, x.lt("2022-01-01T05:00:00Z"), "date")).toEqual([true, true]);
    expect(await over(["9", "10.5"], x.gt(10))).toEqual([false, true]);
    expect(await over(["9", "10.5"], x.gt("10"))).toEqual([true, true]);
    await expectFailure(over(times, x.gt("yesterday")), "BAD_VALUE", "yesterday");
    await expectFailure(over(times, x.gt(3)), "WRONG_TYPE", "timestamp");
  });

  test("when takes the first true branch, and computes no other", async () => {
    expect(await over([1, 5, null], when(x.lt(2), "low").when(x.lt(9), "mid"))).toEqual(["low", "mid", null]);
    expect(await over([0, 2], when(x.eq(0), -1).otherwise(lit(1).divide(x)))).toEqual([-1, 0.5]);
  });

  test.each([
    ["it's; DROP --"],
    ["a\0b"],
    [NaN],
    [-0],
    [0.1 + 0.2],
    [-Infinity],
    [2n ** 60n],
    [new Date(-1)],
    [[1.5, null]],
    [null],
  ])("the constant %s survives", async (value) => expect(await over([1], lit(value))).toEqual([value]));

  test("SQL text sees columns by name", async () => {
    const df = fromRows([{ "a b": 1 }, { "a b": 2 }]).withColumn("c", expr('"a b" * 10 -- tens'));
    expect(await df.filter("c > 10").collect()).toEqual([{ "a b": 2, c: 20 }]);
    await expectFailure(df.filter("d > 1").schema(), "COLUMN_NOT_FOUND", '"d"');
    await expectFailure(df.filter("c >").schema(), "INVALID_ARGUMENT", "c >");
  });

  test("a vector keeps its slots' names", async () => {
    const df = fromRows([{ a: 1, b: true }]).select(vector("a", "b").alias("v"));
    const [field] = (await df.schema()).fields;
    expect([typeName(field.type), field.metadata.get("errant.slots")]).toEqual(["vector(2)", '["a","b"]']);
    expect(await df.select("v", col("v").getItem(1).alias("b")).collect()).toEqual([{ v: [1, 1], b: 1 }]);
  });
});

describe("dateFormat", () => {
  const time = new Date("2022-07-05T00:04:09.120Z");
  test.each([
    ["yyyy-MM-dd'T'HH:mm:ss'Z'", "2022-07-05T00:04:09Z"],
    ["d/M/yy h:m a", "5/7/22 12:4 AM"],
    ["EEEE, MMMM d; EEE MMM", "Tuesday, July 5; Tue Jul"],
    ["D QQQ k K S SSS", "186 Q3 24 0 1 120"],
    ["100% 'o''clock' XXX Z", "100% o'clock Z +0000"],
  ])("%s", async (pattern, expected) => {
    expect(await over([time, null], dateFormat(x, pattern))).toEqual([expected, null]);
  });

  test("reads and prints in the engine's zone", async () => {
    const engine = createEngine({ timeZone: "Asia/Kolkata" });
    const df = engine.fromRows([{ x: "2022-07-05 12:00:00" }]);
    expect(await valuesOf(df, x.cast("timestamp"))).toEqual([new Date("2022-07-05T06:30:00Z")]);
    expect(await valuesOf(df, dateFormat(x, "HH:mm XXX"))).toEqual(["12:00 +05:30"]);
    await engine.close();
  });

  test("refuses week-based letters at once", () =>
    expectFailure(() => dateFormat(x, "YYYY"), "INVALID_ARGUMENT", "YYYY"));
});
