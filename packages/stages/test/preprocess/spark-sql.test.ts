import { expect, test } from "vitest";
import { expectFailure } from "../../../../test/support/failure.ts";
import { fromSparkSql } from "../../src/preprocess/spark/translate-sql.ts";

test.each([
  [
    "SELECT `a``\"b`, \"it's\", 'x\\'/y' -- note\nFROM __THIS__ t;",
    `SELECT "a\`""b", 'it''s', 'x''/y' FROM __THIS__ t`,
  ],
  ["a / -t.b * c", "a / nullif(- t.b, 0) * c"],
  [
    "a/sum(b) OVER (ORDER BY c, d DESC ROWS 2 PRECEDING)",
    "a / nullif(sum(b) OVER (ORDER BY c NULLS FIRST, d DESC ROWS 2 PRECEDING), 0)",
  ],
  ["log(a) + 2D", "ln(nullif(greatest(a, 0), 0)) + CAST(2 AS DOUBLE)"],
  ["cast(a + 1 as int)", "CAST(trunc(CAST(a + 1 AS DOUBLE)) AS INT)"],
])("respells %s", (spark, duckdb) => {
  expect(fromSparkSql(spark)).toBe(duckdb);
});

test.each([
  ["dayofweek(t)", "the function dayofweek"],
  ["round(a, 2)", "round with 2 arguments"],
  ["a[0]", '"["'],
  ["a ^ b", '"^"'],
  ["cast(t as long)", "a cast to LONG"],
  ["'a\\_'", "a backslash"],
  ["'it''s'", "side by side"],
  ["a / CASE WHEN b THEN 1 END", "CASE"],
])("refuses %s by name", async (expression, name) => {
  await expectFailure(() => fromSparkSql(`SELECT ${expression} FROM __THIS__`), "UNSUPPORTED", name, "SQLTransformer");
});
