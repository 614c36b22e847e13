import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromArrow, read } from "@errant/core";
import * as arrow from "apache-arrow";
import { expect, test } from "vitest";
import { byteEdits, editBytes } from "./fuzz/damage.ts";
import { capped, fuzz } from "./fuzz/run.ts";
import { expectFailure } from "./support/failure.ts";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();
const ROWS = 11;
const columnOf = (valueAt, type) =>
  arrow.vectorFromArray(
    Array.from({ length: ROWS }, (_, row) => (row % 4 === 3 ? null : valueAt(row))),
    type,
  );
const number = new arrow.Field("item", new arrow.Float64(), true);
const table = new arrow.Table({
  id: columnOf((row) => row, new arrow.Int32()),
  flag: columnOf((row) => row > 4, new arrow.Bool()),
  text: columnOf((row) => `text ${row}`, new arrow.Utf8()),
  view: columnOf((row) => "text ".repeat(row), new arrow.Utf8View()),
  kind: columnOf((row) => `kind ${row % 2}`, new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32())),
  time: columnOf((row) => row, new arrow.TimestampMillisecond("UTC")),
  list: columnOf((row) => [row, 1.5], new arrow.List(number)),
  pair: columnOf((row) => [row, 2.5], new arrow.FixedSizeList(2, number)),
  point: columnOf((row) => ({ item: row }), new arrow.Struct([number])),
});

/** test/interop/pyarrow_files.py wrote these. */
const fromPyarrow = (name) => readFileSync(join(import.meta.dirname, "fuzz/arrow", name));
const SOUND = {
  file: arrow.tableToIPC(table, "file"),
  stream: arrow.tableToIPC(table, "stream"),
  "pyarrow's stream": fromPyarrow("table.arrows"),
  "LZ4 file": fromPyarrow("lz4.feather"),
  "zstd file": fromPyarrow("zstd.feather"),
};

function fileOf(bytes) {
  writeFileSync(scratch("table.arrow"), bytes);
  return read.arrow(scratch("table.arrow"));
}

/** The filter sends the values through the engine. */
const rowsOf = (df) => df.filter("1 = 1").collect();

test.each(Object.keys(SOUND))("a damaged %s", async (form) => {
  await fuzz(byteEdits, 80, (edits) => rowsOf(fileOf(editBytes(SOUND[form], edits))));
});

test("damaged bytes given to fromArrow", async () => {
  await fuzz(byteEdits, 80, (edits) => rowsOf(fromArrow(new Uint8Array(editBytes(SOUND.stream, edits)))));
});

test.each(["LZ4 file", "zstd file"])("a sound %s holds what the plain stream does", async (form) => {
  const plain = await rowsOf(fileOf(SOUND["pyarrow's stream"]));
  expect(plain.map((row) => row.machine)).toEqual(["a", null, "a"]);
  expect(await rowsOf(fileOf(SOUND[form]))).toEqual(plain);
});

test.each([ROWS + 1, 2 ** 31 - 1])("a file in which every count of rows is %i is refused", async (claimed) => {
  const bytes = Buffer.from(arrow.tableToIPC(table.select(["text", "time"]), "file"));
  for (let at = 0; at + 8 <= bytes.length; at += 8)
    if (bytes.readBigInt64LE(at) === BigInt(ROWS)) bytes.writeUInt32LE(claimed, at);
  await capped("False counts", () => expectFailure(rowsOf(fileOf(bytes)), "BAD_FILE", "sizes do not fit"));
});

test("two streams in one file are refused, since only the first would be read", async () => {
  await expectFailure(fileOf(Buffer.concat([SOUND.stream, SOUND.stream])).count(), "BAD_FILE", "sizes do not fit");
});
