import { readFileSync, writeFileSync } from "node:fs";
import { array, col, explode, lit, numbersOf, read, vector, when } from "@errant/core";
import { beforeAll, expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { duck } from "./support/duckdb.ts";
import { codecOf, digestOf } from "./support/parquet.ts";

const scratch = scratchFolder();
const input = scratch("in.parquet");

// Errant writes snappy unless told otherwise, so a column that is still gzip was copied.
beforeAll(() =>
  duck(
    `COPY (SELECT 'text ' || i AS s, nullif(i % 7, 0) / 2 AS x FROM range(300000) t(i)) TO '${input}' (COMPRESSION gzip)`,
  ),
);

test.each([
  [
    "added columns",
    "GZIP",
    (df) =>
      df
        .mapBatches({ reads: ["x"], adds: { y: "double" } }, (batch) => ({ y: numbersOf(batch, "x") }))
        .withColumn("v", vector("x", "y"))
        .withColumn("k", lit("a")),
  ],
  ["a changed column", "SNAPPY", (df) => df.withColumn("x", col("x").plus(1)).withColumn("k", lit(1))],
  ["a dropped column", "SNAPPY", (df) => df.drop("x").withColumn("k", lit(1))],
  ["sorted rows", "SNAPPY", (df) => df.orderBy("x").withColumn("k", col("x"))],
  ["exploded rows", "SNAPPY", (df) => df.withColumn("k", explode(when(col("x").isNotNull(), array(col("x")))))],
])("with %s the input's pages are %s, and the file holds what a plain write would", async (name, codec, steps) => {
  const [quick, plain] = ["quick", "plain"].map((kind) => scratch(`${name} ${kind}.parquet`));
  const df = steps(read.load(input));
  expect(await df.write.parquet(quick)).toEqual(await df.write.parquet(plain, { compression: "snappy" }));
  expect(await codecOf(quick, "s")).toEqual([codec]);
  expect(await digestOf(quick)).toEqual(await digestOf(plain));
  expect((await read.load(quick).schema()).fields).toEqual((await read.load(plain).schema()).fields);
});

test("damage in a column that only passes through is found", async () => {
  writeFileSync(scratch("holed.parquet"), readFileSync(input).fill(0xff, 5000, 9000));
  const df = read.load(scratch("holed.parquet")).withColumn("y", col("x").plus(1));
  await expectFailure(df.write.parquet(scratch("none.parquet")), "BAD_FILE", "holed.parquet");
});
