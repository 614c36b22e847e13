import { writeFileSync } from "node:fs";
import { col, createEngine, sum } from "@errant/core";
import { tableFromArrays } from "apache-arrow";
import { afterAll, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.ts";

const scratch = scratchFolder();
const engine = createEngine({ threads: 2, memoryLimit: "256MB" });
afterAll(() => engine.close());

test("a cache keeps the notes on its own files, through other caches too", async () => {
  const open = (name) => {
    writeFileSync(scratch(name), `a,b\n${"1,2.5\n".repeat(9)}1,oops\n`);
    return engine.read.csv(scratch(name), { mode: "DROPMALFORMED" });
  };
  const inner = open("own.csv").cache();
  expect(await open("other.csv").union(inner).count()).toBe(18);
  const outer = inner.select("a").cache();
  await outer.count();
  for (const frame of [inner, outer])
    expect(await frame.notes()).toEqual([expect.stringMatching(/^Dropped 1 bad row.*own\.csv.*oops/)]);
});

test("aliases and a frame's col() reach through a cache, when it fills and later", async () => {
  const [a, b] = [engine.fromRows([{ k: 1, v: 1 }]), engine.fromRows([{ k: 1, v: 2 }])];
  const cases = [
    [a.alias("a").cache().drop(col("a.v")), { k: 1 }],
    [a.alias("a").join(b.alias("b"), "k").cache().select("b.v"), { v: 2 }],
    [
      a
        .cache()
        .join(b, a.col("k").eq(b.col("k")))
        .select(a.col("v")),
      { v: 1 },
    ],
    [a.join(b, "k").cache().cache().drop(a.col("v")), { k: 1, v: 2 }],
  ];
  for (const [frame, row] of [...cases, ...cases]) expect(await frame.collect()).toEqual([row]);
});

test("a cache of 1,000 columns fits in a small memory limit", async () => {
  const columns = Array.from({ length: 1000 }, (_, at) => [`s${at}`, new Float64Array(5000).fill(at)]);
  const df = engine.fromArrow(tableFromArrays(Object.fromEntries(columns))).cache();
  const sums = await df.agg(["s0", "s31", "s32", "s999"].map((name) => sum(name).alias(name))).collect();
  expect(sums).toEqual([{ s0: 0, s31: 155_000, s32: 160_000, s999: 4_995_000 }]);
});

test("a wide cache keeps every column's place, type and nulls", async () => {
  const makers = [
    (n) => n + 0.5,
    (n) => `text ${n}`,
    (n) => n % 3 === 0,
    (n) => new Date(n * 1000),
    (n) => BigInt(n) + 2n ** 60n,
    (n) => [n + 0.5, NaN],
    (n) => ({ inner: n + 0.5 }),
  ];
  const cell = (row, at) => ((row + at) % 4 === 0 ? null : makers[at % makers.length](row * 1000 + at));
  const rows = Array.from({ length: 5 }, (_, row) =>
    Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`c${at}`, cell(row, at)])),
  );
  const df = engine.fromRows(rows);
  const cached = df.cache();
  expect(await cached.collect()).toEqual(await df.collect());
  expect(String((await cached.schema()).fields)).toBe(String((await df.schema()).fields));
  expect(await cached.filter(col("c7").gt(2000)).select("c8").collect()).toEqual(
    rows.slice(2).map(({ c8 }) => ({ c8 })),
  );
});
