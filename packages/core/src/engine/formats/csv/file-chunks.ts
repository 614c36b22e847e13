// Brings a file's bytes into WebAssembly memory, a chunk at a time.
import { open } from "node:fs/promises";
import { throwIfAborted } from "../../../errors.ts";
import { type Memory, newMemory, READS_BEYOND } from "./byte-finder.ts";

const CHUNK = 1 << 20;
/** Chunks overlap by this much, so that a cell is whole in one of them, and most often its line too. */
export const OVERLAP = 1 << 13;
/** While one chunk is searched, the others are read. */
const READERS = 3;
const SLOT = CHUNK + OVERLAP + 2 * READS_BEYOND;
const LINE_FEED = 10;

/**
 * Takes a view of the memory, and says whether it wants more. The first and last byte are padding: a line feed at
 * the ends of the file, so that the cells there are like the others, and otherwise 0. Chunks come in any order.
 */
export type ChunkVisitor = (chunk: Buffer) => boolean;

/** Each reserves gigabytes of address space, so they are used again. */
const spareMemories: Memory[] = [];

export async function visitChunks(
  path: string,
  from: number,
  visitorOf: (memory: Memory) => ChunkVisitor,
  signal: AbortSignal | undefined,
): Promise<void> {
  const memory = spareMemories.pop() ?? newMemory(READERS * SLOT);
  const [bytes, visit] = [Buffer.from(memory.buffer), visitorOf(memory)];
  const file = await open(path);
  let [next, wantsMore] = [from, true];
  const readInto = async (start: number): Promise<void> => {
    for (let isLast = false; !isLast && wantsMore;) {
      throwIfAborted(signal);
      const position = next;
      next += CHUNK;
      bytes[start] = position === from ? LINE_FEED : 0;
      const { bytesRead } = await file.read(bytes, start + 1, CHUNK + OVERLAP, position);
      isLast = bytesRead < CHUNK + OVERLAP;
      const end = start + bytesRead + 2;
      bytes.fill(0, end - 1, end + READS_BEYOND)[end - 1] = isLast ? LINE_FEED : 0;
      wantsMore &&= visit(bytes.subarray(start, end));
    }
  };
  await Promise.all(Array.from({ length: READERS }, (_, reader) => readInto(reader * SLOT))).finally(() =>
    file.close(),
  );
  spareMemories.push(memory);
}
