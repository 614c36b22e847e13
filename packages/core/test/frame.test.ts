import { col, createEngine, fromArrow, fromRows, lit, numbersOf } from "@errant/core";
import { tableFromArrays } from "apache-arrow";
import { describe, expect, test, vi } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";

const counting = (length) => tableFromArrays({ x: Float64Array.from({ length }, (_, row) => row) });
const xs = async (df) => (await df.collect()).map((row) => row.x);

describe("columns", () => {
  const df = fromRows([{ "a.b": 1, a: { b: 2, c: { d: 3 } }, "q\"é'": 4, A: 5 }]);

  test('a column named "*" is one of all columns, and is itself in a list or in col()', async () => {
    const starred = fromRows([{ x: 1, "*": 2 }]);
    expect(await starred.select("*", col("*").plus(1).alias("y")).collect()).toEqual([{ x: 1, "*": 2, y: 3 }]);
    expect(await starred.selectExpr("*").columns()).toEqual(["x", "*"]);
    expect(await starred.select(["*", "x"]).columns()).toEqual(["*", "x"]);
    expect(await starred.select(col("*")).collect()).toEqual([{ "*": 2 }]);
  });

  test("a name with a dot wins over a path", async () => {
    expect(await df.select("a.b", "a.c.d", col("a").getField("b")).collect()).toEqual([{ "a.b": 1, d: 3, b: 2 }]);
    expect(await df.select("a.*").columns()).toEqual(["b", "c"]);
  });

  test("names may hold quotes and accents, and differ only in case", async () => {
    expect(
      await df
        .filter(col("A").eq(5))
        .select(col("q\"é'").plus(col("A")).alias("s"))
        .collect(),
    ).toEqual([{ s: 9 }]);
  });

  test("withColumn replaces in place, and drop and rename ignore absent names", async () => {
    const changed = fromRows([{ a: 1, b: 2 }])
      .withColumn("a", col("a").plus(1))
      .withColumn("c", col("a").multiply(10));
    const result = await changed.drop("b", "nope").withColumnRenamed("c", "d").withColumnRenamed("nope", "e").collect();
    expect(result.map(Object.entries)).toEqual([
      [
        ["a", 2],
        ["d", 20],
      ],
    ]);
  });

  test("a missing column names the nearest, and a clash is refused", async () => {
    const plant = fromRows([{ pressure: 1, flow: 2 }]);
    await expectFailure(plant.select("presure").schema(), "COLUMN_NOT_FOUND", 'Did you mean "pressure"');
    await expectFailure(plant.withColumnRenamed("flow", "pressure").schema(), "COLUMN_EXISTS", "pressure");
    expect(await plant.select(" Flow").collect()).toEqual([{ flow: 2 }]);
  });

  test("a thousand columns can be added one by one", async () => {
    let wide = fromRows([{ x: 1 }]);
    for (let index = 0; index < 1000; index++)
      wide = wide.withColumn(
        `c${index}`,
        col("x")
          .cast("double")
          .plus(index + 0.5),
      );
    expect((await wide.collect())[0].c999).toBe(1000.5);
  });

  test("a frame with no columns still has its rows", async () => {
    expect(
      await fromRows([{ a: 1 }, { a: 2 }])
        .drop("a")
        .filter(lit(true))
        .collect(),
    ).toEqual([{}, {}]);
    expect(await fromRows([]).count()).toBe(0);
  });
});

