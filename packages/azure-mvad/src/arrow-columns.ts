// Arrow columns from ready buffers. Arrow's own builders are many times slower.
import { Bool, type Data, Field, Float64, Int32, List, makeData, Struct, Utf8 } from "apache-arrow";

/** One bit for each row. In place of a validity bitmap, undefined means that no row is null. */
export type Bits = Uint8Array;

/** Where each row's items begin, and where the last row's end. */
export function offsetsOf(length: number, sizeOf: (row: number) => number): Int32Array {
  const offsets = new Int32Array(length + 1);
  for (let row = 0; row < length; row++) offsets[row + 1] = offsets[row] + sizeOf(row);
  return offsets;
}

export function doubleColumn(values: Float64Array | readonly number[], nullBitmap?: Bits): Data {
  const data = values instanceof Float64Array ? values : Float64Array.from(values);
  return makeData({ type: new Float64(), length: data.length, data, nullBitmap });
}

export function intColumn(data: Int32Array): Data {
  return makeData({ type: new Int32(), length: data.length, data });
}

export function booleanColumn(length: number, data: Bits, nullBitmap?: Bits): Data {
  return makeData({ type: new Bool(), length, data, nullBitmap });
}

export function textColumn(texts: readonly string[], nullBitmap?: Bits): Data {
  const valueOffsets = offsetsOf(texts.length, (row) => Buffer.byteLength(texts[row]));
  const data = Buffer.alloc(valueOffsets[texts.length]);
  texts.forEach((text, row) => data.write(text, valueOffsets[row]));
  return makeData({ type: new Utf8(), length: texts.length, valueOffsets, data, nullBitmap });
}

export function listColumn(valueOffsets: Int32Array, child: Data, nullBitmap?: Bits): Data {
  const type = new List(new Field("item", child.type, true));
  return makeData({ type, length: valueOffsets.length - 1, valueOffsets, child, nullBitmap });
}

export function structColumn(columns: Readonly<Record<string, Data>>, nullBitmap?: Bits): Data {
  const children = Object.values(columns);
  const fields = Object.entries(columns).map(([name, { type }]) => new Field(name, type, true));
  return makeData({ type: new Struct(fields), length: children[0].length, children, nullBitmap });
}
