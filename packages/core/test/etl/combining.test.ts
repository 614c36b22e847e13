import { col, count, createEngine, expr, fromRows, lit } from "@errant/core";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../../../../test/support/failure.ts";
import { readings, table } from "./support.ts";

const left = fromRows([
  { k: 2, v: "p" },
  { k: null, v: "q" },
  { k: 1, v: "r" },
]);
const right = fromRows([
  { k: 3, w: "x" },
  { k: 2, w: "y" },
  { k: null, w: "n" },
  { k: 2, w: "z" },
]);
const matches = [
  [2, "p", "y"],
  [2, "p", "z"],
];

describe("join", () => {
  test.each([
    ["inner", matches],
    ["left", [...matches, [null, "q", null], [1, "r", null]]],
    ["right", [[3, null, "x"], matches[0], [null, null, "n"], matches[1]]],
    ["full", [...matches, [null, "q", null], [1, "r", null], [3, null, "x"], [null, null, "n"]]],
    ["semi", [[2, "p"]]],
    [
      "anti",
      [
        [null, "q"],
        [1, "r"],
      ],
    ],
  ] as const)("%s by name", async (type, rows) => {
    expect(await table(left.join(right, "k", type))).toEqual(rows);
  });

  test("a shared name is told apart by the frame, and must be settled before rows come out", async () => {
    const joined = left.join(right, left.col("k").eq(right.col("k")));
    expect(await table(joined.drop(right.col("k")))).toEqual(matches);
    expect(await joined.count()).toBe(2);
    await expectFailure(joined.collect(), "COLUMN_EXISTS", 'both frames have a column "k"');
    await expectFailure(joined.select("k").schema(), "INVALID_ARGUMENT", "either side");
  });

  test.each([col("a.k").lt(col("b.k")), expr("a.k < b.k")])("a frame meets itself on %s", async (condition) => {
    const pairs = left.alias("a").join(left.alias("b"), condition).select("a.*", col("b.v").alias("other"));
    expect(await table(pairs)).toEqual([[1, "r", "p"]]);
  });

  test("a source that can be read only once can be used twice", async () => {
    const engine = createEngine();
    const moved = engine.fromArrow(left.batches());
    expect(await table(moved.union(moved).join(moved, "v").agg(count()))).toEqual([[6]]);
    await expectFailure(() => moved.join(left, "k"), "INVALID_ARGUMENT", "different engines");
    await engine.close();
  });
});

describe("union", () => {
  test("goes by position, and widens types", async () => {
    expect(await table(left.limit(1).union(left.select(lit(0.5), "v").limit(1)))).toEqual([
      [2, "p"],
      [0.5, "p"],
    ]);
    await expectFailure(left.union(left.select(lit(true), "v")).schema(), "WRONG_TYPE", '"k"');
  });

  test("by name fills in only when asked", async () => {
    await expectFailure(left.unionByName(right).schema(), "COLUMN_NOT_FOUND", '"v", "w"');
    const both = left.limit(1).unionByName(right.select("w", "k").limit(1), { allowMissingColumns: true });
    expect(await table(both)).toEqual([
      [2, "p", null],
      [3, null, "x"],
    ]);
  });
});

test("dropDuplicates and distinct keep the first rows, in order", async () => {
  expect(await table(readings.dropDuplicates("k"))).toEqual([
    ["b", 2, 4.5],
    ["a", 3, null],
    [null, 1, NaN],
  ]);
  expect(await table(readings.union(readings).distinct())).toEqual(await table(readings));
});

test("null and NaN are both missing", async () => {
  expect(await table(readings.na.fill(-1.5).na.fill({ k: "?" }).limit(3))).toEqual([
    ["b", 2, 4.5],
    ["a", 3, -1.5],
    ["?", 1, -1.5],
  ]);
  const { na } = readings;
  const kept = [na.drop(), na.drop(["k"]), na.drop("all", ["k", "x"]), na.drop({ thresh: 2 }), na.drop(1)];
  expect(await Promise.all(kept.map((frame) => frame.count()))).toEqual([3, 4, 4, 4, 5]);
});

test("randomSplit puts each row in one part", async () => {
  const numbers = Array.from({ length: 2000 }, (_, n) => n);
  const parts = fromRows(numbers.map((n) => ({ n }))).randomSplit([3, 0, 1], 7);
  const [most, none, rest] = await Promise.all(parts.map(async (part) => (await table(part)).flat() as number[]));
  expect(none).toEqual([]);
  expect(most.length / numbers.length).toBeCloseTo(0.75, 1);
  expect([...most, ...rest].sort((a, b) => a - b)).toEqual(numbers);
});

test("generate makes rows only for an action that needs them, and its signal ends with the action", async () => {
  const signals: (AbortSignal | undefined)[] = [];
  const totals = left.generate({ schema: { rows: "int" } }, async function* (options) {
    signals.push(options.signal);
    yield { rows: [await left.count(options)] };
  });
  expect(await totals.columns()).toEqual(["rows"]);
  expect(await totals.filter("rows > 0").collect()).toEqual([{ rows: 3 }]);
  expect(signals.map((signal) => signal?.aborted)).toEqual([true]);
});
