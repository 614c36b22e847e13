import { writeFileSync } from "node:fs";
import { col, expr, fromArrow, fromRows, read, typeName } from "@errant/core";
import * as arrow from "apache-arrow";
import { expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";

const scratch = scratchFolder();

test("a sum of 400 whole-number columns is worked out", async () => {
  const names = Array.from({ length: 400 }, (_, index) => `c${index}`);
  const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
  const total = names.map((name) => col(name)).reduce((sum, term) => sum.plus(term));
  expect(
    await fromRows([each(2)], each("int"))
      .select(total.alias("total"))
      .collect(),
  ).toEqual([{ total: 800 }]);
});

test("a sum of two columns has the type that DuckDB gives it", async () => {
  const types = ["byte", "short", "int", "long", "float", "double"];
  const named = (value) => Object.fromEntries(types.map((type) => [`a_${type}`, value ?? type]));
  const df = fromRows([named(1)], named());
  const pairs = types.flatMap((left) => types.map((right) => [`a_${left}`, `a_${right}`]));
  const typesOf = async (sum) =>
    (await df.select(pairs.map((pair) => sum(...pair).alias(pair.join()))).schema()).fields.map(({ type }) =>
      typeName(type),
    );
  expect(await typesOf((left, right) => col(left).plus(col(right)))).toEqual(
    await typesOf((left, right) => expr(`${left} + ${right}`)),
  );
});

test("a duration of 400 years is refused, not wrapped round", () => {
  const span = arrow.vectorFromArray([400n * 365n * 86_400n], new arrow.DurationSecond());
  return expectFailure(() => fromArrow(new arrow.Table({ span })).collect(), "BAD_VALUE", '"span"', "too large");
});

test("a huge JSON object is past a limit, not damaged", () => {
  writeFileSync(scratch("huge.json"), `{"text": "${"x".repeat(40 * 2 ** 20)}"}\n`);
  return expectFailure(read.json(scratch("huge.json")).collect(), "LIMIT_EXCEEDED", "16MB");
});
