// Finds cells such as 007 or +491701234567 in certain columns. Other columns may be full of them.
import { IDENTIFIER } from "../../../text/numbers.ts";
import type { Dialect } from "../../../text/records.ts";
import { all, any, finderOf, is, isBefore, isDigit, type Memory, not } from "./byte-finder.ts";
import { OVERLAP } from "./file-chunks.ts";

const [TAB, LINE_FEED, RETURN, SPACE, PLUS] = Buffer.from("\t\n\r +");
const LONGEST_CODE = 64;

/** Gives a function that tells whether a chunk may have a code at one of some positions in a row. */
export function codeSearch(
  memory: Memory,
  dialect: Pick<Dialect, "separator" | "quote">,
  positions: ReadonlySet<number>,
): (chunk: Buffer) => boolean {
  const [separator, quote] = Buffer.from(dialect.separator + dialect.quote);
  // Line ends, spaces and quotes all come before the asterisk.
  const startsCell = any(is(dialect.separator.toLowerCase(), 0), isBefore("*", 0));
  const findZero = finderOf(memory, all(startsCell, is("0", 1), isDigit(2)), not(is(":", 3)));
  const findPlus = finderOf(memory, all(startsCell, is("+", 1)), all(isDigit(2), isDigit(11)));
  const endsLine = (byte: number): boolean => byte === LINE_FEED || byte === RETURN;
  const isPadding = (byte: number): boolean => byte !== separator && (byte === SPACE || byte === TAB || byte === quote);

  const hasCode = (chunk: Buffer, find: typeof findZero): boolean => {
    const [start, end] = [chunk.byteOffset, chunk.byteOffset + chunk.length];
    // The last border whose following cell has a known position.
    let [known, knownPosition] = [-1, 0];
    /** Undefined if the line starts before the chunk, or inside quotes. */
    const positionAfter = (border: number): number | undefined => {
      let [at, separators, isQuoted] = [border, 0, false];
      for (; at > known && !endsLine(chunk[at]); at--) {
        if (chunk[at] === quote) isQuoted = !isQuoted;
        else if (chunk[at] === separator && !isQuoted) separators++;
      }
      if (at < 0 || isQuoted) return undefined;
      knownPosition = separators + (at === known ? knownPosition : 0);
      known = border;
      return knownPosition;
    };
    // The chunk before has the first cells too, and the start of their line.
    const first = chunk[0] === LINE_FEED ? start : start + OVERLAP / 2;
    for (let hit = find(first, end); hit < end; hit = find(hit + 1, end)) {
      const at = hit - start;
      let border = at;
      while (isPadding(chunk[border])) border--;
      if (chunk[border] !== separator && !endsLine(chunk[border])) continue;
      const position = positionAfter(border);
      if (position !== undefined && !positions.has(position)) continue;
      const [cell] = chunk.toString("latin1", at + 1, at + LONGEST_CODE).split(/[^+\d]/, 1);
      if (IDENTIFIER.test(cell)) return true;
    }
    return false;
  };
  return (chunk) => hasCode(chunk, findZero) || (chunk.includes(PLUS) && hasCode(chunk, findPlus));
}
