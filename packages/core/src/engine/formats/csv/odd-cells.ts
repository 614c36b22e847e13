// DuckDB's reader takes 1_0 and +-1 for numbers, and cannot be told not to. Checking every cell in SQL would slow it
// by half, so the bytes are searched for such cells first, which costs a few percent.
import { all, any, eightTimes, finderOf, is, isAfter, isDigit, type Memory, not, type Test } from "./byte-finder.ts";
import { codeSearch } from "./code-search.ts";
import { type ChunkVisitor, visitChunks } from "./file-chunks.ts";
import { otherStampSearch } from "./stamp-search.ts";

const MOST_LINES = 200;
const [TAB, LINE_FEED, MINUS] = Buffer.from("\t\n-");

export interface Search {
  /** The byte to start from. */
  readonly from: number;
  readonly separator: string;
  readonly quote: string;
  /** Whether 1.234 is odd too. */
  readonly doubtsDots: boolean;
  /** The positions of the columns that have shown only whole numbers. */
  readonly wholes: ReadonlySet<number>;
  /** Whether the rows of the sample start with a time such as 2024-03-14 15:04:05. */
  readonly expectsStamps: boolean;
  readonly hasText: boolean;
}

export interface OddCells {
  /** Whether some cell, in whichever column, may be misread as a number. */
  found: boolean;
  hasNaN: boolean;
  /** Whether there is a tab that is no separator. Looked for only if a column has text. */
  hasTabs: boolean;
  /** Whether the rows hold a letter, a decimal mark, or anything else that a reader of integers might accept. */
  hasNonIntegers: boolean;
  /** Whether some digits in a row may be more than a double keeps. Looked for only if there are `wholes`. */
  hasLongDigits: boolean;
  /** Whether a cell among the `wholes` may be a code, such as 007. */
  hasCodes: boolean;
  /** Whether every row starts with the time that was expected. */
  startsWithStamps: boolean;
  /** Some lines that hold a NaN. */
  readonly linesWithNaN: string[];
}

/** A pattern, and characters of which it needs one. Their absence is found several times as fast. */
type Sign = readonly [needs: string, ...stages: Test[]];

const SIGNS: readonly Sign[] = [
  ["_", all(isDigit(0), is("_", 1)), isDigit(2)],
  ["+", all(is("+", 0), is("-", 1))],
  ["nN", all(is("n", 0), is("a", 1)), is("n", 2)],
];
const DOT_BEFORE_THREE: Sign = [".", all(is(".", 0), isDigit(1), isDigit(2), isDigit(3), not(isDigit(4)))];

function byteSet(characters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (const byte of Buffer.from(characters)) set[byte] = 1;
  return set;
}

const DIGIT = byteSet("0123456789");
const IN_NUMBER = byteSet("0123456789_.,+-eE");
const STARTS_NAN = byteSet("nN");

function nonIntegerSearch(memory: Memory, separator: string): (chunk: Buffer) => boolean {
  const marks = [..."+.,"].filter((mark) => mark !== separator).map((mark) => is(mark, 0));
  const isLetter = /[;|]/.test(separator) ? all(isAfter("9", 0), not(is(separator, 0))) : isAfter("9", 0);
  const findOther = finderOf(memory, any(isLetter, ...marks));
  // DuckDB takes a minus and a space for 0.
  const findBareMinus = finderOf(memory, all(is("-", 0), not(isDigit(1))));
  return (chunk) => {
    const [start, last] = [chunk.byteOffset, chunk.byteOffset + chunk.length - 1];
    return findOther(start, last) < last || (chunk.includes(MINUS) && findBareMinus(start, last - 1) < last - 1);
  };
}

function longDigitSearch(memory: Memory): (chunk: Buffer) => boolean {
  // Sixteen digits in a row fill one half of some step of the search.
  const find = finderOf(memory, eightTimes(isDigit(0)));
  return (chunk) => {
    const [start, end] = [chunk.byteOffset, chunk.byteOffset + chunk.length];
    for (let hit = find(start, end); hit < end;) {
      let [first, last] = [hit - start, hit - start + 8];
      while (DIGIT[chunk[first - 1]]) first--;
      while (DIGIT[chunk[last]]) last++;
      if (last - first >= 16) return true;
      hit = find(start + last, end);
    }
    return false;
  };
}

/** Gives a function that adds what it finds in a chunk to `odd`. */
function signSearch(
  memory: Memory,
  [needs, ...stages]: Sign,
  separator: string,
  odd: OddCells,
): (chunk: Buffer) => void {
  const [find, needed] = [finderOf(memory, ...stages), [...Buffer.from(needs)]];
  const isBorder = byteSet(`${separator}\r\n\t "'`);
  const reachesBorder = (chunk: Buffer, from: number, step: number): boolean => {
    let at = from;
    while (IN_NUMBER[chunk[at]] && !isBorder[chunk[at]]) at += step;
    return isBorder[chunk[at]] === 1;
  };
  return (chunk) => {
    if (!needed.some((byte) => chunk.includes(byte))) return;
    const [start, end] = [chunk.byteOffset, chunk.byteOffset + chunk.length];
    for (let hit = find(start, end); hit < end && !odd.found; hit = find(hit + 1, end)) {
      const at = hit - start;
      if (!reachesBorder(chunk, at - 1, -1)) continue;
      if (!STARTS_NAN[chunk[at]]) odd.found = reachesBorder(chunk, at, 1);
      else if (!isBorder[chunk[at + 3]]) odd.found = chunk[at + 3] === "(".charCodeAt(0);
      else {
        odd.hasNaN = true;
        if (odd.linesWithNaN.length >= MOST_LINES) continue;
        odd.linesWithNaN.push(
          chunk.toString("utf8", chunk.lastIndexOf(LINE_FEED, at) + 1, chunk.indexOf(LINE_FEED, at)),
        );
      }
    }
  };
}

function visitorOf(memory: Memory, search: Search, odd: OddCells): ChunkVisitor {
  const { separator, wholes } = search;
  const signs = [...SIGNS, ...(search.doubtsDots ? [DOT_BEFORE_THREE] : [])];
  const signSearches = signs.map((sign) => signSearch(memory, sign, separator, odd));
  const hasNonIntegers = nonIntegerSearch(memory, separator);
  const [hasLongDigits, hasCodes] = [longDigitSearch(memory), codeSearch(memory, search, wholes)];
  const hasOtherStamps = otherStampSearch(memory, separator);
  return (chunk) => {
    odd.startsWithStamps &&= !hasOtherStamps(chunk);
    odd.hasTabs ||= search.hasText && separator !== "\t" && chunk.includes(TAB);
    odd.hasNonIntegers ||= hasNonIntegers(chunk);
    if (odd.hasNonIntegers) for (const searchIn of signSearches) searchIn(chunk);
    if (wholes.size > 0) {
      odd.hasLongDigits ||= hasLongDigits(chunk);
      odd.hasCodes ||= hasCodes(chunk);
    }
    return !odd.found;
  };
}

/** Searches a plain UTF-8 file. */
export async function findOddCells(path: string, search: Search, signal: AbortSignal | undefined): Promise<OddCells> {
  const odd: OddCells = {
    found: false,
    hasNaN: false,
    hasTabs: false,
    hasNonIntegers: false,
    hasLongDigits: false,
    hasCodes: false,
    startsWithStamps: search.expectsStamps,
    linesWithNaN: [],
  };
  await visitChunks(path, search.from, (memory) => visitorOf(memory, search, odd), signal);
  return odd;
}
