/**
 * Fitting and scoring need dozens of short-lived columns per variable, and allocating a typed array costs more
 * than filling it. So they are cut from one buffer that is used again and again, and grows up to this size.
 */
const MOST_BYTES = 128 * 2 ** 20;

let buffer = new ArrayBuffer(0);
/** Undefined outside `withScratch`. */
let usedBytes: number | undefined;

/** Runs synchronous `work`, which must neither keep nor return a column that it got from `newColumn`. */
export function withScratch<Result>(work: () => Result): Result {
  const usedBefore = usedBytes;
  usedBytes ??= 0;
  try {
    return work();
  } finally {
    usedBytes = usedBefore;
  }
}

/** A column of zeros. */
export function newColumn(length: number): Float64Array {
  const bytes = length * Float64Array.BYTES_PER_ELEMENT;
  if (usedBytes === undefined || usedBytes + bytes > MOST_BYTES) return new Float64Array(length);
  // Columns already cut stay in the old buffer.
  if (usedBytes + bytes > buffer.byteLength) buffer = new ArrayBuffer(Math.min(MOST_BYTES, 4 * (usedBytes + bytes)));
  const column = new Float64Array(buffer, usedBytes, length);
  usedBytes += bytes;
  return column.fill(0);
}

export function copyColumn(source: Float64Array): Float64Array {
  const column = newColumn(source.length);
  column.set(source);
  return column;
}
