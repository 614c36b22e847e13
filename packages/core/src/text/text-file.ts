import { isAscii, isUtf8 } from "node:buffer";
import { throwIfAborted } from "../errors.ts";
import { compressionOf, readAt, readBytes, type Compression } from "./bytes.ts";
import { checkEncoding, decode, guessEncoding, isWide, loadIconv, markedEncoding, MIXED, UTF8 } from "./encoding.ts";
import { lineTooLong, MAX_LINE_LENGTH } from "./limits.ts";
import { refuseOtherFormats } from "./other-formats.ts";

/** No byte below this is ever part of a longer character, in UTF-8 or in a code page. */
const FIRST_TRAIL_BYTE = 0x30;

/** A file as text, whatever its compression and encoding. */
export class TextFile {
  readonly path: string;
  /** In bytes, as stored. */
  readonly size: number;
  readonly compression: Compression;
  /** Unless declared, this is UTF-8 until a byte proves otherwise, however late it comes. */
  encoding = UTF8;
  encodingIsGuessed = false;
  #surelyUtf8 = false;

  private constructor(path: string, size: number, compression: Compression) {
    this.path = path;
    this.size = size;
    this.compression = compression;
  }

  static async open(path: string, encoding: string | undefined): Promise<TextFile> {
    const { stretches, size } = await readAt(path, [0], 2048);
    let [start] = stretches;
    const file = new TextFile(path, size, compressionOf(start));
    if (file.compression) {
      start = Buffer.alloc(0);
      for await (const chunk of readBytes(path, file.compression)) {
        start = Buffer.concat([start, chunk]);
        if (start.length >= 2048) break;
      }
    }
    const given = encoding === undefined ? undefined : await checkEncoding(encoding);
    const declared = markedEncoding(start) ?? given;
    file.encoding = declared ?? UTF8;
    file.#surelyUtf8 = declared === UTF8;
    if (!isWide(file.encoding)) refuseOtherFormats(path, start);
    return file;
  }

  /** The text in pieces, without a byte-order mark. */
  async *read(signal: AbortSignal | undefined): AsyncGenerator<string> {
    let first = true;
    let lineLength = 0;
    for await (const piece of isWide(this.encoding) ? this.#readWide() : this.#readNarrow()) {
      throwIfAborted(signal);
      const firstEnd = piece.search(/[\r\n]/);
      lineLength += firstEnd < 0 ? piece.length : firstEnd;
      if (lineLength > MAX_LINE_LENGTH) throw lineTooLong(this.path);
      if (firstEnd >= 0) lineLength = piece.length - 1 - lastLineEnd(piece);
      yield first ? piece.replace(/^\ufeff/, "") : piece;
      first &&= piece === "";
    }
  }

  /** The whole lines among `length` bytes from each position of an uncompressed file. */
  async linesAt(positions: readonly number[], length: number): Promise<string[]> {
    // A multiple of four is the start of a character in UTF-16 and UTF-32.
    const starts = positions.map((position) => position - (position % 4));
    const { stretches } = await readAt(this.path, starts, length + 4);
    const wholeLines = async (bytes: Buffer, index: number): Promise<string> => {
      const text = await decode(bytes, this.encoding);
      const end = starts[index] + bytes.length < this.size ? lastLineEnd(text) + 1 : text.length;
      return text.slice(0, end).replace(/^[^\r\n]*[\r\n]*/, "");
    };
    return Promise.all(stretches.map(wholeLines));
  }

  async *#readWide(): AsyncGenerator<string> {
    const decoder = (await loadIconv()).getDecoder(this.encoding);
    for await (const chunk of readBytes(this.path, this.compression)) yield decoder.write(chunk);
    yield decoder.end() ?? "";
  }

  async *#readNarrow(): AsyncGenerator<string> {
    let held: Buffer[] = [];
    for await (const chunk of readBytes(this.path, this.compression)) {
      const cut = chunk.findLastIndex((byte) => byte < FIRST_TRAIL_BYTE) + 1;
      if (cut > 0) {
        yield await this.#decode(Buffer.concat([...held, chunk.subarray(0, cut)]));
        held = [];
      }
      held.push(chunk.subarray(cut));
      if (held.reduce((sum, part) => sum + part.length, 0) > 4 * MAX_LINE_LENGTH) throw lineTooLong(this.path);
    }
    yield await this.#decode(Buffer.concat(held));
  }

  async #decode(bytes: Buffer): Promise<string> {
    if (this.encoding === UTF8 && !isAscii(bytes)) {
      if (isUtf8(bytes)) this.#surelyUtf8 = true;
      else {
        this.encoding = this.#surelyUtf8 ? MIXED : await guessEncoding(this.path, bytes);
        this.encodingIsGuessed = true;
      }
    }
    return decode(bytes, this.encoding);
  }
}

/** The position of the last line break, or -1. */
function lastLineEnd(text: string): number {
  let index = text.length - 1;
  while (index >= 0 && text[index] !== "\n" && text[index] !== "\r") index--;
  return index;
}
