import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { ErrantError } from "../errors.ts";
import type { StreamedFile } from "./place.ts";

/** A Node stream, a web stream, or any other async iterable of bytes or text. */
export type ByteStream = AsyncIterable<Uint8Array | string>;

const STREAM_NAME = "<stream>";

const claimed = new WeakSet<object>();

export function isByteStream(value: unknown): value is ByteStream {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

export function isStandardInput(path: string): boolean {
  return path === "/dev/stdin" || path === "/dev/fd/0";
}

/** A second reader would get only a part of the bytes, or none. */
function claim(source: ByteStream, name: string): Readable {
  if (claimed.has(source) || (source instanceof Readable && source.readableEnded)) {
    const advice = "Use the first frame again, which keeps its bytes, or open a new stream.";
    throw new ErrantError("INVALID_ARGUMENT", `${name} already has a reader, and can be read only once. ${advice}`);
  }
  claimed.add(source);
  const stream = source instanceof Readable ? source : Readable.from(source);
  // An error before the first action would otherwise end the process. The stream keeps it for the reader.
  return stream.on("error", () => undefined);
}

export function streamedFile(source: ByteStream): StreamedFile {
  const stream = claim(source, STREAM_NAME);
  return { kind: "stream", name: STREAM_NAME, take: () => stream };
}

export function pipeAt(path: string): StreamedFile {
  // Standard input may be a socket, which cannot be opened by its path.
  const take = (): Readable => claim(isStandardInput(path) ? process.stdin : createReadStream(path), path);
  return { kind: "stream", name: path, take };
}
