// Arrow to DuckDB vectors.
import { isUtf8 } from "node:buffer";
import duckdb, { type Vector } from "@duckdb/node-bindings";
import { type Data, DataType } from "apache-arrow";
import { getBit, validityBits } from "../../arrow/bits.ts";
import { boundsOf, byteWidth, isBytes, itemsOf, sliceData, valueBytes } from "../../arrow/layout.ts";
import { isNested } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import { storeStrings } from "./strings.ts";
import { decimalWidth } from "./types.ts";

function damaged(): ErrantError {
  return new ErrantError(
    "BAD_VALUE",
    "Arrow data is damaged: its lengths, offsets or text are not valid. Produce it again.",
  );
}

/** DuckDB trusts what it is given, so bounds are checked before it sees them. */
function checkedBounds(data: Data, available: number): Int32Array {
  const bounds = boundsOf(data);
  for (let row = 1; row < bounds.length; row++) if (bounds[row] < bounds[row - 1]) throw damaged();
  if (bounds[data.length] > available) throw damaged();
  return bounds;
}

/** Used again, since the vector takes a copy at once. The high halves of its 64-bit numbers stay 0. */
let listEntries = new Uint32Array(0);

function storeLists(vector: Vector, data: Data): Uint32Array {
  const items = itemsOf(data);
  const bounds = boundsOf(data);
  if (bounds[data.length] > items.length) throw damaged();
  duckdb.list_vector_reserve(vector, items.length);
  duckdb.list_vector_set_size(vector, items.length);
  writeVector(duckdb.list_vector_get_child(vector), items);
  if (listEntries.length < data.length * 4) listEntries = new Uint32Array(data.length * 4);
  const entries = listEntries.subarray(0, data.length * 4);
  for (let row = 0, start = 0; row < bounds.length - 1; row++) {
    const end = bounds[row + 1];
    if (end < start) throw damaged();
    entries[row * 4] = start;
    entries[row * 4 + 2] = end - start;
    start = end;
  }
  return entries;
}

function encode(vector: Vector, data: Data): ArrayBufferView {
  const { type, length, offset } = data;
  if (isNested(type)) return storeLists(vector, data);
  if (DataType.isBool(type)) {
    return new Uint8Array(length).map((_, row) => Number(getBit(data.values as Uint8Array, offset + row)));
  }
  const bytes = valueBytes(data);
  if (isBytes(type)) {
    if (DataType.isUtf8(type) && !isUtf8(bytes)) throw damaged();
    return storeStrings(vector, bytes, checkedBounds(data, bytes.length));
  }
  if (bytes.length < length * byteWidth(type)) throw damaged();
  if (DataType.isDecimal(type)) {
    const width = decimalWidth(type);
    return new Uint8Array(length * width).map((_, byte) => bytes[Math.floor(byte / width) * 16 + (byte % width)]);
  }
  if (!DataType.isInterval(type)) return bytes;
  return new BigInt64Array(bytes.slice().buffer).map((half, index) => (index % 2 ? half / 1000n : half));
}

function writeValidity(vector: Vector, length: number, validity: Uint8Array | undefined): void {
  // A reused vector may still have the nulls of its last use.
  if (!validity && !duckdb.vector_get_validity(vector, 8)) return;
  const mask = validity ?? new Uint8Array(Math.ceil(length / 64) * 8).fill(0xff);
  duckdb.vector_ensure_validity_writable(vector);
  duckdb.copy_data_to_vector_validity(vector, 0, mask.buffer as ArrayBuffer, 0, mask.length);
}

/** Fills a vector from data of a stored type. In DuckDB, the fields of a null struct must be null too. */
export function writeVector(vector: Vector, data: Data, parentValidity?: Uint8Array): void {
  if (data.length === 0) return;
  const own = validityBits(data);
  const validity = own && parentValidity ? own.map((byte, at) => byte & parentValidity[at]) : (own ?? parentValidity);
  if (DataType.isStruct(data.type)) {
    data.children.forEach((child, index) => {
      writeVector(duckdb.struct_vector_get_child(vector, index), sliceData(child, 0, data.length), validity);
    });
  } else {
    const { buffer, byteOffset, byteLength } = encode(vector, data);
    // The binding takes no shared memory.
    const plain =
      buffer instanceof SharedArrayBuffer ? new Uint8Array(buffer, byteOffset, byteLength).slice().buffer : buffer;
    duckdb.copy_data_to_vector(vector, 0, plain, plain === buffer ? byteOffset : 0, byteLength);
  }
  writeValidity(vector, data.length, validity);
}
