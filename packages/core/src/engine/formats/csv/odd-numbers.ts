// DuckDB's reader takes 1_0 and +-1 for numbers, and cannot be told not to. Checking every cell as text would slow it
// by half, so the bytes are searched for such cells first, which costs a few percent.
import { open } from "node:fs/promises";
import { throwIfAborted } from "../../../errors.ts";

/** Small enough to stay in the processor's cache between searches. */
const CHUNK = 1 << 20;
/** Chunks overlap by this much, so that a cell is whole in one of them. */
const OVERLAP = 512;
const MOST_LINES = 200;
const LINE_FEED = 10;

export interface OddNumbers {
  /** Whether some cell, in whichever column, may be misread as a number. */
  found: boolean;
  hasNaN: boolean;
  /** The first lines that hold a NaN. */
  readonly linesWithNaN: string[];
}

function byteSet(characters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (const byte of Buffer.from(characters)) set[byte] = 1;
  return set;
}

const DIGIT = byteSet("0123456789");
const IN_NUMBER = byteSet("0123456789_.,+-eE");

function someHit(bytes: Buffer, needle: string, test: (at: number) => boolean): boolean {
  // The search for a single byte is the quickest.
  const first = bytes.indexOf(needle.charCodeAt(0));
  if (first < 0) return false;
  const pattern = needle.length === 1 ? needle.charCodeAt(0) : Buffer.from(needle);
  for (let at = bytes.indexOf(pattern, first); at >= 0; at = bytes.indexOf(pattern, at + 1)) if (test(at)) return true;
  return false;
}

function search(bytes: Buffer, isBorder: Uint8Array, doubtsDots: boolean, odd: OddNumbers): void {
  const reachesBorder = (from: number, step: number): boolean => {
    let at = from;
    while (IN_NUMBER[bytes[at]] && !isBorder[bytes[at]]) at += step;
    return isBorder[bytes[at]] === 1;
  };
  const isInNumber = (at: number): boolean => reachesBorder(at, -1) && reachesBorder(at, 1);
  const isBetweenDigits = (at: number): boolean => DIGIT[bytes[at - 1]] + DIGIT[bytes[at + 1]] === 2;
  odd.found ||=
    someHit(bytes, "_", (at) => isBetweenDigits(at) && isInNumber(at)) ||
    someHit(bytes, "+-", isInNumber) ||
    (doubtsDots && someHit(bytes, ".", (at) => isBetweenDigits(at) && isBorder[bytes[at + 4]] === 1 && isInNumber(at)));

  const addNaN = (at: number): boolean => {
    if ((bytes[at + 2] | 32) !== "n".charCodeAt(0) || !reachesBorder(at - 1, -1)) return false;
    odd.found ||= bytes[at + 3] === "(".charCodeAt(0);
    if (!isBorder[bytes[at + 3]]) return false;
    odd.hasNaN = true;
    if (odd.linesWithNaN.length < MOST_LINES)
      odd.linesWithNaN.push(bytes.toString("utf8", bytes.lastIndexOf(LINE_FEED, at) + 1, bytes.indexOf(LINE_FEED, at)));
    return odd.found;
  };
  ["na", "nA", "Na", "NA"].some((start) => someHit(bytes, start, addNaN));
}

/** Searches a plain UTF-8 file from a byte on. With `doubtsDots`, 1.234 is odd too. */
export async function findOddNumbers(
  path: string,
  { from, separator, doubtsDots }: { from: number; separator: string; doubtsDots: boolean },
  signal: AbortSignal | undefined,
): Promise<OddNumbers> {
  const odd: OddNumbers = { found: false, hasNaN: false, linesWithNaN: [] };
  const isBorder = byteSet(`${separator}\r\n\t "'`);
  const file = await open(path);
  let next = from;
  const searchChunks = async (): Promise<void> => {
    const buffer = Buffer.allocUnsafe(CHUNK + OVERLAP);
    for (let isLast = false; !isLast && !odd.found;) {
      throwIfAborted(signal);
      const position = next;
      next += CHUNK;
      let { bytesRead: length } = await file.read(buffer, 0, buffer.length, position);
      isLast = length < buffer.length;
      if (isLast) buffer[length++] = LINE_FEED;
      search(buffer.subarray(0, length), isBorder, doubtsDots, odd);
    }
  };
  // One chunk is read while another is searched.
  await Promise.all([searchChunks(), searchChunks()]).finally(() => file.close());
  return odd;
}
