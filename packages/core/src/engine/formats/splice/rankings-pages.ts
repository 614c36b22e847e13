// Parquet's pages for rankings: lists of a label and a double. The keys of structs are the fields of parquet.thrift.
import { bytesOf } from "../../../arrow/bits.ts";
import type { Rankings } from "../../../frame/batch-function.ts";
import { sizeOf } from "./copy-bytes.ts";
import { int32, pushVarint, structValue, type Value, writeStruct } from "./thrift.ts";

export const ENCODING = { plain: 0, dictionary: 2, runs: 3 };
const PAGE = { data: 0, dictionary: 2 };
/** Definition levels. A value lies four deep: in a list, which has an item, which is a struct, which has the field. */
const [NULL_ROW, VALUE] = [0, 4];
/** Repetition levels. */
const [NEW_ROW, SAME_ROW] = [0, 1];

/** The bytes of a page, in parts. */
type Page = readonly Uint8Array[];

export interface DataPages {
  readonly labels: Page;
  readonly values: Page;
  /** The items and the null rows. Parquet counts both as values. */
  readonly entries: number;
}

function pushRun(out: number[], level: number, count: number): void {
  if (count === 0) return;
  pushVarint(out, count * 2);
  out.push(level);
}

function afterLength(bytes: ArrayLike<number>): Uint8Array {
  const all = Buffer.allocUnsafe(4 + bytes.length);
  all.set(bytes, all.writeUInt32LE(bytes.length));
  return all;
}

function page(type: number, details: Readonly<Record<number, Value>>, body: Page): Page {
  const size = int32(sizeOf(body));
  return [writeStruct(structValue({ 1: int32(type), 2: size, 3: size, ...details }).struct), ...body];
}

/** Both kinds of level, which are the same for labels and values. */
function levelsOf(rows: Int32Array, rowCount: number, width: number): Page {
  const [repetition, definition]: number[][] = [[], []];
  let nullsFrom = 0;
  for (const row of rows) {
    pushRun(repetition, NEW_ROW, row - nullsFrom + 1);
    pushRun(repetition, SAME_ROW, width - 1);
    pushRun(definition, NULL_ROW, row - nullsFrom);
    pushRun(definition, VALUE, width);
    nullsFrom = row + 1;
  }
  pushRun(repetition, NEW_ROW, rowCount - nullsFrom);
  pushRun(definition, NULL_ROW, rowCount - nullsFrom);
  return [afterLength(repetition), afterLength(definition)];
}

/** One bit-packed run, which is counted in eights. At a width of whole bytes it is a plain array. */
function packedPositions(positions: Int32Array, labelCount: number): Page {
  const eights = Math.ceil(positions.length / 8);
  const Packed = labelCount <= 2 ** 8 ? Uint8Array : Uint16Array;
  const packed = new Packed(eights * 8);
  packed.set(positions);
  const header = [Packed.BYTES_PER_ELEMENT * 8];
  if (eights > 0) pushVarint(header, eights * 2 + 1);
  return [Uint8Array.from(header), bytesOf(packed)];
}

export function dictionaryPage(labels: readonly string[]): Page {
  const body = Buffer.concat(labels.map((label) => afterLength(Buffer.from(label))));
  return page(PAGE.dictionary, { 7: structValue({ 1: int32(labels.length), 2: int32(ENCODING.plain) }) }, [body]);
}

/** The pages for `rowCount` rows, of which some rank `width` labels. */
export function dataPages({ rows, positions, values }: Rankings, rowCount: number, width: number): DataPages {
  const levels = levelsOf(rows, rowCount, width);
  const entries = rowCount - rows.length + values.length;
  const dataPage = (encoding: number, body: Page): Page => {
    const runs = int32(ENCODING.runs);
    const details = structValue({ 1: int32(entries), 2: int32(encoding), 3: runs, 4: runs });
    return page(PAGE.data, { 5: details }, [...levels, ...body]);
  };
  return {
    labels: dataPage(ENCODING.dictionary, packedPositions(positions, width)),
    values: dataPage(ENCODING.plain, [bytesOf(values)]),
    entries,
  };
}
