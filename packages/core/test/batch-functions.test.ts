import { setTimeout } from "node:timers/promises";
import { col, columnValues, createEngine, fromRows, lit, numbersOf, rowsOf, when } from "@errant/core";
import { tableFromArrays } from "apache-arrow";
import { afterAll, describe, expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { meet, scale } from "./support/worker-functions.ts";

const engine = createEngine({ threads: 2 });
afterAll(() => engine.close());
const counting = (length, first = 0) =>
  engine.fromArrow(tableFromArrays({ x: Float64Array.from({ length }, (_, row) => first + row) }));
const scaled = { reads: ["x"], adds: { y: "double", thread: "double" } };

describe("mapBatches", () => {
  test.each([
    ["rows from JavaScript", (df) => df],
    ["a table", (df) => df.cache()],
  ])("an ordered function that borrows sees all of %s in order, whatever follows", async (_, source) => {
    let seen = 0;
    const numbered = source(counting(300_000))
      .filter(col("x").geq(10))
      .mapBatches({ reads: [col("x").plus(1)], adds: { n: "double" }, ordered: true, borrows: true }, (batch) => ({
        n: Float64Array.from({ length: batch.numRows }, () => seen++),
      }));
    const rows = await numbered.filter(col("x").mod(1000).equalTo(0)).collect();
    expect(rows).toEqual(Array.from({ length: 299 }, (_, row) => ({ x: 1000 * (row + 1), n: 1000 * (row + 1) - 10 })));
  });

  test.each([false, true])("with borrows %s, a function may return what it read", async (borrows) => {
    const kept = [];
    const echo = (batch) => ({ y: kept[kept.push(numbersOf(batch, "x")) - 1] });
    const df = counting(10_000).mapBatches({ reads: ["x"], adds: { y: "double" }, borrows }, echo);
    expect((await df.collect()).map(({ y }) => y)).toEqual(Array.from({ length: 10_000 }, (_, row) => row));
    // Only a lent batch is freed. Any other is a copy that outlasts the engine's own.
    expect([kept[0].length, kept[0][2047]]).toEqual(borrows ? [0, undefined] : [2048, 2047]);
  });

  test("sees only the columns that it reads, each row once, and keeps the order", async () => {
    const seen = { names: new Set(), rows: 0 };
    const df = counting(300_000)
      .withColumn("other", col("x").cast("string"))
      .mapBatches({ reads: ["x"], adds: { y: "double" } }, (batch) => {
        seen.names.add(batch.schema.names.join());
        seen.rows += batch.numRows;
        return { y: numbersOf(batch, "x").map((x) => -x) };
      });
    const rows = await df.filter(col("y").leq(0)).collect();
    expect(rows.findIndex((row, index) => row.y !== -index)).toBe(-1);
    expect(seen).toEqual({ names: new Set(["x"]), rows: 300_000 });
  });

  test("says what is wrong with a result", async () => {
    const returning = (result) =>
      counting(3)
        .mapBatches({ name: "Mine", reads: ["x"], adds: { y: "int" } }, () => result)
        .collect();
    await expectFailure(returning({ y: [1] }), "FUNCTION_FAILED", "Mine", '"y"', "3 rows");
    await expectFailure(returning(undefined), "FUNCTION_FAILED", '"y"');
    await expectFailure(returning({ y: [1, 2, 2.5] }), "BAD_VALUE", '"y"', "2.5");
    await expectFailure(returning(Promise.resolve({})), "FUNCTION_FAILED", "async");
    await expectFailure(
      counting(1)
        .mapBatches({ reads: [], adds: { x: "int" } }, () => ({}))
        .schema(),
      "COLUMN_EXISTS",
      '"x"',
    );
  });

  test("runs async calls side by side, within the limit and in order", async () => {
    const calls = { now: 0, most: 0, total: 0 };
    const df = counting(20_000).mapBatches({ reads: ["x"], adds: { y: "double" }, concurrency: 3 }, async (batch) => {
      calls.most = Math.max(calls.most, ++calls.now);
      const isFirst = calls.total++ === 0;
      while (isFirst && calls.total < 3) await setTimeout(1);
      while (calls.most < 3) await setTimeout(1);
      calls.now--;
      return { y: numbersOf(batch, "x") };
    });
    expect((await df.filter(col("x").geq(0)).collect()).findIndex((row, index) => row.y !== index)).toBe(-1);
    expect(calls.most).toBe(3);
  });

  test("a call that never returns does not outlast a cancellation", async () => {
    const controller = new AbortController();
    const df = counting(1).mapBatches(
      { reads: [], adds: { y: "int" } },
      async () => new Promise(() => controller.abort()),
    );
    await expectFailure(df.collect({ signal: controller.signal }), "ABORTED");
  });
});

describe("worker threads", () => {
  const threadsUsed = async (df) => new Set((await df.collect()).map((row) => row.thread));

  test("are left alone for cheap work", async () => {
    expect(await threadsUsed(counting(100_000).mapBatches(scaled, scale(2)))).toEqual(new Set([0]));
  });

  test("take the partitions of a repartitioned frame, which keeps its order", async () => {
    const df = counting(100_000).repartition(2).mapBatches(scaled, scale(3));
    expect((await df.collect()).findIndex((row, index) => row.y !== index * 3 || row.thread === 0)).toBe(-1);
  });

  test("really run at the same time", async () => {
    const df = counting(100_000)
      .repartition(2)
      .mapBatches({ reads: [], adds: { met: "boolean" } }, meet(new SharedArrayBuffer(4)));
    expect(await df.filter(col("met")).count()).toBe(100_000);
  });

  test("pass their errors on", async () => {
    await expectFailure(counting(5, -1).repartition(2).mapBatches(scaled, scale(1)).count(), "BAD_VALUE", "minus one");
    await expectFailure(
      counting(1, -2).repartition(2).mapBatches(scaled, scale(1)).count(),
      "FUNCTION_FAILED",
      "minus two",
    );
  });
});

describe("series", () => {
  const rows = Array.from({ length: 5000 }, (_, row) => ({
    machine: [null, "a", "b"][row % 3],
    t: (row * 7919) % 5000,
    x: row,
  }));
  const byGroupThenTime = rows.toSorted((a, b) => (a.machine ?? "").localeCompare(b.machine ?? "") || a.t - b.t);

  test.each([1, 3, 100, undefined])(
    "mapSeries gives each row its group's history, in batches of %s",
    async (batchSize) => {
      const own = createEngine({ batchSize });
      const options = {
        groupBy: ["machine"],
        orderBy: "t",
        history: 2,
        reads: ["x"],
        adds: { twoBack: "long", group: "string" },
      };
      const df = own.fromRows(rows).mapSeries(options, (batch, { group, historyRows }) => {
        const values = columnValues(batch, "x");
        return {
          twoBack: values.map((_, row) => values[row - 2]).slice(historyRows),
          group: values.slice(historyRows).map(() => group.machine),
        };
      });
      const expected = byGroupThenTime.map((row, index, all) => ({
        ...row,
        group: row.machine,
        twoBack: all[index - 2]?.machine === row.machine ? all[index - 2].x : null,
      }));
      expect(await df.collect()).toEqual(expected);
      await own.close();
    },
  );

  test("series streams each group in turn, and lets one be passed over", async () => {
    const seen = [];
    for await (const { group, batches } of fromRows(rows).series({
      groupBy: ["machine"],
      orderBy: "t",
      reads: ["machine", "t", "x"],
    })) {
      if (group.machine !== "a") for await (const batch of batches) seen.push(...rowsOf(batch));
    }
    expect(seen).toEqual(byGroupThenTime.filter((row) => row.machine !== "a"));
  });

  test.each([[[1, 2, 2, 3]], [[1, 3, 2]], [[1, null, 2]]])("one series %j comes in order", async (times) => {
    const df = fromRows(times.map((t) => ({ t }))).mapSeries(
      { orderBy: "t", history: 0, reads: ["t"], adds: { u: "long" } },
      (batch) => ({ u: columnValues(batch, "t") }),
    );
    expect((await df.collect()).map((row) => row.u)).toEqual(times.toSorted((a, b) => a - b));
  });
});

describe("a query over rows that JavaScript is still making", () => {
  const slowly = (df, name, fail = false) =>
    df.mapBatches({ reads: ["x"], adds: { [name]: "double" } }, async (batch) => {
      await setTimeout(5);
      if (fail && numbersOf(batch, "x").includes(9000)) throw new Error("gave out");
      return { [name]: numbersOf(batch, "x") };
    });
  const checked = (df, name) =>
    df.filter(
      lit(1)
        .divide(when(col(name).isNull(), 0).otherwise(1))
        .gt(0),
    );

  test("sees only real rows, through many layers and actions at once", async () => {
    const layered = ["a", "b", "c", "d"].reduce((df, name) => checked(slowly(df, name), name), counting(10_000));
    const results = await Promise.all(Array.from({ length: 5 }, () => layered.collect()));
    for (const rows of results)
      expect([rows.length, rows.findIndex((row, index) => row.d !== index)]).toEqual([10_000, -1]);
  });

  test.each(["count", "collect"])("fails %s with the function's own error", (action) =>
    expectFailure(checked(slowly(counting(10_000), "a", true), "a")[action](), "FUNCTION_FAILED", "gave out"),
  );
});
