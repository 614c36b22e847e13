// A Parquet file's footer. The numbers are those of the fields in parquet.thrift.
import { open, stat } from "node:fs/promises";
import { readStruct, type Struct, type Value, writeStruct } from "./thrift.ts";

const FILE = { schema: 2, rowGroups: 4, keyValues: 5, columnOrders: 7, encryption: 8 };
const GROUP = { columns: 1, bytes: 2, rows: 3, compressedBytes: 6 };
const CHUNK = { otherFile: 1, metadata: 3, offsets: [2, 4, 6] };
const METADATA_OFFSETS = [9, 10, 11, 14];
const CHILD_COUNT = 5;
const MAGIC = "PAR1";
/** A larger footer would hold up the event loop. */
const MAX_FOOTER_BYTES = 4 * 2 ** 20;

export interface Footer {
  /** Where the footer begins in its file. */
  readonly start: number;
  /** When its file was last written. */
  readonly modified: number;
  readonly fields: Struct;
}

function structsIn(parent: Struct, id: number): Struct[] {
  return (parent.get(id)?.items ?? []).map(({ struct }) => {
    if (!struct) throw new RangeError("The footer has a plain value where a structure belongs.");
    return struct;
  });
}

function add(target: Value | undefined, amount: number | undefined): void {
  if (target?.number) target.number += amount ?? 0;
}

function append(parent: Struct, id: number, items: readonly Value[] = []): void {
  parent.get(id)?.items?.push(...items);
}

/** Gives undefined for a footer that is not plain enough to be extended. */
export async function readFooter(path: string): Promise<Footer | undefined> {
  const file = await open(path);
  try {
    const { size, mtimeMs: modified } = await file.stat();
    const { buffer: tail } = await file.read(Buffer.alloc(8), 0, 8, size - 8);
    const length = tail.readUInt32LE();
    if (tail.toString("latin1", 4) !== MAGIC || length > MAX_FOOTER_BYTES) return undefined;
    const start = size - 8 - length;
    const fields = readStruct((await file.read(Buffer.alloc(length), 0, length, start)).buffer);
    const chunks = structsIn(fields, FILE.rowGroups).flatMap((group) => structsIn(group, GROUP.columns));
    const hasSchema = structsIn(fields, FILE.schema).length > 0;
    return !hasSchema || fields.has(FILE.encryption) || chunks.some((chunk) => chunk.has(CHUNK.otherFile))
      ? undefined
      : { start, modified, fields };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  } finally {
    await file.close();
  }
}

export async function isCurrent(footer: Footer, path: string): Promise<boolean> {
  return (await stat(path)).mtimeMs === footer.modified;
}

export function groupSizes({ fields }: Footer): number[] {
  return structsIn(fields, FILE.rowGroups).map((group) => Number(group.get(GROUP.rows)?.number));
}

/** Counts nested fields too. */
export function fieldCount({ fields }: Footer): number {
  return structsIn(fields, FILE.schema).length - 1;
}

/** Another column for a file: its entries in the schema, and for each row group its chunks and their size. */
export interface Replacement {
  readonly schema: readonly Value[];
  readonly groups: readonly { readonly chunks: readonly Value[]; readonly bytes: number }[];
}

/** Where the column at `position` begins among the schema's entries, and among each row group's chunks. */
function locate(fields: Struct, position: number): { entry: number; chunk: number } {
  const entries = structsIn(fields, FILE.schema);
  let [entry, chunk] = [1, 0];
  for (let left = position; left > 0; entry++) {
    const children = entries[entry].get(CHILD_COUNT)?.number ?? 0;
    left += children - 1;
    if (children === 0) chunk++;
  }
  return { entry, chunk };
}

/** The column at `position` must not be nested. Its pages stay in the file, where nothing points to them. */
export function replaceColumn({ fields }: Footer, position: number, { schema, groups }: Replacement): void {
  const { entry, chunk } = locate(fields, position);
  fields.get(FILE.schema)?.items?.splice(entry, 1, ...schema);
  const orders = fields.get(FILE.columnOrders)?.items;
  orders?.splice(chunk, 1, ...groups[0].chunks.map(() => orders[chunk]));
  structsIn(fields, FILE.rowGroups).forEach((group, index) => {
    group.get(GROUP.columns)?.items?.splice(chunk, 1, ...groups[index].chunks);
    for (const id of [GROUP.bytes, GROUP.compressedBytes]) add(group.get(id), groups[index].bytes);
  });
}

/** The end of a file that holds the pages of `first` and then those of `second`, with their columns side by side. */
export function joinFooters(first: Footer, second: Footer): Uint8Array {
  const [ours, theirs] = [first.fields, second.fields];
  const groups = structsIn(ours, FILE.rowGroups);
  structsIn(theirs, FILE.rowGroups).forEach((group, index) => {
    for (const chunk of structsIn(group, GROUP.columns)) {
      const offsets = [
        ...CHUNK.offsets.map((id) => chunk.get(id)),
        ...METADATA_OFFSETS.map((id) => chunk.get(CHUNK.metadata)?.struct?.get(id)),
      ];
      for (const offset of offsets) add(offset, first.start);
    }
    append(groups[index], GROUP.columns, group.get(GROUP.columns)?.items);
    for (const id of [GROUP.bytes, GROUP.compressedBytes]) add(groups[index].get(id), group.get(id)?.number);
  });
  add(structsIn(ours, FILE.schema)[0].get(CHILD_COUNT), structsIn(theirs, FILE.schema)[0].get(CHILD_COUNT)?.number);
  append(ours, FILE.schema, theirs.get(FILE.schema)?.items?.slice(1));
  if (theirs.has(FILE.columnOrders)) append(ours, FILE.columnOrders, theirs.get(FILE.columnOrders)?.items);
  else ours.delete(FILE.columnOrders);
  // The schemas that Arrow and Spark keep here no longer hold.
  ours.delete(FILE.keyValues);
  const keyValues = theirs.get(FILE.keyValues);
  if (keyValues) ours.set(FILE.keyValues, keyValues);
  const bytes = writeStruct(ours);
  const length = Buffer.alloc(4);
  length.writeUInt32LE(bytes.length);
  return Buffer.concat([bytes, length, Buffer.from(MAGIC)]);
}
