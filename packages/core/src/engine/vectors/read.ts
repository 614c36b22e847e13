// DuckDB vectors to Arrow. The binding gives copies of a vector's bytes, which outlive the chunk.
import duckdb, { type DataChunk, type Vector } from "@duckdb/node-bindings";
import { type Data, DataType, type Field, type RecordBatch } from "apache-arrow";
import { makeBatch } from "../../arrow/batch.ts";
import { getBit, packBits } from "../../arrow/bits.ts";
import { byteWidth, dataOf, isBytes, type Layout } from "../../arrow/layout.ts";
import { fieldsOf, isNested, itemType, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import { ENTRY_BYTES, readStrings } from "./strings.ts";
import { decimalWidth } from "./types.ts";

/** Which of a vector's first `extent` rows to read: all of them, or those picked, with -1 for a null. */
interface Rows {
  readonly extent: number;
  readonly count: number;
  readonly picks?: Int32Array;
}

function copyRows(vector: Vector, width: number, { extent, count, picks }: Rows): Uint8Array {
  if (extent === 0) return new Uint8Array(count * width);
  const all = new Uint8Array(duckdb.vector_get_data(vector, extent * width).buffer);
  if (!picks) return all;
  const bytes = new Uint8Array(count * width);
  picks.forEach((pick, row) => {
    if (pick >= 0) for (let byte = 0; byte < width; byte++) bytes[row * width + byte] = all[pick * width + byte];
  });
  return bytes;
}

function readValidity(vector: Vector, { extent, count, picks }: Rows): Uint8Array | undefined {
  const mask =
    extent > 0 ? (duckdb.vector_get_validity(vector, Math.ceil(extent / 64) * 8) as Uint8Array | null) : null;
  if (!picks) return mask ? new Uint8Array(mask) : undefined;
  return packBits(count, (row) => picks[row] >= 0 && (!mask || getBit(mask, picks[row])));
}

/** The entries of strings or lists, with the stale ones of null rows zeroed. */
function readEntries(vector: Vector, rows: Rows, validity: Uint8Array | undefined): Uint8Array {
  const entries = copyRows(vector, ENTRY_BYTES, rows);
  for (let row = 0; validity && row < rows.count; row++) {
    if (!getBit(validity, row)) entries.fill(0, row * ENTRY_BYTES, (row + 1) * ENTRY_BYTES);
  }
  return entries;
}

function readLists(vector: Vector, type: DataType, rows: Rows, validity: Uint8Array | undefined): Layout {
  // An entry is a 64-bit start and a 64-bit length. Lists may overlap, or lie in any order.
  const entries = new Uint32Array(readEntries(vector, rows, validity).buffer);
  const width = DataType.isFixedSizeList(type) ? type.listSize : undefined;
  const offsets = new Int32Array(rows.count + 1);
  let inOrder = true;
  for (let row = 0; row < rows.count; row++) {
    const length = entries[row * 4 + 2];
    if (width !== undefined && length !== width && (!validity || getBit(validity, row))) {
      throw new ErrantError(
        "BAD_VALUE",
        `A column of vectors of ${width} holds one of ${length}. Make them all alike.`,
      );
    }
    offsets[row + 1] = offsets[row] + (width ?? length);
    inOrder &&= length === (width ?? length) && (length === 0 || entries[row * 4] === offsets[row]);
  }
  const count = offsets[rows.count];
  const picks = inOrder ? undefined : new Int32Array(count).fill(-1);
  for (let row = 0; picks && row < rows.count; row++) {
    for (let item = 0; item < entries[row * 4 + 2]; item++) picks[offsets[row] + item] = entries[row * 4] + item;
  }
  const extent = picks ? duckdb.list_vector_get_size(vector) : count;
  const items = readVector(duckdb.list_vector_get_child(vector), itemType(type), { extent, count, picks });
  return { offsets: width === undefined ? offsets : undefined, children: [items] };
}

function widenDecimals(narrow: Uint8Array, width: number): Uint8Array {
  const wide = new Uint8Array((narrow.length / width) * 16);
  for (let from = 0, to = 0; from < narrow.length; from += width, to += 16) {
    const sign = narrow[from + width - 1] >= 0x80 ? 0xff : 0;
    for (let byte = 0; byte < 16; byte++) wide[to + byte] = byte < width ? narrow[from + byte] : sign;
  }
  return wide;
}

function readValues(vector: Vector, type: DataType, rows: Rows, validity: Uint8Array | undefined): Layout {
  if (DataType.isStruct(type)) {
    const childAt = (index: number): Vector => duckdb.struct_vector_get_child(vector, index);
    return { children: fieldsOf(type).map((child, index) => readVector(childAt(index), typeOf(child), rows)) };
  }
  if (isNested(type)) return readLists(vector, type, rows, validity);
  if (isBytes(type)) return readStrings(readEntries(vector, rows, validity), rows.count);
  if (DataType.isBool(type)) {
    const flags = copyRows(vector, 1, rows);
    return { values: packBits(rows.count, (row) => flags[row] !== 0) };
  }
  if (DataType.isDecimal(type)) {
    return { values: widenDecimals(copyRows(vector, decimalWidth(type), rows), decimalWidth(type)) };
  }
  const values = copyRows(vector, byteWidth(type), rows);
  if (!DataType.isInterval(type)) return { values };
  return { values: new BigInt64Array(values.buffer).map((half, index) => (index % 2 ? half * 1000n : half)) };
}

function readVector(vector: Vector, type: DataType, rows: Rows): Data {
  const validity = readValidity(vector, rows);
  return dataOf(type, rows.count, { validity, ...readValues(vector, type, rows, validity) });
}

export function chunkSize(chunk: DataChunk): number {
  return duckdb.data_chunk_get_size(chunk);
}

/** Reads a chunk's columns, from the column `first` on. */
export function readChunk(chunk: DataChunk, fields: readonly Field[], first = 0): RecordBatch {
  const count = chunkSize(chunk);
  const columns = fields.map((column, index) =>
    readVector(duckdb.data_chunk_get_vector(chunk, first + index), typeOf(column), { extent: count, count }),
  );
  return makeBatch(fields, columns, count);
}
