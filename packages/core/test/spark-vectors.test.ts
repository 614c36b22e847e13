import { DuckDBInstance } from "@duckdb/node-api";
import { read, slotNamesOf, typeName, typeOf } from "@errant/core";
import { expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";

// test/interop/portable.test.ts reads files that Spark itself wrote. These are the odd and the damaged ones.
const scratch = scratchFolder();
const STRUCT = 'STRUCT("type" TINYINT, size INT, indices INT[], "values" DOUBLE[])';
const dense = (...values) => `(1, NULL, NULL, [${values}])`;
const sparse = (size, indices, values) => `(0, ${size}, [${indices}], [${values}])`;
let fileCount = 0;

/** The column's name is also that of a variable in the reader's SQL. */
async function fileOf(cells: string[], footer?: string): Promise<string> {
  const path = scratch(`${fileCount++}.parquet`);
  const rows = `SELECT unnest([${cells.map((cell) => `${cell}::${STRUCT}`)}]) AS slot`;
  const metadata = footer ? `, KV_METADATA {'org.apache.spark.sql.parquet.row.metadata': '${footer}'}` : "";
  const database = await DuckDBInstance.create();
  await (await database.connect()).run(`COPY (${rows}) TO '${path}' (FORMAT parquet${metadata})`);
  database.closeSync();
  return path;
}

async function contents(df) {
  const [field] = (await df.schema()).fields;
  return [typeName(typeOf(field)), slotNamesOf(field), (await df.collect()).map((row) => row.slot)];
}

const footerOf = (attrs) =>
  JSON.stringify({ fields: [{ name: "slot", metadata: { ml_attr: { attrs, num_attrs: 3 } } }] });

test("dense, sparse, empty and null rows share a column", async () => {
  const cells = [
    "NULL",
    dense(1, 2, 3),
    sparse(3, [1], [5]),
    sparse(3, [], []),
    sparse(3, [0, 2], [7, "'NaN'::DOUBLE"]),
  ];
  expect(await contents(read.parquet(await fileOf(cells)))).toEqual([
    "vector(3)",
    ["0", "1", "2"],
    [null, [1, 2, 3], [0, 5, 0], [0, 0, 0], [7, 0, NaN]],
  ]);
});

test("slot names come from the footers when those agree", async () => {
  const named = await fileOf(
    [dense(1, 2, 3)],
    footerOf({ numeric: [{ idx: 2, name: "c" }], binary: [{ idx: 0, name: "a" }] }),
  );
  const other = await fileOf([dense(4, 5, 6)], footerOf({ numeric: [{ idx: 0, name: "z" }] }));
  expect((await contents(read.parquet(named)))[1]).toEqual(["a", "1", "c"]);
  expect((await contents(read.parquet([named, other])))[1]).toEqual(["0", "1", "2"]);
  expect((await contents(read.parquet(await fileOf([dense(1)], "not JSON"))))[2]).toEqual([[1]]);
});

test("vectors of several widths are lists", async () => {
  const early = await fileOf([dense(1), sparse(2, [1], [4])]);
  expect(await contents(read.parquet(early))).toEqual(["array<double>", undefined, [[1], [0, 4]]]);

  const late = await fileOf([dense(1, 2, 3), dense(1)], footerOf({}));
  await expectFailure(read.parquet(late).collect(), "BAD_VALUE", "vector of 1 values", "vectorsAsLists");
  expect((await contents(read.parquet(late, { vectorsAsLists: true })))[2]).toEqual([[1, 2, 3], [1]]);
});

test("very wide vectors stay sparse", async () => {
  const [, , cells] = await contents(read.parquet(await fileOf([sparse(2 ** 30, [9], [1])])));
  expect(cells).toEqual([{ type: 0, size: 2 ** 30, indices: [9], values: [1] }]);
});

test.each([
  [[3], [1]],
  [[-1], [1]],
  [
    [2, 1],
    [1, 1],
  ],
  [
    [1, 1],
    [1, 1],
  ],
  [[0, 1], [1]],
])("the indices %j with the values %j are damage", async (indices, values) => {
  await expectFailure(
    read.parquet(await fileOf([sparse(3, indices, values)])).collect(),
    "BAD_FILE",
    '"slot"',
    "indices",
  );
});
