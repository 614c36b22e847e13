import { col, fromRows, slotNamesOf } from "@errant/core";
import { VectorAssembler } from "@errant/stages";
import { expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";

const schema = { "a.x": "double", n: "int", on: "boolean", v: "vector(2)" };
const inputCols = Object.keys(schema);
const clean = { "a.x": Infinity, n: 2, on: true, v: [3, NaN] };
const faulty = [
  { ...clean, "a.x": NaN },
  { ...clean, n: null },
  { ...clean, v: null },
];
const vectors = async (rows, params = {}, types = schema) =>
  (await new VectorAssembler({ inputCols, ...params }).transform(fromRows(rows, types)).collect()).map(
    (row) => row.features,
  );

for (const handleInvalid of ["skip", "keep"]) {
  describeConformance(`VectorAssembler (${handleInvalid})`, {
    create: () => new VectorAssembler({ inputCols, handleInvalid }),
    rows: [clean, ...faulty, clean],
    schema,
  });
}

test("joins numbers, booleans and vectors, and names the slots", async () => {
  expect(await vectors([clean])).toEqual([[Infinity, 2, 1, 3, NaN]]);
  const first = new VectorAssembler({ inputCols: ["a.x", "v"], outputCol: "w" }).transform(fromRows([clean], schema));
  const { fields } = await new VectorAssembler({ inputCols: ["n", "w"] }).transform(first).schema();
  expect(slotNamesOf(fields.at(-1))).toEqual(["n", "w_a.x", "w_v_0", "w_v_1"]);
});

test("error names the column and what it holds", async () => {
  await expectFailure(vectors([clean, faulty[0]]), "BAD_VALUE", '"a.x" holds NaN', "handleInvalid");
  await expectFailure(vectors([clean, faulty[1]]), "BAD_VALUE", '"n" holds a null');
  await expectFailure(
    new VectorAssembler({ inputCols }).transform(fromRows(faulty.slice(2), schema)).count(),
    "BAD_VALUE",
    '"v" holds a null',
  );
});

test("skip drops such rows, and keep gives NaN", async () => {
  expect(await vectors([...faulty, clean], { handleInvalid: "skip" })).toEqual([[Infinity, 2, 1, 3, NaN]]);
  expect(await vectors(faulty, { handleInvalid: "keep" })).toEqual([
    [NaN, 2, 1, 3, NaN],
    [Infinity, NaN, 1, 3, NaN],
    [Infinity, 2, 1, NaN, NaN],
  ]);
});

test("takes a list of unknown width, except to keep nulls", async () => {
  const types = { ...schema, v: "array<double>" };
  expect(await vectors([clean], {}, types)).toEqual([[Infinity, 2, 1, 3, NaN]]);
  expect(await vectors([faulty[1]], { handleInvalid: "keep" }, types)).toEqual([[Infinity, NaN, 1, 3, NaN]]);
  await expectFailure(vectors(faulty, { handleInvalid: "keep" }, types), "WRONG_TYPE", "vector(3)");
});

test("lists every column of a wrong type, and refuses an existing output", async () => {
  const df = fromRows([{ s: "x", t: new Date(0), n: 1 }]);
  await expectFailure(
    new VectorAssembler({ inputCols: ["s", "n", "t"] }).transform(df).schema(),
    "WRONG_TYPE",
    '"s" is of type string, "t"',
  );
  await expectFailure(
    new VectorAssembler({ inputCols: ["n"] }).transform(df.withColumn("features", col("n"))).schema(),
    "COLUMN_EXISTS",
  );
});

test("takes the fields of a struct by their paths", async () => {
  const df = fromRows([{ results: { score: 0.5, inner: { n: 2 } } }]);
  const assembled = new VectorAssembler({ inputCols: ["results.score", "results.inner.n"] }).transform(df);
  expect(Array.from((await assembled.collect())[0].features)).toEqual([0.5, 2]);
  expect(slotNamesOf((await assembled.schema()).fields[1])).toEqual(["results.score", "results.inner.n"]);
});

test("hundreds of columns are assembled, and the one with a null or NaN is named", async () => {
  const inputCols = Array.from({ length: 300 }, (_, index) => `s${index}`);
  const row = Object.fromEntries(inputCols.map((name, index) => [name, index + 0.5]));
  const assembled = (last: number | null) =>
    new VectorAssembler({ inputCols }).transform(fromRows([row, { ...row, s299: last }]));
  const [, second] = await assembled(Infinity).collect();
  expect(second).toEqual({ ...row, s299: Infinity, features: [...Object.values(row).slice(0, -1), Infinity] });
  await expectFailure(assembled(null).collect(), "BAD_VALUE", '"s299" holds a null', "handleInvalid");
  await expectFailure(assembled(NaN).count(), "BAD_VALUE", '"s299" holds NaN');
});
