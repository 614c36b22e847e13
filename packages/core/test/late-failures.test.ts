// DuckDB ends a failed stream as if it were complete. No action may pass that on as a shorter result.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { col, createEngine, numbersOf, read } from "@errant/core";
import { beforeAll, describe, expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { duck } from "./support/duckdb.ts";

const scratch = scratchFolder();

beforeAll(async () => {
  const rows =
    "SELECT i AS id, CASE WHEN i = 2500000 THEN 'oops' ELSE (i % 9) || '.5' END AS level FROM range(2600000) t(i)";
  await duck(`COPY (${rows}) TO '${scratch("bad.csv")}'; COPY (${rows}) TO '${scratch("bad.parquet")}'`);
});

async function drain(batches) {
  for await (const batch of batches) void batch;
}

const ACTIONS = {
  count: (df) => df.count(),
  collect: (df) => df.filter(col("level").gt(8).or(col("id").eq(1))).collect(),
  toArrow: (df) => df.toArrow(),
  batches: (df) => drain(df.batches()),
  show: (df) => df.orderBy(col("level").desc()).show(),
  cache: (df) => df.cache().count(),
  "an ordered function": (df) =>
    df
      .mapBatches({ reads: ["id"], adds: { y: "long" }, ordered: true }, (batch) => ({ y: batch.getChild("id") }))
      .count(),
  series: async (df) => {
    for await (const { batches } of df.series({ orderBy: "id", reads: ["level"] })) await drain(batches);
  },
};

describe.each([
  ["stray text in a CSV file", () => read.csv(scratch("bad.csv"))],
  ["a failed cast", () => read.parquet(scratch("bad.parquet")).withColumn("level", col("level").cast("double"))],
])("%s at row 2,500,000", (title, frame) => {
  test.each(Object.keys(ACTIONS))("fails %s", (name) =>
    expectFailure(ACTIONS[name](frame()), "BAD_VALUE", "level", "oops"),
  );

  test.each(["csv", "parquet", "json", "arrow"])("fails write.%s, and leaves only the earlier file", async (format) => {
    const folder = scratch(title, format);
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/out`, "earlier");
    await expectFailure(frame().write[format](`${folder}/out`, { mode: "overwrite" }), "BAD_VALUE", "level", "oops");
    expect([readdirSync(folder), readFileSync(`${folder}/out`, "utf8")]).toEqual([["out"], "earlier"]);
  });
});

/** A frame that calls `onRow` once its action is well under way. */
function midway(reader, onRow) {
  return reader.parquet(scratch("bad.parquet")).mapBatches({ reads: ["id"], adds: { y: "double" } }, (batch) => {
    const ids = numbersOf(batch, "id");
    if (ids.includes(300_000)) onRow();
    return { y: ids };
  });
}

test.each(["count", "toArrow", "batches"])("a function that throws late fails %s with its own error", async (name) => {
  const cause = new Error("sensor table is gone");
  const df = midway(read, () => {
    throw cause;
  });
  expect((await expectFailure(ACTIONS[name](df), "FUNCTION_FAILED", cause.message)).cause).toBe(cause);
});

test.each(["csv", "parquet", "json", "arrow"])("a cancelled write.%s leaves only the earlier file", async (format) => {
  const [folder, controller] = [scratch("cancelled", format), new AbortController()];
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/out`, "earlier");
  const df = midway(read, () => controller.abort());
  await expectFailure(df.write[format](`${folder}/out`, { mode: "overwrite", signal: controller.signal }), "ABORTED");
  expect([readdirSync(folder), readFileSync(`${folder}/out`, "utf8")]).toEqual([["out"], "earlier"]);
});

test("closing an engine stops its actions and removes what it spilled", async () => {
  const engine = createEngine({ tempDir: scratch("spill"), memoryLimit: "128MB" });
  await engine.read
    .parquet(scratch("bad.parquet"))
    .select([1, 2, 3, 4, 5, 6, 7, 8].map((factor) => col("id").divide(factor)))
    .cache()
    .count();
  expect(readdirSync(scratch("spill"))).toHaveLength(1);
  await expectFailure(drain(midway(engine.read, () => void engine.close()).batches()), "ENGINE_CLOSED");
  await engine.close();
  expect(readdirSync(scratch("spill"))).toEqual([]);
  await expectFailure(engine.fromRows([]).count(), "ENGINE_CLOSED");
});

test("leaving a stream early frees the engine for more", async () => {
  const df = midway(read, () => {});
  for (let round = 0; round < 8; round++) for await (const batch of df.batches()) if (batch.numRows > 0) break;
  expect(await df.count()).toBe(2_600_000);
});

test("progress rises, and ends at 1", async () => {
  const fractions = [];
  const slow = read.parquet(scratch("bad.parquet")).mapBatches({ reads: ["id"], adds: { y: "double" } }, (batch) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    return { y: numbersOf(batch, "id") };
  });
  await slow.write.parquet(scratch("progress.parquet"), {
    onProgress: ({ fraction }) => fractions.push(fraction ?? 0),
  });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.filter((fraction) => fraction > 0 && fraction < 1).length).toBeGreaterThan(1);
  expect(fractions.at(-1)).toBe(1);
});
