// Temporary copies of files that DuckDB cannot read as they are.
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { ErrantError, messageOf } from "../../../errors.ts";
import { UTF8 } from "../../../text/encoding.ts";
import type { TextSource, TextTable } from "../../../text/table.ts";
import type { TextFile } from "../../../text/text-file.ts";
import { tidyLines, type BadRows } from "../../../text/tidy.ts";
import type { ScanContext } from "../format.ts";

async function spool(pieces: AsyncIterable<string>, context: ScanContext): Promise<string> {
  const path = await context.tempFile(".csv");
  try {
    await pipeline(pieces, createWriteStream(path, { highWaterMark: 1 << 20 }));
  } catch (error) {
    if (error instanceof ErrantError) throw error;
    const message = `A temporary copy of the text could not be written: ${messageOf(error)}. Free some space, or set tempDir.`;
    throw new ErrantError("IO_FAILURE", message, { cause: error });
  }
  return path;
}

/** DuckDB takes a gzip file that was cut short for a shorter table, so it is given nothing but plain UTF-8. */
export async function plainPath(file: TextFile, context: ScanContext): Promise<string> {
  const isPlain = file.encoding === UTF8 && file.compression === undefined;
  return isPlain ? file.path : spool(file.read(context.signal), context);
}

/** One copy of several files, as `tidyLines` spells them. No line of it has more bytes than `longestPiece`. */
export async function tidyCopy(
  table: TextTable,
  sources: readonly TextSource[],
  bad: BadRows,
  context: ScanContext,
): Promise<{ path: string; longestPiece: number }> {
  let longestPiece = 0;
  async function* pieces(): AsyncGenerator<string> {
    for (const source of sources) {
      for await (const piece of tidyLines(table, source, bad, context.signal)) {
        longestPiece = Math.max(longestPiece, Buffer.byteLength(piece));
        yield piece;
      }
    }
  }
  const path = await spool(pieces(), context);
  return { path, longestPiece };
}
