import { col, fromRows, Pipeline, slotNamesOf } from "@errant/core";
import { OneHotEncoder, PCA, StandardScaler, StringIndexer, VectorAssembler } from "@errant/stages";
import { expect, test } from "vitest";
import { describeConformance } from "../../../../test/support/conformance.ts";
import { expectFailure } from "../../../../test/support/failure.ts";
import { range, valuesOf } from "../support.ts";

const columns = { inputCol: "x", outputCol: "y" };
const column = (values, type = "string") =>
  fromRows(
    values.map((x) => ({ x })),
    { x: type },
  );
const indexer = (df, params = {}) => new StringIndexer({ ...columns, ...params }).fit(df);
const encoded = async (fitted, values, params = {}) => {
  const model = await new OneHotEncoder({ ...columns, ...params }).fit(column(fitted, "double"));
  return valuesOf(model.transform(column(values, "double")), "y");
};

for (const handleInvalid of ["skip", "keep"]) {
  describeConformance(`StringIndexer (${handleInvalid})`, {
    create: () => new StringIndexer({ inputCols: ["s", "n"], outputCols: ["i", "j"], handleInvalid }),
    rows: range(20, (row) => ({ s: ["a", "it's", "", null, "a"][row % 5], n: row % 3 })),
  });
}

describeConformance("OneHotEncoder", {
  create: () => new OneHotEncoder({ inputCols: ["i", "j"], outputCols: ["v", "w"] }),
  rows: range(20, (row) => ({ i: row % 4, j: row % 3 })),
});

test("StringIndexer breaks ties in rising order, in both directions", async () => {
  const df = column(["c", "d", "d", "b", "a", "a", null]);
  const orders = { frequencyDesc: "adbc", frequencyAsc: "bcad", alphabetAsc: "abcd", alphabetDesc: "dcba" };
  for (const [stringOrderType, labels] of Object.entries(orders))
    expect((await indexer(df, { stringOrderType })).labels).toEqual([...labels]);
});

test("StringIndexer refuses, skips or keeps a null and an unseen label", async () => {
  const model = await indexer(column(["a", "b"]));
  const later = column(["b", "new", null]);
  await expectFailure(model.transform(later).collect(), "BAD_VALUE", '"new"', "handleInvalid");
  expect(await valuesOf(model.transform(later, { handleInvalid: "skip" }), "y")).toEqual([1]);
  expect(await model.transform(later, { handleInvalid: "skip" }).count()).toBe(1);
  expect(await valuesOf(model.transform(later, { handleInvalid: "keep" }), "y")).toEqual([1, 2, 2]);
});

test("StringIndexer takes a whole number as the same label in an integer and a double column", async () => {
  const values = [1, 20_000_000];
  const [ofDoubles, ofInts] = [await indexer(column([...values, NaN], "double")), await indexer(column(values, "int"))];
  expect([ofDoubles.labels, ofInts.labels]).toEqual([
    ["1.0", "2.0E7"],
    ["1", "20000000"],
  ]);
  expect(await valuesOf(ofDoubles.transform(column(values, "int")), "y")).toEqual([0, 1]);
  expect(await valuesOf(ofInts.transform(column(values, "double")), "y")).toEqual([0, 1]);
  await expectFailure(ofInts.transform(column(["1.0"])).collect(), "BAD_VALUE", '"1.0"');
});

test("StringIndexer suggests a column when fitting, and its model passes over an absent one", async () => {
  await expectFailure(indexer(column(["a"]), { inputCol: "xx" }), "COLUMN_NOT_FOUND", 'Did you mean "x"');
  expect(await (await indexer(column(["a"]))).transform(fromRows([{ z: 1 }])).collect()).toEqual([{ z: 1 }]);
});

test("OneHotEncoder drops the last category, which under keep is the invalid one", async () => {
  expect(await encoded([0, 2], [0, 1, 2, null])).toEqual([[1, 0], [0, 1], [0, 0], null]);
  expect(await encoded([0, 1], [1, 5, -1], { handleInvalid: "keep" })).toEqual([
    [0, 1],
    [0, 0],
    [0, 0],
  ]);
  expect(await encoded([0, 1], [5], { handleInvalid: "keep", dropLast: false })).toEqual([[0, 0, 1]]);
});

test("OneHotEncoder names what is wrong", async () => {
  await expectFailure(encoded([0, 1], [2]), "BAD_VALUE", '"x" holds 2', '"keep"');
  await expectFailure(encoded([0, 1.5], [], { handleInvalid: "keep" }), "BAD_VALUE", "1.5");
  await expectFailure(encoded([0], []), "NOT_ENOUGH_DATA", "dropLast");
  await expectFailure(encoded([1e9], []), "LIMIT_EXCEEDED", '"x"');
  await expectFailure(new OneHotEncoder(columns).fit(column(["a"])), "WRONG_TYPE", "StringIndexer");
});

test("labels reach the slots of a pipeline's last vector, also those that a filter removed", async () => {
  const df = fromRows(range(9, (row) => ({ x: ["idle", "run", "stop"][row % 3], heat: row })));
  const stages = [
    new StringIndexer(columns),
    new OneHotEncoder({ inputCol: "y", outputCol: "mode", dropLast: false }),
    new VectorAssembler({ inputCols: ["heat", "mode"], handleInvalid: "keep" }),
    new StandardScaler({ inputCol: "features", outputCol: "scaled" }),
    new PCA({ inputCol: "scaled", outputCol: "reduced", k: 3 }),
  ];
  const model = await new Pipeline({ stages }).fit(df);
  const { fields } = await model.transform(df).schema();
  expect(slotNamesOf(fields.at(-2))).toEqual(["heat", "mode_idle", "mode_run", "mode_stop"]);
  const idle = model.stages[0].transform(df).filter(col("y").eq(0));
  expect((await stages[1].fit(idle)).categorySizes).toEqual([3]);
});
