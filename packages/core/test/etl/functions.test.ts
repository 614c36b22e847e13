import * as F from "@errant/core";
import { col, fromRows, lit } from "@errant/core";
import { expect, test } from "vitest";
import { expectFailure } from "../../../../test/support/failure.ts";
import { table } from "./support.ts";

const x = col("x");
const over = (values: unknown[], column: F.Column) => fromRows(values.map((x) => ({ x }))).select(column);
const moment = new Date("2024-02-29T13:45:59.987Z");

test.each<[F.Column, unknown[], unknown[]]>([
  [F.round(x, 2), [2.675, 1.005, -0.125, -0.001, NaN], [2.68, 1.01, -0.13, 0, NaN]],
  [F.round(x, -1), [15, -15, 14], [20, -20, 10]],
  [F.floor(x), [-0.5, 2.9, NaN], [-1, 2, 0]],
  [F.sqrt(x), [9, -1], [3, NaN]],
  [F.log(2, x), [8, 0, -1], [3, null, null]],
  [F.nanvl(x, lit(0)), [NaN, 2], [0, 2]],
  [x.isIn(1, 2), [1, 3], [true, false]],
  [x.isIn([1, null]), [1, 3], [true, null]],
  [x.between(1, 2), [1, 2, 3], [true, true, false]],
  [x.like("1\\%_"), ["1%a", "10a"], [true, false]],
  [F.trim(x), [" a\t "], ["a\t"]],
  [F.substring(x, -4, 2), ["abcde", "abc"], ["bc", "a"]],
  [F.split(x, ",+", 2), ["a,,b,c", "a"], [["a", "b,c"], ["a"]]],
  [F.regexpExtract(x, "(\\d+)'"), ["a12'", "b"], ["12", ""]],
  [F.regexpReplace(x, "(a)", "$1\\$"), ["aba"], ["a$ba$"]],
  [F.toTimestamp(x, "dd/MM/yy HH:mm"), ["02/01/99 03:04"], [new Date("2099-01-02T03:04Z")]],
  [
    x.tryCast("timestamp"),
    ["2022-07-02 03:00:00 Europe/Paris", "2022-01-02 12:00", "2022-01-02T03:04Z", "01-02-03"],
    [new Date("2022-07-02T01:00Z"), new Date("2022-01-02T12:00Z"), new Date("2022-01-02T03:04Z"), null],
  ],
  [F.dateTrunc("week", x), [moment], [new Date("2024-02-26T00:00Z")]],
  [F.dayOfWeek(x), [moment], [5]],
  [F.unixSeconds(x), [new Date(-500), new Date(1500)], [-1, 1]],
  [F.unixMicros(F.timestampMicros(x)), [1_700_000_000_000_001], [1_700_000_000_000_001]],
  [F.elementAt(x, -1), [[1, 2]], [2]],
  [F.explodeOuter(x), [[1, 2], []], [1, 2, null]],
])("%s, with null for null", async (column, values, expected) => {
  expect((await table(over([...values, null], column))).map(([value]) => value)).toEqual([...expected, null]);
});

test("greatest, least and coalesce pass over nulls", async () => {
  const choices = F.array(F.greatest(x, lit(2)), F.least(x, lit(2)), F.coalesce(x, lit(2)));
  expect(await table(over([NaN, null], choices))).toEqual([[[NaN, 2, NaN]], [[2, 2, 2]]]);
});

test("a map explodes into keys and values", async () => {
  expect(await over([new Map([["a", 1]])], F.posexplode(x)).collect()).toEqual([{ pos: 0, key: "a", value: 1 }]);
});

test("bad patterns and values are explained", async () => {
  await expectFailure(over(["a"], F.split(x, "(?<=a)")).schema(), "INVALID_ARGUMENT", "lookaround");
  await expectFailure(over(["a"], F.regexpExtract(x, "[(]a")).schema(), "INVALID_ARGUMENT", "no group 1");
  await expectFailure(over(["1 May"], F.toTimestamp(x, "yyyy")).collect(), "BAD_VALUE", '"1 May"', "tryToTimestamp");
});
