/**
 * Scoring needs some thirty short-lived columns per variable, and allocating a typed array costs more
 * than filling it. So they are cut from one buffer that is used again and again.
 */
const BUFFER_BYTES = 16 * 2 ** 20;

let buffer: ArrayBuffer | undefined;
/** Undefined outside `withScratch`. */
let usedBytes: number | undefined;

/** Runs synchronous `work`, which must keep no column from `newColumn` once it returns. */
export function withScratch(work: () => void): void {
  const usedBefore = usedBytes;
  usedBytes ??= 0;
  try {
    work();
  } finally {
    usedBytes = usedBefore;
  }
}

/** A column of zeros. */
export function newColumn(length: number): Float64Array {
  const bytes = length * Float64Array.BYTES_PER_ELEMENT;
  if (usedBytes === undefined || usedBytes + bytes > BUFFER_BYTES) return new Float64Array(length);
  buffer ??= new ArrayBuffer(BUFFER_BYTES);
  const column = new Float64Array(buffer, usedBytes, length);
  usedBytes += bytes;
  return column.fill(0);
}

export function copyColumn(source: Float64Array): Float64Array {
  const column = newColumn(source.length);
  column.set(source);
  return column;
}
