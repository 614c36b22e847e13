// A file's bytes, whatever it is compressed with. The content decides, never the extension.
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { ErrantError, messageOf } from "../errors.ts";

export type Compression = "gzip" | "zstd" | undefined;

const CHUNK_SIZE = 1 << 17;

function unreadable(path: string, compression: Compression, cause: unknown): ErrantError {
  const { code, syscall } = cause as NodeJS.ErrnoException;
  if (compression !== undefined && syscall === undefined) {
    const message = `${path} is a damaged or incomplete ${compression} file. Copy or compress it again.`;
    return new ErrantError("BAD_FILE", message, { cause });
  }
  const message = `${path} cannot be read: ${messageOf(cause)}`;
  return new ErrantError(code === "ENOENT" ? "FILE_NOT_FOUND" : "IO_FAILURE", message, { cause });
}

/** Up to `length` bytes from each position, as they are stored, and the size of the file. */
export async function readAt(
  path: string,
  positions: readonly number[],
  length: number,
): Promise<{ stretches: Buffer[]; size: number }> {
  try {
    const file = await open(path);
    const stretchAt = async (position: number): Promise<Buffer> => {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
      return buffer.subarray(0, bytesRead);
    };
    const [{ size }, ...stretches] = await Promise.all([file.stat(), ...positions.map(stretchAt)]).finally(() =>
      file.close(),
    );
    return { stretches, size };
  } catch (error) {
    throw unreadable(path, undefined, error);
  }
}

export function compressionOf(start: Buffer): Compression {
  const magic = start.toString("hex", 0, 4);
  if (magic.startsWith("1f8b")) return "gzip";
  // The second form is a skippable frame, which parallel compressors put first.
  return /^(28b52ffd|5.2a4d18)$/.test(magic) ? "zstd" : undefined;
}

async function* unzstd(compressed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { Decompress } = await import("fzstd");
  const blocks: Buffer[] = [];
  const stream = new Decompress((block) => blocks.push(Buffer.from(block)));
  for await (const chunk of compressed) {
    // Small steps, since a few bytes can stand for megabytes.
    for (let start = 0; start < chunk.length; start += 2048) {
      stream.push(chunk.subarray(start, start + 2048));
      yield* blocks.splice(0);
    }
  }
  stream.push(new Uint8Array(0), true);
  yield* blocks;
}

export async function* readBytes(path: string, compression: Compression): AsyncGenerator<Buffer> {
  const file = createReadStream(path, { highWaterMark: CHUNK_SIZE });
  try {
    if (compression === "zstd") yield* unzstd(file);
    // Failures surface through the iteration, so the callback has nothing to do.
    else if (compression === "gzip") yield* pipeline(file, createGunzip({ chunkSize: CHUNK_SIZE }), () => undefined);
    else yield* file;
  } catch (error) {
    throw unreadable(path, compression, error);
  } finally {
    file.destroy();
  }
}
