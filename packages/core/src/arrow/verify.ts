// Arrow's reader takes a column's type, offsets and buffers on trust, and so would the code that copies them.
import { type Data, DataType, type Field, type Table, tableFromIPC, type Vector } from "apache-arrow";
import { validityOf } from "./bits.ts";
import { checkFit } from "./flatbuffer.ts";
import { verifyMessages } from "./verify-messages.ts";

const [VIEW_BYTES, MOST_INLINE_BYTES] = [16, 12];
const verifiedDictionaries = new WeakSet<Vector>();

function isSoundType(type: DataType): boolean {
  if (DataType.isDictionary(type))
    return isSoundType(type.indices as DataType) && isSoundType(type.dictionary as DataType);
  if (DataType.isInt(type)) return [8, 16, 32, 64].includes(type.bitWidth);
  if (DataType.isFixedSizeList(type) && type.listSize < 0) return false;
  if (DataType.isTime(type) && ![32, 64].includes(type.bitWidth)) return false;
  if ("unit" in type && ![0, 1, 2, 3].includes(type.unit as number)) return false;
  const children = (type.children ?? []) as Field<DataType>[];
  return DataType.isStruct(type) ? areSoundFields(children) : children.every((child) => isSoundType(child.type));
}

function areSoundFields(fields: readonly Field<DataType>[]): boolean {
  return fields.every(({ name, type }) => typeof name === "string" && isSoundType(type));
}

export function verifyFields(fields: readonly Field[]): void {
  if (!areSoundFields(fields as Field<DataType>[])) throw new Error("a column has no name, or no known type");
}

function verifyOffsets({ length, valueOffsets, children, values }: Data): void {
  const offsets = valueOffsets as Int32Array | BigInt64Array;
  let isRising = offsets[0] >= 0;
  for (let row = 0; row < length; row++) isRising &&= offsets[row] <= offsets[row + 1];
  checkFit(isRising && offsets[length] <= (children[0] ?? values).length);
}

/** A view is a length, four bytes of the value, a buffer's number and a place in it. Short values stand in the view. */
function verifyViews(data: Data): void {
  const bytes = data.values as Uint8Array;
  const views = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isValid = validityOf(data) ?? (() => true);
  for (let row = 0; row < data.length; row++) {
    const word = (index: number): number => views.getUint32(row * VIEW_BYTES + 4 * index, true);
    if (isValid(row) && word(0) > MOST_INLINE_BYTES)
      checkFit(word(3) + word(0) <= data.variadicBuffers[word(2)]?.length);
  }
}

function verifyDictionary(data: Data, dictionary: Vector): void {
  if (!verifiedDictionaries.has(dictionary)) dictionary.data.forEach(verifyData);
  verifiedDictionaries.add(dictionary);
  const isValid = validityOf(data) ?? (() => true);
  const indices = data.values as Int32Array | BigInt64Array;
  for (let row = 0; row < data.length; row++)
    checkFit(!isValid(row) || (indices[row] >= 0 && indices[row] < dictionary.length));
}

/** Throws unless the buffers of a column that has just been read hold all of its rows. */
export function verifyData(data: Data): void {
  const { type, length, stride, children } = data;
  if (length === 0 || DataType.isNull(type) || DataType.isUnion(type)) return;
  checkFit(data.nullCount === 0 || data.nullBitmap.length * 8 >= length);
  if (data.valueOffsets) verifyOffsets(data);
  else if (data.values)
    checkFit((data.values as Uint8Array).length >= length * (DataType.isBool(type) ? 1 / 8 : stride));
  else checkFit(children.every((child) => child.length >= length * stride));
  if (DataType.isUtf8View(type) || DataType.isBinaryView(type)) verifyViews(data);
  if (data.dictionary) verifyDictionary(data, data.dictionary);
  children.forEach(verifyData);
}

/** Reads Arrow IPC that came from outside. Damage throws a plain Error. */
export function verifiedTable(bytes: Uint8Array): Table {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  Array.from(verifyMessages({ size: buffer.length, read: (start, length) => buffer.subarray(start, start + length) }));
  const table = tableFromIPC(bytes);
  verifyFields(table.schema.fields);
  table.data.forEach(verifyData);
  return table;
}
