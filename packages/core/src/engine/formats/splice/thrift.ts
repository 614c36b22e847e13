// Thrift's compact protocol, in which Parquet writes its footer. Fields go by number, so unknown ones pass through.

const [TRUE, FALSE, BYTE, I16, I32, I64, DOUBLE, BINARY, LIST, STRUCT] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 12];

/** Seven bytes of seven bits, which a double holds exactly. */
const NUMBER_LIMIT = 2 ** 49;

export type Struct = Map<number, Value>;

/** Whole numbers are decoded. Other plain values stay as bytes. */
export interface Value {
  readonly type: number;
  number?: number;
  bytes?: Uint8Array;
  struct?: Struct;
  itemType?: number;
  items?: Value[];
}

export const int32 = (number: number): Value => ({ type: I32, number });
export const int64 = (number: number): Value => ({ type: I64, number });
export const utf8 = (text: string): Value => ({ type: BINARY, bytes: Buffer.from(text) });
/** There must be an item, since it tells the type. */
export const listValue = (items: Value[]): Value => ({ type: LIST, itemType: items[0].type, items });

export function structValue(fields: Readonly<Record<number, Value>>): Value & { struct: Struct } {
  return { type: STRUCT, struct: new Map(Object.entries(fields).map(([id, value]) => [Number(id), value])) };
}

export function readStruct(bytes: Uint8Array): Struct {
  let at = 0;
  const take = (length: number): Uint8Array => {
    if (at + length > bytes.length) throw new RangeError("The footer ends early.");
    return bytes.subarray(at, (at += length));
  };
  const next = (): number => (at < bytes.length ? bytes[at++] : take(1)[0]);
  const unsigned = (): number => {
    for (let value = 0, scale = 1; scale < NUMBER_LIMIT; scale *= 0x80) {
      const byte = next();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw new RangeError("The footer has a number that is too large for a count or an offset.");
  };
  const signed = (): number => {
    const zigzag = unsigned();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  };
  const value = (type: number): Value => {
    if (type === I16 || type === I32 || type === I64) return { type, number: signed() };
    if (type === STRUCT) return { type, struct: struct() };
    if (type === BINARY) return { type, bytes: take(unsigned()) };
    if (type === DOUBLE) return { type, bytes: take(8) };
    if (type === TRUE || type === FALSE || type === BYTE) return { type, bytes: take(1) };
    if (type !== LIST) throw new RangeError(`The footer has a value of type ${type}.`);
    const header = next();
    const items: Value[] = [];
    for (let left = header >> 4 === 15 ? unsigned() : header >> 4; left > 0; left--) items.push(value(header & 15));
    return { type, itemType: header & 15, items };
  };
  const struct = (): Struct => {
    const fields: Struct = new Map();
    for (let id = 0, header = next(); header !== 0; header = next()) {
      id = header >> 4 === 0 ? signed() : id + (header >> 4);
      const type = header & 15;
      // A field's header holds its truth value.
      fields.set(id, type === TRUE || type === FALSE ? { type } : value(type));
    }
    return fields;
  };
  return struct();
}

/** Seven bits a byte, lowest first. Parquet's pages count their runs in the same way. */
export function pushVarint(out: number[], value: number): void {
  for (; value >= 0x80; value = Math.floor(value / 0x80)) out.push((value % 0x80) | 0x80);
  out.push(value);
}

export function writeStruct(root: Struct): Uint8Array {
  const out: number[] = [];
  const unsigned = (value: number): void => pushVarint(out, value);
  const signed = (value: number): void => unsigned(value < 0 ? -2 * value - 1 : 2 * value);
  const write = ({ type, number, bytes, struct, itemType = 0, items }: Value): void => {
    if (number !== undefined) signed(number);
    if (bytes && type === BINARY) unsigned(bytes.length);
    bytes?.forEach((byte) => out.push(byte));
    if (items) {
      out.push((Math.min(items.length, 15) << 4) | itemType);
      if (items.length >= 15) unsigned(items.length);
      items.forEach(write);
    }
    if (!struct) return;
    let lastId = 0;
    for (const [id, field] of struct) {
      const isNear = id > lastId && id - lastId <= 15;
      out.push((isNear ? (id - lastId) << 4 : 0) | field.type);
      if (!isNear) signed(id);
      write(field);
      lastId = id;
    }
    out.push(0);
  };
  write({ type: STRUCT, struct: root });
  return Uint8Array.from(out);
}
