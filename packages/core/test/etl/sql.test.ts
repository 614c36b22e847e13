import { writeFileSync } from "node:fs";
import { expr, slotNamesOf, sql, vector } from "@errant/core";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../../../../test/support/failure.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { readings, table } from "./support.ts";

const file = scratchFolder()("other.csv");
writeFileSync(file, "n\n1\n");

test("a query keeps the input's order where it can, and is sorted where it cannot", async () => {
  expect(await table(sql("SELECT t FROM r WHERE k IS NOT NULL; -- all", { r: readings }))).toEqual([
    [2],
    [3],
    [1],
    [3],
  ]);
  expect(await table(sql("SELECT k, count(*) FROM r GROUP BY k", { r: readings }))).toEqual([
    [null, 1],
    ["a", 3],
    ["b", 1],
  ]);
});

test("a vector passes through", async () => {
  const { fields } = await sql("SELECT * FROM r", { r: readings.select(vector("t", "x").alias("v")) }).schema();
  expect(slotNamesOf(fields[0])).toEqual(["t", "x"]);
});

test("selectExpr and expr take windows and aggregates", async () => {
  const totals = readings.selectExpr("t", 'count(*) OVER (ORDER BY t) AS "so far"').limit(2);
  expect(await totals.collect()).toEqual([
    { t: 2, "so far": 3 },
    { t: 3, "so far": 5 },
  ]);
  expect(await readings.selectExpr("max(t) AS top").count()).toBe(1);
  expect(await table(readings.groupBy("k").agg(expr("max(t)").plus(1)))).toEqual([
    [null, 2],
    ["a", 4],
    ["b", 3],
  ]);
});

test.each([
  ["SELECT 1; SELECT 2", "INVALID_ARGUMENT", "exactly one SELECT"],
  ["CREATE TABLE t AS SELECT 1", "INVALID_ARGUMENT", "exactly one SELECT"],
  ["SELEC 1", "INVALID_ARGUMENT", "syntax error"],
  ["SELECT * FROM rr", "INVALID_ARGUMENT", 'Did you mean "r"'],
  ["SELECT kk FROM r", "COLUMN_NOT_FOUND", 'Did you mean "k"'],
])("%s is refused", async (query, code, message) => {
  await expectFailure(sql(query, { r: readings }).schema(), code, message);
});

describe("a confined query", () => {
  test("may use its frames, its own clauses and made-up rows", async () => {
    const query = `WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 2), d AS (FROM R)
      SELECT count(*) FROM c, d, range(3)`;
    expect(await table(sql(query, { r: readings }, { confined: true }))).toEqual([[30]]);
  });

  test.each([
    `SELECT * FROM '${file}'`,
    `SELECT (SELECT n FROM read_csv('${file}')) FROM r`,
    `WITH "${file}" AS (FROM "${file}") FROM "${file}"`,
    `SELECT * FROM (WITH "${file}" AS (SELECT 1) SELECT 1), "${file}"`,
    "SELECT * FROM query('SELECT 1')",
    "SELECT * FROM information_schema.tables",
    "SELECT * FROM (SHOW TABLES)",
    "SELECT current_setting('threads')",
  ])("refuses what a free one may do: %#", async (query) => {
    await sql(query, { r: readings }).count();
    await expectFailure(sql(query, { r: readings }, { confined: true }).schema(), "INVALID_ARGUMENT", 'only "r"');
  });
});
