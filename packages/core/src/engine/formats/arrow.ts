// Arrow IPC, in its file and its stream form. DuckDB has no reader for it built in.
import { createWriteStream, readSync } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { type Field, type RecordBatch, RecordBatchFileWriter, RecordBatchReader, Schema } from "apache-arrow";
import { concatBatches, splitBatch } from "../../arrow/batch.ts";
import { registerCodecs } from "../../arrow/codecs.ts";
import { storedField } from "../../arrow/normalize.ts";
import { verifyData, verifyFields } from "../../arrow/verify.ts";
import { FILE_MARK, type IpcBytes, isFileForm, verifyMessages } from "../../arrow/verify-messages.ts";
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

async function verifyFile(source: IpcBytes): Promise<void> {
  const ending = source.read(Math.max(source.size - 8, 0), 8);
  // Arrow's reader would take a stream that was cut between batches for a whole one.
  if (isFileForm(source) && !ending.toString().endsWith(FILE_MARK)) throw new Error("its end is missing");
  if (!isFileForm(source) && ending.toString("hex") !== END_OF_STREAM)
    throw new Error("its end is missing, or it is a stream without Arrow 0.15's end mark");
  const messages = verifyMessages(source);
  while (!messages.next().done) await setImmediate();
}

/** Gives the fields, which are the file's own unless they are given, and then its batches laid out as those. */
async function* readFile(path: string, fields?: readonly Field[]): AsyncGenerator<readonly Field[] | RecordBatch> {
  const file = await open(path);
  try {
    const read = (position: number, length: number): Buffer => {
      const bytes = Buffer.alloc(length);
      readSync(file.fd, bytes, 0, length, position);
      return bytes;
    };
    const source = { size: (await file.stat()).size, read };
    await verifyFile(source);
    const reader = await (isFileForm(source)
      ? RecordBatchReader.from(file)
      : RecordBatchReader.from(file.createReadStream({ start: 0, autoClose: false })));
    const { schema } = await reader.open();
    verifyFields(schema.fields);
    fields ??= schema.fields.map(storedField);
    yield fields;
    for await (const batch of reader as AsyncIterable<RecordBatch>) {
      verifyData(batch.data);
      yield storedBatch(batch, fields, path);
    }
  } catch (cause) {
    if (cause instanceof ErrantError) throw cause;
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
  const fields = (await first.next()).value as readonly Field[];
  await first.return(undefined);
  async function* batches(): AsyncGenerator<RecordBatch> {
    for (const path of paths) {
      for await (const part of readFile(path, fields)) if ("numRows" in part) yield* splitBatch(part, CHUNK_ROWS);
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
