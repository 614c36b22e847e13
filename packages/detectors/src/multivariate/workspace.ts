/** Columns are cut from the kernel's memory as from a stack, so that it works on them in place and they cost no garbage. */
import { type Address, type Kernel, startKernel } from "./kernel.ts";

/** Scoring holds up to 23 columns per variable at once, and fitting fewer. Memory that is never touched costs nothing. */
const COLUMNS_PER_VARIABLE = 24;
/** For the columns that the variables share or take turns with, and for small matrices. */
const SPARE_COLUMNS = 64;
const SPARE_BYTES = 2 ** 20;
/** A larger memory is let go after use. */
const MOST_KEPT_BYTES = 128 * 2 ** 20;
const MOST_BYTES = 2 ** 32;
const PAIR_BYTES = 16;

let running: { kernel: Kernel; buffer: ArrayBuffer } | undefined;
/** No column starts at 0, which tells it cheaply from an ordinary array. */
let usedBytes = PAIR_BYTES;

/** Runs synchronous `work` with room for a series of this size. It must keep no column, and cannot be nested. */
export function withWorkspace<Result>(variableCount: number, rowCount: number, work: () => Result): Result {
  const bytes = (COLUMNS_PER_VARIABLE * variableCount + SPARE_COLUMNS) * (8 * rowCount + PAIR_BYTES) + SPARE_BYTES;
  if (bytes > MOST_BYTES) {
    throw new RangeError(`${variableCount} variables are too many for one model. Split them among several.`);
  }
  if (!running || running.buffer.byteLength < bytes) {
    running = startKernel(Math.max(bytes, Math.min(2 * bytes, MOST_KEPT_BYTES)));
  }
  try {
    return withScratch(work);
  } finally {
    if (bytes > MOST_KEPT_BYTES) running = undefined;
  }
}

/** Runs `work`, and then takes back the columns that it made. */
export function withScratch<Result>(work: () => Result): Result {
  const usedBefore = usedBytes;
  try {
    return work();
  } finally {
    usedBytes = usedBefore;
  }
}

function workspace(): NonNullable<typeof running> {
  if (!running) throw new Error("Columns exist only inside withWorkspace.");
  return running;
}

export const kernel = (): Kernel => workspace().kernel;

/** Where the kernel finds a column, from `row` on. */
export function at(column: Float64Array | Int32Array, row = 0): Address {
  const { byteOffset } = column;
  if (byteOffset === 0) throw new Error("The column is not in the workspace.");
  return (byteOffset + 8 * row) as Address;
}

function reserve(bytes: number): number {
  const start = usedBytes;
  usedBytes += Math.ceil(bytes / PAIR_BYTES) * PAIR_BYTES;
  return start;
}

/** A column of zeros. */
export function newColumn(length: number): Float64Array {
  return new Float64Array(workspace().buffer, reserve(8 * length), length).fill(0);
}

export function newIntegers(length: number): Int32Array {
  return new Int32Array(workspace().buffer, reserve(4 * length), length).fill(0);
}

export function copyColumn(source: Float64Array): Float64Array {
  const column = new Float64Array(workspace().buffer, reserve(8 * source.length), source.length);
  column.set(source);
  return column;
}
