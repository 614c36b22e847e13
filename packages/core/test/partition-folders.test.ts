import { readdirSync, writeFileSync } from "node:fs";
import { col, fromRows, read } from "@errant/core";
import { expect, test } from "vitest";
import { startAzurite } from "../../../test/support/azurite.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { duck } from "./support/duckdb.ts";

const { first: account } = await startAzurite();
const scratch = scratchFolder();
const machines = ["a", "../up/50% 'b'=c", null, "NULL"];
const rows = Array.from({ length: 40 }, (_, id) => ({
  id,
  machine: machines[id % 4],
  day: new Date(Date.UTC(2024, 0, 1 + (id % 3))),
}));
const df = fromRows(rows, { id: "long", machine: "string", day: "date" });

test("writes a folder for each value, which DuckDB and Errant read back", async () => {
  expect((await df.write.partitionBy("machine", "day").parquet(scratch("x=1/out"))).rows).toBe(40);
  expect(readdirSync(scratch("x=1"))).toEqual(["out"]);
  expect(readdirSync(scratch("x=1/out"))).toEqual(
    expect.arrayContaining(["_SUCCESS", "machine=a", "machine=__HIVE_DEFAULT_PARTITION__"]),
  );
  expect(await read.load(scratch("x=1/out")).orderBy("id").collect()).toEqual(rows);
  const theirs = await duck(
    `SELECT id::INT id, machine FROM '${scratch("x=1/out/*/*/*.parquet")}' WHERE id < 2 ORDER BY id`,
  );
  expect(theirs).toEqual(rows.slice(0, 2).map(({ id, machine }) => ({ id, machine })));
  expect(await read.load(scratch("x=1/out/machine=a")).columns()).toEqual(["id", "day"]);
});

test("keeps the order of rows within a partition", async () => {
  await duck(`COPY (SELECT i, i % 2 AS odd FROM range(700000) t(i)) TO '${scratch("long.parquet")}'`);
  await read.load(scratch("long.parquet")).write.parquet(scratch("long"), { partitionBy: "odd" });
  const odd = (await read.load(scratch("long")).filter(col("odd").eq(1)).toArrow()).getChild("i").toArray();
  expect([odd.length, odd.findIndex((value, row) => value !== BigInt(row * 2 + 1))]).toEqual([350_000, -1]);
});

test.each(["a local folder", "wasbs", "http"])("replaces %s whole or not at all", async (kind) => {
  const isLocal = kind === "a local folder";
  const target = isLocal ? scratch("twice") : (await account.newContainer()).url("out", kind);
  const access = isLocal ? {} : { connectionString: account.connectionString };
  const write = (frame, mode) => frame.write.partitionBy("machine").parquet(target, { mode, ...access });
  const stored = () => read.parquet(target, access).orderBy("id").collect();
  await write(df);
  await expectFailure(write(df), "TARGET_EXISTS", "overwrite");
  await expectFailure(write(df.withColumn("bad", col("machine").cast("int")), "overwrite"), "BAD_VALUE");
  expect(await stored()).toEqual(rows);
  await write(df.limit(1), "overwrite");
  expect(await stored()).toEqual(rows.slice(0, 1));
  await write(df.limit(0), "overwrite");
  expect(await stored()).toEqual([]);
});

test("refuses other folders, formats and keys", async () => {
  writeFileSync(scratch("notes.txt"), "mine");
  await expectFailure(df.write.partitionBy("day").mode("overwrite").parquet(scratch()), "TARGET_EXISTS", "left alone");
  await expectFailure(df.write.partitionBy("day").csv(scratch("no")), "UNSUPPORTED", "Parquet");
  await expectFailure(df.write.partitionBy("dya").parquet(scratch("no")), "COLUMN_NOT_FOUND", '"day"');
  await expectFailure(df.select("day").write.partitionBy("day").parquet(scratch("no")), "INVALID_ARGUMENT", "not all");
});
