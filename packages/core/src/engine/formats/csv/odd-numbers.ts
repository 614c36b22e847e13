// DuckDB's reader takes 1_0 and +-1 for numbers, and cannot be told not to. Checking every cell in SQL would slow it
// by half, so the bytes are searched for such cells first, which costs a few percent.
import { open } from "node:fs/promises";
import { throwIfAborted } from "../../../errors.ts";
import {
  all,
  any,
  eightTimes,
  finderOf,
  is,
  isBefore,
  isDigit,
  type Memory,
  newMemory,
  not,
  READS_BEYOND,
} from "./byte-finder.ts";

const CHUNK = 1 << 20;
/** Chunks overlap by this much, so that a cell is whole in one of them. */
const OVERLAP = 512;
/** While one chunk is searched, the others are read. */
const READERS = 3;
const SLOT = CHUNK + OVERLAP + 2 * READS_BEYOND;
const MOST_LINES = 200;
const LINE_FEED = 10;

export interface Search {
  /** The byte to start from. */
  readonly from: number;
  readonly separator: string;
  /** Whether 1.234 is odd too. */
  readonly doubtsDots: boolean;
  /** Otherwise `hasLongDigits` is true unseen. */
  readonly wantsDigits: boolean;
  /** Otherwise `hasLeadingZeros` is true unseen. */
  readonly wantsZeros: boolean;
}

export interface OddNumbers {
  /** Whether some cell, in whichever column, may be misread as a number. */
  found: boolean;
  hasNaN: boolean;
  /** Whether the rows hold anything but digits, minus signs and separators. */
  hasNonIntegers: boolean;
  /** Whether some digits in a row may be more than a double keeps. */
  hasLongDigits: boolean;
  /** Whether some cell may start with 0 and three more digits. */
  hasLeadingZeros: boolean;
  /** Some lines that hold a NaN. */
  readonly linesWithNaN: string[];
}

function byteSet(characters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (const byte of Buffer.from(characters)) set[byte] = 1;
  return set;
}

const DIGIT = byteSet("0123456789");
const IN_NUMBER = byteSet("0123456789_.,+-eE");
const STARTS_NAN = byteSet("nN");

const SIGNS = [
  all(isDigit(0), is("_", 1), isDigit(2)),
  all(is("+", 0), is("-", 1)),
  all(is("n", 0), is("a", 1), is("n", 2)),
];
const DOT_BEFORE_THREE = all(is(".", 0), isDigit(1), isDigit(2), isDigit(3), not(isDigit(4)));

/** Each reserves gigabytes of address space, so they are used again. */
const spareMemories: Memory[] = [];

/** Gives a function that searches a stretch of the memory, and adds to `odd`. */
function searcher(memory: Memory, search: Search, odd: OddNumbers): (start: number, end: number) => void {
  const whole = Buffer.from(memory.buffer);
  const isBorder = byteSet(`${search.separator}\r\n\t "'`);
  const findSign = finderOf(any(...SIGNS, ...(search.doubtsDots ? [DOT_BEFORE_THREE] : [])), memory);
  // Sixteen digits in a row fill one half of some step of the search.
  const findDigits = finderOf(eightTimes(isDigit(0)), memory);
  // Line ends, spaces and quotes all come before the asterisk.
  const startsCell = any(is(search.separator.toLowerCase(), 0), isBefore("*", 0));
  const findZero = finderOf(all(startsCell, is("0", 1), isDigit(2), isDigit(3), isDigit(4)), memory);
  const plain = [..."-\r\n", search.separator].filter((character) => !/[a-z]/i.test(character));
  const findNonInteger = finderOf(not(any(isDigit(0), ...plain.map((character) => is(character, 0)))), memory);

  return (start, end) => {
    odd.hasLeadingZeros ||= findZero(start, end) < end;
    // The first and last byte are padding.
    odd.hasNonIntegers ||= findNonInteger(start + 1, end - 1) < end - 1;
    const bytes = whole.subarray(start, end);
    const reachesBorder = (from: number, step: number): boolean => {
      let at = from;
      while (IN_NUMBER[bytes[at]] && !isBorder[bytes[at]]) at += step;
      return isBorder[bytes[at]] === 1;
    };
    for (
      let hit = odd.hasNonIntegers ? findSign(start, end) : end;
      hit < end && !odd.found;
      hit = findSign(hit + 1, end)
    ) {
      const at = hit - start;
      if (!reachesBorder(at - 1, -1)) continue;
      if (!STARTS_NAN[bytes[at]]) odd.found = reachesBorder(at, 1);
      else if (!isBorder[bytes[at + 3]]) odd.found = bytes[at + 3] === "(".charCodeAt(0);
      else {
        odd.hasNaN = true;
        if (odd.linesWithNaN.length >= MOST_LINES) continue;
        odd.linesWithNaN.push(
          bytes.toString("utf8", bytes.lastIndexOf(LINE_FEED, at) + 1, bytes.indexOf(LINE_FEED, at)),
        );
      }
    }
    for (let next = start; next < end && !odd.hasLongDigits;) {
      let first = findDigits(next, end) - start;
      let last = first + 8;
      while (DIGIT[bytes[first - 1]]) first--;
      while (DIGIT[bytes[last]]) last++;
      odd.hasLongDigits = last - first >= 16 && last <= bytes.length;
      next = start + last;
    }
  };
}

/** Searches a plain UTF-8 file. */
export async function findOddNumbers(
  path: string,
  search: Search,
  signal: AbortSignal | undefined,
): Promise<OddNumbers> {
  const odd: OddNumbers = {
    found: false,
    hasNaN: false,
    hasNonIntegers: false,
    hasLongDigits: !search.wantsDigits,
    hasLeadingZeros: !search.wantsZeros,
    linesWithNaN: [],
  };
  const memory = spareMemories.pop() ?? newMemory(READERS * SLOT);
  const [bytes, searchIn] = [Buffer.from(memory.buffer), searcher(memory, search, odd)];
  const file = await open(path);
  let next = search.from;
  const searchChunks = async (start: number): Promise<void> => {
    for (let isLast = false; !isLast && !odd.found;) {
      throwIfAborted(signal);
      const position = next;
      next += CHUNK;
      // A line feed before the first cell of the file, and after its last, makes them like the others.
      bytes[start] = position === search.from ? LINE_FEED : 0;
      const { bytesRead } = await file.read(bytes, start + 1, CHUNK + OVERLAP, position);
      isLast = bytesRead < CHUNK + OVERLAP;
      const end = start + bytesRead + 2;
      bytes.fill(0, end - 1, end + READS_BEYOND)[end - 1] = isLast ? LINE_FEED : 0;
      searchIn(start, end);
    }
  };
  await Promise.all(Array.from({ length: READERS }, (_, reader) => searchChunks(reader * SLOT))).finally(() =>
    file.close(),
  );
  spareMemories.push(memory);
  return odd;
}
