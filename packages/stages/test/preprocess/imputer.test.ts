import { fromRows } from "@errant/core";
import { Imputer } from "@errant/stages";
import { expect, test } from "vitest";
import { describeConformance } from "../../../../test/support/conformance.ts";
import { expectFailure } from "../../../../test/support/failure.ts";
import { range, valuesOf } from "../support.ts";

const column = (values, type = "double") =>
  fromRows(
    values.map((x) => ({ x })),
    { x: type },
  );
const filled = async (df, params = {}) =>
  valuesOf((await new Imputer({ inputCol: "x", outputCol: "y", ...params }).fit(df)).transform(df), "y");

for (const strategy of ["mean", "median", "mode"]) {
  describeConformance(`Imputer (${strategy})`, {
    create: () => new Imputer({ strategy, inputCols: ["a.b", "count"], outputCols: ["filled", "count"] }),
    rows: range(20, (row) => ({ "a.b": row % 4 ? Math.sin(row) : NaN, count: row % 3 ? row % 7 : null })),
    schema: { "a.b": "double", count: "int" },
  });

  test(`${strategy} refuses a column without values`, async () => {
    await expectFailure(filled(column([null, NaN]), { strategy }), "NOT_ENOUGH_DATA", 'no values in "x"');
  });
}

test("fills null and NaN with the mean, the lower median or the smallest mode", async () => {
  const df = column([null, NaN, 9, 9, 1, 1, 2, 8]);
  expect(await filled(df)).toEqual([5, 5, 9, 9, 1, 1, 2, 8]);
  expect((await filled(df, { strategy: "median" }))[0]).toBe(2);
  expect((await filled(df, { strategy: "mode" }))[0]).toBe(1);
});

test("NaN stays when another value marks the gaps", async () => {
  expect(await filled(column([-999, null, NaN, 1, 2]), { missingValue: -999 })).toEqual([1.5, 1.5, NaN, 1, 2]);
  expect(new Imputer().setFromText("missingValue", "NaN").getMissingValue()).toBeNaN();
  await expectFailure(() => new Imputer().setFromText("missingValue", "none"), "INVALID_PARAM", '"none"');
});

test("integers stay integers, with every digit", async () => {
  expect(await filled(column([null, -1, -2, -2], "int"))).toEqual([-1, -1, -2, -2]);
  expect((await filled(column([2n ** 60n + 1n, null], "long")))[0]).toBe(2n ** 60n + 1n);
});

test("shows its surrogates, and names an unset output as Spark does", async () => {
  const imputer = new Imputer({ inputCol: "x" });
  const model = await imputer.fit(column([1, 2]));
  expect(await model.surrogateDF.collect()).toEqual([{ x: 1.5 }]);
  expect(await model.transform(column([1])).columns()).toEqual(["x", `${imputer.uid}__output`]);
});

test("names what is wrong", async () => {
  await expectFailure(filled(column(["a"], "string")), "WRONG_TYPE", "Imputer", "cast");
  await expectFailure(filled(column([1]), { inputCol: "xx" }), "COLUMN_NOT_FOUND", 'Did you mean "x"');
  await expectFailure(filled(column([1]), { inputCols: ["x"] }), "INVALID_PARAM", "not both");
  await expectFailure(new Imputer({ inputCols: ["x"] }).fit(column([1])), "INVALID_PARAM", "has 0 for 1");
});

test("fills a later column that has no values, and so was read as text", async () => {
  const model = await new Imputer({ inputCol: "x", outputCol: "x" }).fit(column([1, 2]));
  expect(await model.transform(fromRows([{ x: null }])).collect()).toEqual([{ x: 1.5 }]);
  expect(await model.transform(column([], "string")).collect()).toEqual([]);
  await expectFailure(model.transform(column([null, "off"], "string")).collect(), "WRONG_TYPE", '"x"', '"off"');
});
