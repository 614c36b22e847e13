// Cuts a stream of bytes into lines as they arrive.
import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { textParsing } from "@errant/core";
import { usageError } from "../failure.ts";

export interface Line {
  /** From 1. */
  readonly number: number;
  /** Undefined for a line that is too long to keep. */
  readonly text: string | undefined;
}

function decoderFor(start: Buffer, given: string | undefined): TextDecoder {
  // The first line with an accent decides, since a later one may be damaged and the last may end within a character.
  const wholeLines = start
    .toString("latin1")
    .split(/[\r\n]/)
    .slice(0, -1);
  const telling = Buffer.from(wholeLines.find((line) => /[\x80-\xff]/.test(line)) ?? "", "latin1");
  const encoding = textParsing.markedEncoding(start) ?? given ?? (isUtf8(telling) ? "utf-8" : "windows-1252");
  try {
    return new TextDecoder(encoding);
  } catch {
    throw usageError(`errant watch cannot decode ${encoding}. Send it UTF-8, or name another with --option encoding.`);
  }
}

/** Gives the lines that each piece completes. Any line end will do, in any mixture. */
export async function* linesOf(pieces: AsyncIterable<Buffer>, encoding?: string): AsyncGenerator<Line[]> {
  let decoder: TextDecoder | undefined;
  let [number, rest, endedInReturn] = [0, "", false];
  const lineOf = (text: string): Line => ({
    number: ++number,
    text: text.length > textParsing.MAX_LINE_LENGTH ? undefined : text,
  });
  for await (const piece of pieces) {
    decoder ??= decoderFor(piece, encoding);
    const text = decoder.decode(piece, { stream: true });
    const parts = text.slice(endedInReturn && text.startsWith("\n") ? 1 : 0).split(/\r\n?|\n/);
    endedInReturn = text.endsWith("\r");
    parts[0] = rest.length > textParsing.MAX_LINE_LENGTH ? rest : rest + parts[0];
    rest = parts.pop() ?? "";
    if (parts.length > 0) yield parts.map(lineOf);
  }
  rest += decoder?.decode() ?? "";
  if (rest !== "") yield [lineOf(rest)];
}
