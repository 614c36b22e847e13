import { Data, DataType } from "apache-arrow";
import { bytesOf } from "./bits.ts";

export interface Layout {
  readonly validity?: Uint8Array | undefined;
  readonly values?: ArrayBufferView;
  readonly offsets?: Int32Array;
  readonly children?: Data[];
}

type ArrayConstructorOf = {
  new (buffer: ArrayBufferLike, offset: number, length: number): ArrayBufferView;
  BYTES_PER_ELEMENT: number;
};

const NO_BITS = new Uint8Array(0);

function viewAs(type: DataType, values: ArrayBufferView): ArrayBufferView {
  const View = type.ArrayType as ArrayConstructorOf;
  if (values.constructor === View) return values;
  return new View(values.buffer, values.byteOffset, values.byteLength / View.BYTES_PER_ELEMENT);
}

/** Wraps ready buffers. Arrow's own builders are many times slower. */
export function dataOf(type: DataType, length: number, { validity, values, offsets, children }: Layout): Data {
  const buffers: unknown = [offsets, values && viewAs(type, values), validity ?? NO_BITS];
  return new Data(type, 0, length, validity ? -1 : 0, buffers as Data["buffers"], children);
}

/** The bytes that one value of a fixed-width type takes. */
export function byteWidth(type: DataType): number {
  if (DataType.isDecimal(type) || DataType.isInterval(type)) return 16;
  return (type.ArrayType as ArrayConstructorOf).BYTES_PER_ELEMENT;
}

export function isBytes(type: DataType): boolean {
  return DataType.isUtf8(type) || DataType.isBinary(type);
}

export function offsetsOf(data: Data): Int32Array {
  return data.length === 0 ? new Int32Array(1) : (data.valueOffsets as Int32Array);
}

/** The bytes of exactly this slice's values, for strings, binaries and fixed-width types. */
export function valueBytes(data: Data): Uint8Array {
  if (data.length === 0) return new Uint8Array(0);
  const bytes = bytesOf(data.values as ArrayBufferView);
  if (!isBytes(data.type)) return bytes.subarray(0, data.length * byteWidth(data.type));
  return bytes.subarray(offsetsOf(data)[0], offsetsOf(data)[data.length]);
}

/** Arrow's own slice copies every level of a nested column's wrappers, even to give all of it. */
export function sliceData(data: Data, start: number, length: number): Data {
  return start === 0 && length === data.length ? data : data.slice(start, length);
}

/** The items of exactly this slice's lists, vectors or maps. */
export function itemsOf(data: Data): Data {
  if (DataType.isFixedSizeList(data.type)) return data.children[0].slice(0, data.length * data.type.listSize);
  const offsets = offsetsOf(data);
  return sliceData(data.children[0], offsets[0], offsets[data.length] - offsets[0]);
}

/** Where each row's items or bytes begin within `itemsOf` or `valueBytes`, and where the last ends. */
export function boundsOf(data: Data): Int32Array {
  const offsets = DataType.isFixedSizeList(data.type) ? undefined : offsetsOf(data);
  if (offsets?.[0] === 0 && offsets.length > data.length) return offsets.subarray(0, data.length + 1);
  const bounds = new Int32Array(data.length + 1);
  for (let row = 1; row <= data.length; row++) bounds[row] = offsets ? offsets[row] - offsets[0] : row * data.stride;
  return bounds;
}
