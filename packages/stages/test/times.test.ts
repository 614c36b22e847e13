import { writeFile } from "node:fs/promises";
import { col, concat, fromRows, lit, read, toTimestamp } from "@errant/core";
import { Resample } from "@errant/stages";
import { expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { minute, START, valuesOf } from "./support.ts";

const scratch = scratchFolder();
const timesOf = (df) => valuesOf(new Resample({ step: "1 ms" }).transform(df), "timestamp");
const frameOf = (...times) => fromRows(times.map((timestamp) => ({ timestamp })));

test.each([Number, String, BigInt])("counts since 1970 are told apart by size (%#)", async (written) => {
  const counts = [1n, 1000n, 1_000_000n, 1_000_000_000n].map(
    (perSecond, row) => BigInt(minute(row) / 1000) * perSecond,
  );
  expect(await timesOf(frameOf(...counts.map((count) => written(count))))).toEqual([0, 1, 2, 3].map(minute));
});

test.each([20240101, 202401011200, 20240101120000, "20240101", "20240101120000"])("%j is refused", async (digits) => {
  await expectFailure(timesOf(frameOf(digits)), "BAD_VALUE", `${digits}`);
});

test("the recipe for a date's digits works", async () => {
  const df = fromRows([{ day: 20240101 }]).withColumn("timestamp", toTimestamp(col("day").cast("string"), "yyyyMMdd"));
  expect(await timesOf(df)).toEqual([new Date(START)]);
});

test.each(["2024-01-13,00:05:00", "13.01.2024,00:05"])("the recipe for two columns works on %s", async (line) => {
  await writeFile(scratch("two.csv"), `date,time,x\n${line},1\n`);
  const df = read.csv(scratch("two.csv")).withColumn("timestamp", concat("date", lit(" "), "time"));
  expect(await timesOf(df)).toEqual([new Date("2024-01-13T00:05:00Z")]);
  expect(await valuesOf(new Resample({ step: "1 hour" }).transform(df), "time")).toEqual(["00:05:00"]);
});
