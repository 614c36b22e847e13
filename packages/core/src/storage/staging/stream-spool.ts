import type { Readable } from "node:stream";
import { ErrantError, messageOf } from "../../errors.ts";
import { ioFailure } from "../io-failure.ts";
import type { StreamedFile } from "../place.ts";
import type { NamelessFile } from "./nameless-file.ts";
import type { Scratch } from "./scratch.ts";

/** The action that needs the files. */
export interface Reader {
  readonly signal: AbortSignal;
  /** Waits for work that cannot be interrupted, only as long as the action lasts. */
  unlessStopped<T>(work: Promise<T>): Promise<T>;
}

/** A function of its own, so that it does not hold on to the spool. */
function closerOf(stream: Readable): { close(): void } {
  return { close: () => void stream.destroy() };
}

/** Copies a stream to disk, once. A cancelled action leaves it where the next can go on. */
export class StreamSpool {
  private readonly name: string;
  private readonly scratch: Scratch;
  private readonly stream: Readable;
  private readonly chunks: AsyncIterator<unknown>;
  private file: Promise<NamelessFile> | undefined;
  /** The step under way. One that has failed stays, so that no later action takes a part for the whole. */
  private step: Promise<NamelessFile | undefined> | undefined;

  constructor(source: StreamedFile, scratch: Scratch) {
    this.name = source.name;
    this.scratch = scratch;
    this.stream = source.take();
    this.chunks = this.stream[Symbol.asyncIterator]();
    scratch.hold(this, closerOf(this.stream));
  }

  async filled(reader: Reader): Promise<NamelessFile> {
    for (;;) {
      const whole = await reader.unlessStopped((this.step ??= this.copyChunk()));
      if (whole) return whole;
    }
  }

  /** Gives the file once the stream has ended. */
  private async copyChunk(): Promise<NamelessFile | undefined> {
    const file = await (this.file ??= this.scratch.newFile(this)).catch(
      ioFailure("use the temporary folder", this.scratch.folder),
    );
    try {
      const next = await this.chunks.next().catch((cause: unknown) => {
        const advice = "A stream cannot be read again, so start a new frame from a new one.";
        throw new ErrantError("IO_FAILURE", `Cannot read ${this.name} to its end (${messageOf(cause)}). ${advice}`, {
          cause,
        });
      });
      if (next.done) return file;
      await file
        .append(this.bytesOf(next.value))
        .catch(ioFailure("write to the temporary folder", this.scratch.folder));
    } catch (error) {
      this.stream.destroy();
      await this.scratch.release(file);
      throw error;
    }
    this.step = undefined;
    return undefined;
  }

  private bytesOf(chunk: unknown): Uint8Array {
    if (chunk instanceof Uint8Array) return chunk;
    if (typeof chunk === "string") return Buffer.from(chunk, this.stream.readableEncoding ?? "utf8");
    throw new ErrantError(
      "INVALID_ARGUMENT",
      `${this.name} gives objects, and not bytes or text. For rows, use fromRows.`,
    );
  }
}
