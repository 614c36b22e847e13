import { col, createEngine, numbersOf } from "@errant/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { duck } from "./support/duckdb.ts";
import { digestOf } from "./support/parquet.ts";

const scratch = scratchFolder();
const input = scratch("in.parquet");
const engine = createEngine({ threads: 2, memoryLimit: "256MB" });
afterAll(() => engine.close());

// pyarrow's default size. One row group takes about 340 MB once it is decoded.
beforeAll(() => {
  const sensors = Array.from({ length: 40 }, (_, index) => `(i // 4096 + ${index})::DOUBLE AS s${index}`);
  return duck(`COPY (SELECT i, ${sensors.join(", ")} FROM range(1100000) t(i)) TO '${input}' (ROW_GROUP_SIZE 1048576)`);
});

test("a file whose row groups are larger than the memory limit is written whole and in order", async () => {
  const { rows } = await engine.read.parquet(input).write.parquet(scratch("copy.parquet"));
  expect([rows, await digestOf(scratch("copy.parquet"))]).toEqual([1_100_000, await digestOf(input)]);
});

test("so is one that goes through a batch function and a filter", async () => {
  await engine.read
    .parquet(input)
    .mapBatches({ reads: ["s1"], adds: { same: "double" } }, (batch) => ({ same: numbersOf(batch, "s1") }))
    .filter(col("i").geq(5))
    .write.parquet(scratch("mapped.parquet"));
  const sql = `SELECT count(*)::INT AS kept FROM read_parquet('${scratch("mapped.parquet")}', file_row_number = true)
    WHERE same = s1 AND i = file_row_number + 5`;
  expect(await duck(sql)).toEqual([{ kept: 1_099_995 }]);
});
