// Arrow's reader believes every count in a file, so a false one makes it loop or allocate without end.
import { type Data, DataType, type Table, tableFromIPC } from "apache-arrow";

/** What a flatbuffer's table holds in each slot that counts something: a table, or a list of tables or of structs. */
type Shape = Record<number, { table: Shape } | { tables: Shape } | { structBytes: number }>;

const KEY_VALUES = { tables: {} };
const FIELD: Shape = { 6: KEY_VALUES };
FIELD[5] = { tables: FIELD };
const [BLOCK_BYTES, NODE_BYTES] = [24, 16];
const FOOTER: Shape = {
  1: { table: { 1: { tables: FIELD }, 2: KEY_VALUES } },
  2: { structBytes: BLOCK_BYTES },
  3: { structBytes: BLOCK_BYTES },
  4: KEY_VALUES,
};
const BATCH: Shape = { 1: { structBytes: NODE_BYTES }, 2: { structBytes: 16 }, 4: { structBytes: 8 } };
const RECORD_BATCH_MESSAGE = 3;

function check(isSound: boolean): void {
  if (!isSound) throw new Error("a table's sizes do not fit its bytes");
}

/** Reading past the end throws a RangeError. */
class Flatbuffer {
  private readonly bytes: Buffer;
  private tablesLeft: number;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.tablesLeft = bytes.length;
  }

  follow(at: number): number {
    return at + this.bytes.readUInt32LE(at);
  }

  slot(table: number, index: number): number | undefined {
    const slots = table - this.bytes.readInt32LE(table);
    const offset = 4 + 2 * index < this.bytes.readInt16LE(slots) ? this.bytes.readInt16LE(slots + 4 + 2 * index) : 0;
    return offset === 0 ? undefined : table + offset;
  }

  /** Where each item of a list is. */
  items(table: number, index: number, itemBytes: number): number[] {
    const slot = this.slot(table, index);
    if (slot === undefined) return [];
    const list = this.follow(slot);
    const length = this.bytes.readUInt32LE(list);
    check(list + 4 + length * itemBytes <= this.bytes.length);
    return Array.from({ length }, (_, item) => list + 4 + item * itemBytes);
  }

  verify(table: number, shape: Shape): void {
    check(this.tablesLeft-- > 0);
    for (const [key, part] of Object.entries(shape)) {
      const slot = this.slot(table, Number(key));
      if (slot === undefined) continue;
      if ("table" in part) this.verify(this.follow(slot), part.table);
      else if ("structBytes" in part) this.items(table, Number(key), part.structBytes);
      else for (const item of this.items(table, Number(key), 4)) this.verify(this.follow(item), part.tables);
    }
  }
}

/** A message is a batch of rows, or a dictionary that holds one. */
function verifyMessage(bytes: Buffer, mostValues: bigint): void {
  check(bytes.readInt32LE(0) === -1 && bytes.readInt32LE(4) > 0);
  const metadata = bytes.subarray(8, 8 + bytes.readInt32LE(4));
  const buffer = new Flatbuffer(metadata);
  const message = buffer.follow(0);
  buffer.verify(message, { 4: KEY_VALUES });
  const header = buffer.follow(buffer.slot(message, 2) ?? -1);
  const isRows = metadata[buffer.slot(message, 1) ?? -1] === RECORD_BATCH_MESSAGE;
  const batch = isRows ? header : buffer.follow(buffer.slot(header, 1) ?? -1);
  buffer.verify(batch, BATCH);
  for (const count of [buffer.slot(batch, 0), ...buffer.items(batch, 1, NODE_BYTES)])
    check(count === undefined || metadata.readBigUInt64LE(count) <= mostValues);
}

function verifyData(data: Data): void {
  const { type, length, children } = data;
  const offsets = data.valueOffsets as Int32Array | undefined;
  if (offsets && length > 0) {
    const end = children.length > 0 ? children[0].length : (data.values as Uint8Array).length;
    for (let row = 0; row < length; row++) check(offsets[row] >= 0 && offsets[row] <= offsets[row + 1]);
    check(offsets[length] <= end);
  }
  if (DataType.isFixedSizeList(type)) check(type.listSize >= 0 && length * type.listSize <= children[0].length);
  children.forEach(verifyData);
}

/** Reads a table in Arrow's file form, without compression, as a saved model holds it. */
export function verifiedTable(bytes: Buffer): Table {
  check(bytes.toString("latin1", 0, 6) === "ARROW1");
  const end = bytes.length - 10;
  check(bytes.readUInt32LE(end) <= end);
  const footer = bytes.subarray(end - bytes.readUInt32LE(end), end);
  const buffer = new Flatbuffer(footer);
  const root = buffer.follow(0);
  buffer.verify(root, FOOTER);
  for (const block of [2, 3].flatMap((slot) => buffer.items(root, slot, BLOCK_BYTES)))
    verifyMessage(bytes.subarray(Number(footer.readBigUInt64LE(block))), BigInt(bytes.length * 8));
  const table = tableFromIPC(bytes);
  table.data.forEach(verifyData);
  return table;
}
