// Arrow IPC, in its file and its stream form. DuckDB has no reader for it built in.
import { createWriteStream } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import {
  compressionRegistry,
  CompressionType,
  type Field,
  type RecordBatch,
  RecordBatchFileWriter,
  RecordBatchReader,
  Schema,
} from "apache-arrow";
import { concatBatches, splitBatch } from "../../arrow/batch.ts";
import { storedField } from "../../arrow/normalize.ts";
import { ErrantError, messageOf } from "../../errors.ts";
import { rebatch } from "../../frame/history.ts";
import { storedBatch } from "../../frame/sources.ts";
import { readOptions } from "../../options.ts";
import { rowsPerPartition } from "../partitions.ts";
import { fieldsIn, streamRelation } from "../relation.ts";
import { CHUNK_ROWS } from "../vectors/types.ts";
import type { FormatOptions } from "./format.ts";
import type { WriteJob, WriteResult } from "./writing.ts";

/** Files that JavaScript reads. */
export interface OpenedBatches {
  readonly fields: readonly Field[];
  readonly notes: readonly string[];
  readonly checksValues: boolean;
  readonly explain?: undefined;
  batches(): AsyncIterable<RecordBatch>;
}

const END_OF_STREAM = "ffffffff00000000";

/** Arrow ships no codecs, and pandas compresses by default. Any that the host has registered are left alone. */
async function registerCodecs(): Promise<void> {
  const [lz4, zstd] = await Promise.all([import("lz4js"), import("fzstd")]);
  const decoders = [
    [CompressionType.LZ4_FRAME, (bytes: Uint8Array) => lz4.default.decompress(bytes)],
    // Copied, since it may give a view that is not aligned.
    [CompressionType.ZSTD, (bytes: Uint8Array) => new Uint8Array(zstd.decompress(bytes))],
  ] as const;
  for (const [type, decode] of decoders) if (!compressionRegistry.get(type)) compressionRegistry.set(type, { decode });
}

/** Gives a file's schema, then its batches. */
async function* readFile(path: string): AsyncGenerator<Schema | RecordBatch> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const bytesAt = async (position: number, length: number): Promise<Buffer> =>
      (await file.read(Buffer.alloc(length), 0, length, Math.max(position, 0))).buffer;
    const isFileForm = (await bytesAt(0, 6)).toString() === "ARROW1";
    const ending = await bytesAt(size - 8, 8);
    // Arrow's reader would take a stream that was cut between batches for a whole one.
    if (isFileForm ? !ending.toString().endsWith("ARROW1") : ending.toString("hex") !== END_OF_STREAM)
      throw new Error(
        isFileForm ? "its end is missing" : "its end is missing, or it is a stream without Arrow 0.15's end mark",
      );
    const reader = await (isFileForm
      ? RecordBatchReader.from(file)
      : RecordBatchReader.from(file.createReadStream({ start: 0, autoClose: false })));
    yield (await reader.open()).schema;
    yield* reader as AsyncIterable<RecordBatch>;
  } catch (cause) {
    const advice = "It is damaged, incomplete or of another format. Write or copy it again.";
    throw new ErrantError("BAD_FILE", `Cannot read ${path} as Arrow IPC (${messageOf(cause)}). ${advice}`, { cause });
  } finally {
    await file.close();
  }
}

export async function openArrow(paths: readonly string[], options: FormatOptions): Promise<OpenedBatches> {
  readOptions("Reading Arrow", {}, options);
  await registerCodecs();
  const first = readFile(paths[0]);
  const fields = ((await first.next()).value as Schema).fields.map(storedField);
  await first.return(undefined);
  async function* batches(): AsyncGenerator<RecordBatch> {
    for (const path of paths) {
      for await (const part of readFile(path))
        if ("numRows" in part) yield* splitBatch(storedBatch(part, fields, path), CHUNK_ROWS);
    }
  }
  return { fields, notes: [], checksValues: false, batches };
}

export async function writeArrow({ relation, path, options, run }: WriteJob): Promise<WriteResult> {
  readOptions("Writing Arrow", {}, options);
  const fields = fieldsIn(relation);
  let rows = 0;
  async function* bytes(): AsyncGenerator<Uint8Array> {
    // Arrow's writer queues all it is given, so it is drained after every batch.
    const written: Uint8Array[] = [];
    const writer = new (class extends RecordBatchFileWriter {
      protected override _write(chunk: Uint8Array): this {
        const view = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
        written.push(view);
        this._position += view.length;
        return this;
      }
    })();
    writer.reset(undefined, new Schema(fields));
    for await (const batch of rebatch(streamRelation(relation, run, "Writing"), rowsPerPartition(relation, run))) {
      writer.write(concatBatches(fields, [batch]));
      rows += batch.numRows;
      yield* written.splice(0);
    }
    writer.finish();
    yield* written;
  }
  await pipeline(bytes(), createWriteStream(path));
  return { rows, notes: [] };
}
