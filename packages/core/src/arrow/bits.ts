import type { Data } from "apache-arrow";

export function getBit(bits: Uint8Array, index: number): boolean {
  return (bits[index >> 3] & (1 << (index & 7))) !== 0;
}

/** Packs a test of each index into bits, padded to the 64-bit words that Arrow and the engine both expect. */
export function packBits(length: number, isSet: (index: number) => boolean): Uint8Array {
  const bits = new Uint8Array(Math.ceil(length / 64) * 8);
  for (let index = 0; index < length; index++) if (isSet(index)) bits[index >> 3] |= 1 << (index & 7);
  return bits;
}

/** A test for non-null rows, or undefined when there are no nulls. Slicing does not shift Arrow's bits. */
export function validityOf(data: Data): ((row: number) => boolean) | undefined {
  const { nullBitmap, offset } = data;
  return data.nullCount > 0 ? (row) => getBit(nullBitmap, offset + row) : undefined;
}

/** The same as `packBits` would pack it. */
export function validityBits(data: Data): Uint8Array | undefined {
  const { length, offset, nullBitmap } = data;
  const isValid = validityOf(data);
  if (!isValid || offset % 8 !== 0) return isValid && packBits(length, isValid);
  const bits = new Uint8Array(Math.ceil(length / 64) * 8);
  bits.set(nullBitmap.subarray(offset / 8, Math.ceil((offset + length) / 8)));
  if (length % 8 !== 0) bits[length >> 3] &= (1 << (length % 8)) - 1;
  return bits;
}

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
