// DuckDB's reader drops a time's zone, and takes a time that was cut short. It can still be left the usual case:
// a first column in which every cell has the shape of 2024-03-14 15:04:05.
import { all, finderOf, is, isAfter, isDigit, type Memory, not } from "./byte-finder.ts";

const LENGTH = "2024-03-14 15:04:05".length;
const [LINE_FEED, RETURN] = Buffer.from("\n\r");

/** Gives a function that tells whether a line of a chunk starts in another way. The first line is taken on trust. */
export function otherStampSearch(memory: Memory, separator: string): (chunk: Buffer) => boolean {
  // With its seconds there, a time has no room for a zone.
  const seconds = all(is(":", LENGTH - 2), isDigit(LENGTH - 1), isDigit(LENGTH));
  const shape = all(isAfter("0", 1), is("-", 5), seconds, is(separator, LENGTH + 1));
  const find = finderOf(memory, is("\n", 0), not(shape));
  return (chunk) => {
    const start = chunk.byteOffset;
    // A line that the chunk cuts short is whole in the next.
    const end = start + chunk.length - (chunk.at(-1) === LINE_FEED ? 1 : LENGTH + 2);
    for (let hit = find(start + 1, end); hit < end; hit = find(hit + 1, end)) {
      const next = chunk[hit - start + 1];
      if (next !== LINE_FEED && next !== RETURN) return true;
    }
    return false;
  };
}
