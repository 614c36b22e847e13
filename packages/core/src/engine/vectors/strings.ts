// A DuckDB string is a 16-byte entry: its length, then up to 12 bytes in place, or 4 bytes and a pointer to all.
import duckdb, { type Vector } from "@duckdb/node-bindings";

export const ENTRY_BYTES = 16;
const INLINE_BYTES = 12;
const PAGE_BYTES = 4096;

function copyBytes(from: Uint8Array, start: number, length: number, to: Uint8Array, at: number): void {
  if (length > 48) to.set(from.subarray(start, start + length), at);
  else for (let byte = 0; byte < length; byte++) to[at + byte] = from[start + byte];
}

function pointerAt(words: Uint32Array, row: number): number {
  return words[row * 4 + 2] + words[row * 4 + 3] * 2 ** 32;
}

/** Gathers the text of entries. Those of null rows must be zeroed. */
export function readStrings(entries: Uint8Array, count: number): { offsets: Int32Array; values: Uint8Array } {
  const words = new Uint32Array(entries.buffer, 0, count * 4);
  const offsets = new Int32Array(count + 1);
  for (let row = 0; row < count; row++) offsets[row + 1] = offsets[row] + words[row * 4];
  const values = new Uint8Array(offsets[count]);

  // Following a pointer is a costly native call, so neighbours in memory share one. A gap shorter than a page
  // lies on the pages of the strings around it, and so is safe to include.
  let span: Uint8Array = new Uint8Array(0);
  let spanStart = 0;
  const openSpan = (first: number): void => {
    spanStart = pointerAt(words, first);
    let end = spanStart;
    for (let row = first; row < count; row++) {
      if (words[row * 4] <= INLINE_BYTES) continue;
      const pointer = pointerAt(words, row);
      if (pointer < spanStart || pointer >= end + PAGE_BYTES) break;
      end = Math.max(end, pointer + words[row * 4]);
    }
    span = duckdb.get_data_from_pointer(entries.buffer as ArrayBuffer, first * ENTRY_BYTES + 8, end - spanStart);
  };

  for (let row = 0; row < count; row++) {
    const length = words[row * 4];
    if (length <= INLINE_BYTES) {
      copyBytes(entries, row * ENTRY_BYTES + 4, length, values, offsets[row]);
      continue;
    }
    const pointer = pointerAt(words, row);
    if (pointer < spanStart || pointer + length > spanStart + span.length) openSpan(row);
    copyBytes(span, pointer - spanStart, length, values, offsets[row]);
  }
  return { offsets, values };
}

/** Hands all the text to the vector as one string, and gives entries that point into it. */
export function storeStrings(vector: Vector, values: Uint8Array, bounds: Int32Array): Uint8Array {
  const count = bounds.length - 1;
  const entries = new Uint8Array(count * ENTRY_BYTES);
  const words = new Uint32Array(entries.buffer);
  let base: number | undefined;
  for (let row = 0; row < count; row++) {
    const length = bounds[row + 1] - bounds[row];
    words[row * 4] = length;
    copyBytes(values, bounds[row], length <= INLINE_BYTES ? length : 4, entries, row * ENTRY_BYTES + 4);
    if (length <= INLINE_BYTES) continue;
    if (base === undefined) {
      duckdb.vector_assign_string_element_len(vector, 0, values);
      base = pointerAt(new Uint32Array(new Uint8Array(duckdb.vector_get_data(vector, ENTRY_BYTES)).buffer), 0);
    }
    words[row * 4 + 2] = (base + bounds[row]) % 2 ** 32;
    words[row * 4 + 3] = Math.floor((base + bounds[row]) / 2 ** 32);
  }
  return entries;
}
