// As much of the flatbuffer format as is needed to verify Arrow's metadata.

/** What a table holds in each slot that counts something: a table, or a list of tables or of structs. */
export type Shape = Record<number, { table: Shape } | { tables: Shape } | { structBytes: number }>;

export function checkFit(isSound: boolean): void {
  if (!isSound) throw new Error("a table's sizes do not fit its bytes");
}

/** Tables and values are known by their positions. Reading past the end throws a RangeError. */
export class Flatbuffer {
  readonly root: number;
  private readonly bytes: Buffer;
  private tablesLeft: number;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.tablesLeft = bytes.length;
    this.root = this.follow(0);
  }

  slot(table: number, index: number): number | undefined {
    const slots = table - this.bytes.readInt32LE(table);
    const offset = 4 + 2 * index < this.bytes.readInt16LE(slots) ? this.bytes.readInt16LE(slots + 4 + 2 * index) : 0;
    return offset === 0 ? undefined : table + offset;
  }

  /** The table in a slot that must have one. */
  child(table: number, index: number): number {
    return this.follow(this.slot(table, index) ?? -1);
  }

  /** A value that is left out is 0. */
  byte(at: number | undefined): number {
    return at === undefined ? 0 : this.bytes.readUInt8(at);
  }

  long(at: number | undefined): number {
    return at === undefined ? 0 : Number(this.bytes.readBigUInt64LE(at));
  }

  /** Where each item of a list is. */
  items(table: number, index: number, itemBytes: number): number[] {
    if (this.slot(table, index) === undefined) return [];
    const list = this.child(table, index);
    const length = this.bytes.readUInt32LE(list);
    checkFit(list + 4 + length * itemBytes <= this.bytes.length);
    return Array.from({ length }, (_, item) => list + 4 + item * itemBytes);
  }

  verify(table: number, shape: Shape): void {
    checkFit(this.tablesLeft-- > 0);
    for (const [key, part] of Object.entries(shape)) {
      const index = Number(key);
      if (this.slot(table, index) === undefined) continue;
      if ("table" in part) this.verify(this.child(table, index), part.table);
      else if ("structBytes" in part) this.items(table, index, part.structBytes);
      else for (const item of this.items(table, index, 4)) this.verify(this.follow(item), part.tables);
    }
  }

  private follow(at: number): number {
    return at + this.bytes.readUInt32LE(at);
  }
}