describe("rows", () => {
  test("orderBy puts nulls first going up and last going down, and NaN above all", async () => {
    const df = fromRows([1, NaN, null, Infinity, -1].map((x) => ({ x })));
    expect(await xs(df.orderBy("x"))).toEqual([null, -1, 1, Infinity, NaN]);
    expect(await xs(df.orderBy(col("x").desc()))).toEqual([NaN, Infinity, 1, -1, null]);
  });

  test("ties keep their order, through later steps too", async () => {
    const sorted = fromArrow(counting(300_000))
      .orderBy(col("x").mod(2))
      .filter(col("x").geq(0))
      .withColumn("y", lit(1));
    const values = await xs(sorted);
    expect(values.findIndex((value, row) => value !== (row < 150_000 ? row * 2 : (row - 150_000) * 2 + 1))).toBe(-1);
    expect(await xs(sorted.limit(3))).toEqual([0, 2, 4]);
  });

  test("a seed gives the same sample on any number of threads", async () => {
    const engines = [1, 4].map((threads) => createEngine({ threads }));
    const [one, four] = await Promise.all(
      engines.map((engine) => xs(engine.fromArrow(counting(300_000)).sample(0.01, 0))),
    );
    expect(four).toEqual(one);
    expect(Math.abs(one.length - 3000)).toBeLessThan(250);
    const other = new Set(await xs(fromArrow(counting(300_000)).sample(0.01, 1)));
    expect(one.filter((value) => other.has(value)).length).toBeLessThan(70);
    await Promise.all(engines.map((engine) => engine.close()));
  });

  test("cache computes once, until unpersist", async () => {
    const compute = vi.fn((batch) => ({ y: numbersOf(batch, "x") }));
    const df = fromArrow(counting(3))
      .mapBatches({ reads: ["x"], adds: { y: "double" } }, (batch) => compute(batch))
      .cache();
    expect(compute).toHaveBeenCalledTimes(0);
    expect([await df.count(), (await df.collect())[2]]).toEqual([3, { x: 2, y: 2 }]);
    expect(compute).toHaveBeenCalledTimes(1);
    await df.unpersist();
    await df.count();
    expect(compute).toHaveBeenCalledTimes(2);
  });

  test("bad arguments are refused at once", async () => {
    const df = fromRows([{ x: 1 }]);
    for (const step of [
      () => df.limit(-1),
      () => df.sample(2),
      () => df.repartition(0),
      () => df.orderBy(),
      () => lit(undefined),
    ]) {
      await expectFailure(step, "INVALID_ARGUMENT");
    }
    await expectFailure(() => fromRows([{ x: 1 }, { x: "two" }]), "BAD_VALUE", '"x"', '"two"');
    await expectFailure(() => createEngine({ memoryLimit: "lots" }), "INVALID_OPTION", "memoryLimit", "lots");
  });
});

describe("a source that can be read once", () => {
  async function* twoBatches(between = () => {}) {
    yield* counting(2).batches;
    await between();
    yield* counting(3).batches;
  }

  test("is seen whole by every action", async () => {
    const df = fromArrow(twoBatches());
    expect(await Promise.all([df.count(), xs(df), df.count()])).toEqual([5, [0, 1, 0, 1, 2], 5]);
  });

  test("loses no rows to a cancelled action", async () => {
    const controller = new AbortController();
    const df = fromArrow(twoBatches(() => controller.abort()));
    await expectFailure(df.count({ signal: controller.signal }), "ABORTED");
    expect(await xs(df)).toEqual([0, 1, 0, 1, 2]);
  });

  test("that fails, fails every later action too", async () => {
    const df = fromArrow(twoBatches(() => Promise.reject(new Error("line dropped"))));
    await expectFailure(df.count(), "FUNCTION_FAILED", "line dropped");
    await expectFailure(df.count(), "FUNCTION_FAILED", "line dropped");
  });
});

describe("printing", () => {
  const df = fromRows([
    { n: 1e7, s: "a very long piece of text here", t: new Date(500) },
    { n: 0.5, s: "a\nb\u001b", t: null },
    { n: null, s: "", t: null },
  ]);

  test("show has Spark's layout", async () => {
    expect((await df.showString(2)).split("\n")).toEqual([
      "+-----+--------------------+--------------------+",
      "|    n|                   s|                   t|",
      "+-----+--------------------+--------------------+",
      "|1.0E7|a very long piece...|1970-01-01 00:00:...|",
      "|  0.5|          a\\nb\\u001b|                NULL|",
      "+-----+--------------------+--------------------+",
      "only showing top 2 rows",
    ]);
    expect(await df.select("t").showString(1, { truncate: false, vertical: true })).toContain(
      " t   | 1970-01-01 00:00:00.5 ",
    );
  });

  test("explain prints the steps, last first", () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    df.filter(col("n").gt(1)).limit(2).explain();
    expect(log).toHaveBeenCalledWith("limit 2\n  +- filter (n > 1)\n    +- fromRows");
    log.mockRestore();
  });
});

test("types given for some columns leave the others in", async () => {
  expect(await fromRows([{ a: 1, b: 2 }], { a: "double" }).showString()).toContain("|1.0|  2|");
});
