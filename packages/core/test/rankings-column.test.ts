import { readdirSync } from "node:fs";
import { array, col, createEngine, listOf, numbersOf, structOf, vector } from "@errant/core";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { duck } from "./support/duckdb.ts";
import { codecOf, digestOf } from "./support/parquet.ts";

const ROWS = 250_001;
const scratch = scratchFolder();
const input = scratch("in.parquet");

beforeAll(() => duck(`COPY (SELECT i::DOUBLE AS n FROM range(${ROWS}) t(i)) TO '${input}' (ROW_GROUP_SIZE 20480)`));

const sometimes = (n) => n % 97 < 2 || n === ROWS - 1;

/** Adds "why", which ranks the labels in the chosen rows, between two other columns. */
function ranked(df, { width = 3, isChosen = sometimes, onBatch = () => {} } = {}) {
  const labels = Array.from({ length: width }, (_, index) => `température, ${index}`);
  const itemsOf = (n) => labels.map((_, place) => ({ position: (n + place) % width, value: n - place / 8 }));
  const othersOf = (batch) => ({ before: numbersOf(batch, "n"), after: numbersOf(batch, "n").map((n) => -n) });
  const compute = (batch) => {
    onBatch();
    const numbers = numbersOf(batch, "n");
    const rows = Int32Array.from(numbers.keys()).filter((row) => isChosen(numbers[row]));
    const items = [...rows].flatMap((row) => itemsOf(numbers[row]));
    const positions = Int32Array.from(items, (item) => item.position);
    const values = Float64Array.from(items, (item) => item.value);
    return { others: othersOf(batch), rankings: { rows, positions, values } };
  };
  const adds = { before: "double", why: listOf(structOf({ label: "string", value: "double" })), after: "double" };
  const listOfRow = (n) => itemsOf(n).map(({ position, value }) => ({ label: labels[position], value }));
  return df.mapBatches({ reads: ["n"], adds, rankingsColumn: { name: "why", labels, compute } }, (batch) => ({
    ...othersOf(batch),
    why: Array.from(numbersOf(batch, "n"), (n) => (isChosen(n) ? listOfRow(n) : null)),
  }));
}

function engineWith(settings) {
  const engine = createEngine({ threads: 2, ...settings });
  onTestFinished(() => engine.close());
  return engine;
}

// DuckDB compresses, so a column that is not compressed has our own pages.
const [OURS, DUCKDB] = ["UNCOMPRESSED", "SNAPPY"];

test.each([
  ["a few ranked rows", OURS, ranked],
  ["no ranked row", OURS, (df) => ranked(df, { isChosen: () => false })],
  ["every row ranked by one label", OURS, (df) => ranked(df, { width: 1, isChosen: () => true })],
  ["several pages in a row group", OURS, (df) => ranked(df, { width: 20, isChosen: (n) => n < 30000 })],
  ["ranked rows in one row group", OURS, (df) => ranked(df, { isChosen: (n) => n >= 40960 && n < 61440 })],
  ["256 labels", OURS, (df) => ranked(df, { width: 256, isChosen: (n) => n % 5001 === 0 })],
  ["257 labels", OURS, (df) => ranked(df, { width: 257, isChosen: (n) => n % 5001 === 0 })],
  ["nested columns before", OURS, (df) => ranked(df.select("*", vector("n").alias("v"), array("n").alias("a")))],
  ["no other added column", OURS, (df) => ranked(df).drop("before", "after")],
  ["a new name", OURS, (df) => ranked(df).withColumnRenamed("why", "x").withColumnRenamed("before", "why"), "x"],
  ["an earlier ranking", OURS, (df) => ranked(ranked(df).drop("before", "after").withColumnRenamed("why", "first"))],
  ["small batches", OURS, ranked, "why", { batchSize: 500 }],
  ["one thread", OURS, ranked, "why", { threads: 1 }],
  ["a step that reads it", DUCKDB, (df) => ranked(df).withColumn("top", col("why").getItem(0).getField("label"))],
  ["a filter", DUCKDB, (df) => ranked(df).filter(col("n").gt(5))],
])("with %s, rankings are written %s and as DuckDB writes them", async (name, codec, steps, column, settings) => {
  const [quick, plain] = ["quick", "plain"].map((kind) => scratch(`${name} ${kind}.parquet`));
  const { read } = engineWith(settings);
  const df = steps(read.load(input));
  expect(await df.write.parquet(quick)).toEqual(await df.write.parquet(plain, { compression: "snappy" }));
  expect(await codecOf(quick, column ?? "why")).toEqual([codec]);
  expect(await digestOf(quick)).toEqual(await digestOf(plain));
  expect((await read.load(quick).schema()).fields).toEqual((await read.load(plain).schema()).fields);
});

test("a long row group that is full of rankings can be read in less memory than its values take", async () => {
  await duck(`COPY (FROM '${input}') TO '${scratch("long.parquet")}' (ROW_GROUP_SIZE 262144)`);
  const written = scratch("full.parquet");
  await ranked(engineWith().read.load(scratch("long.parquet")), { width: 40, isChosen: () => true }).write.parquet(
    written,
  );
  const sql = `SET memory_limit = '40MB'; SELECT count(why[40].value)::INT AS count FROM '${written}'`;
  expect([await codecOf(written, "why"), await duck(sql)]).toEqual([[OURS], [{ count: ROWS }]]);
});

test("a write that is cancelled leaves no file, temporary or other", async () => {
  const [tempDir, stopper] = [scratch("temp"), new AbortController()];
  const df = ranked(engineWith({ tempDir }).read.load(input), { onBatch: () => stopper.abort() });
  const writing = df.write.parquet(scratch("stopped", "out.parquet"), { signal: stopper.signal });
  await expectFailure(writing, "ABORTED", "cancelled");
  const left = readdirSync(scratch(), { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(left.filter(({ parentPath }) => parentPath !== scratch())).toEqual([]);
});
