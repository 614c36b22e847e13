import { type Data, DataType } from "apache-arrow";
import { getBit, validityOf } from "./bits.ts";
import { dataOf, isBytes, itemsOf, offsetsOf, valueBytes } from "./layout.ts";
import { fieldsOf, isNested, itemType, typeOf } from "./types.ts";

function joinBits(
  parts: readonly Data[],
  length: number,
  testOf: (part: Data) => (row: number) => boolean,
): Uint8Array {
  const bits = new Uint8Array(Math.ceil(length / 64) * 8);
  let at = 0;
  for (const part of parts) {
    const isSet = testOf(part);
    for (let row = 0; row < part.length; row++, at++) if (isSet(row)) bits[at >> 3] |= 1 << (at & 7);
  }
  return bits;
}

function joinBytes(parts: readonly Data[]): Uint8Array {
  const pieces = parts.map(valueBytes);
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

function joinOffsets(parts: readonly Data[], length: number): Int32Array {
  const joined = new Int32Array(length + 1);
  let at = 0;
  for (const part of parts) {
    const offsets = offsetsOf(part);
    for (let row = 0; row < part.length; row++, at++) joined[at + 1] = joined[at] + offsets[row + 1] - offsets[row];
  }
  return joined;
}

/** Copies pieces of one stored type into fresh, unsliced buffers. */
export function concatData(type: DataType, parts: readonly Data[]): Data {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const hasNulls = parts.some((part) => part.nullCount > 0);
  const validity = hasNulls ? joinBits(parts, length, (part) => validityOf(part) ?? (() => true)) : undefined;
  if (DataType.isBool(type)) {
    const values = joinBits(parts, length, (part) => (row) => getBit(part.values as Uint8Array, part.offset + row));
    return dataOf(type, length, { validity, values });
  }
  if (DataType.isStruct(type)) {
    const children = fieldsOf(type).map((child, index) => {
      const pieces = parts.map((part) => part.children[index].slice(0, part.length));
      return concatData(typeOf(child), pieces);
    });
    return dataOf(type, length, { validity, children });
  }
  if (isNested(type)) {
    const offsets = DataType.isFixedSizeList(type) ? undefined : joinOffsets(parts, length);
    return dataOf(type, length, { validity, offsets, children: [concatData(itemType(type), parts.map(itemsOf))] });
  }
  const offsets = isBytes(type) ? joinOffsets(parts, length) : undefined;
  return dataOf(type, length, { validity, offsets, values: joinBytes(parts) });
}
