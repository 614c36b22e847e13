import { type Data, Float64, makeData } from "apache-arrow";

/** A column of doubles that is null wherever `values` is NaN. */
export function withNulls(values: Float64Array): Data {
  const nullBitmap = new Uint8Array(Math.ceil(values.length / 8));
  for (let row = 0; row < values.length; row++) if (!Number.isNaN(values[row])) nullBitmap[row >> 3] |= 1 << (row & 7);
  return makeData({ type: new Float64(), length: values.length, data: values, nullBitmap });
}
