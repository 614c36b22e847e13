// What passes between the main thread and a crew's threads.
import type { MessagePort } from "node:worker_threads";
import { Data, type Field, type RecordBatch } from "apache-arrow";
import { makeBatch } from "../../arrow/batch.ts";
import { fieldsOf, typeOf } from "../../arrow/types.ts";
import type { Recipe } from "../../frame/batch-function.ts";

export interface Briefing {
  /** Marks the thread as ours, for what a host preloads into all. */
  readonly errant: true;
  readonly recipe: Recipe;
  /** Empty batches of the columns that the function reads and adds. */
  readonly reads: Uint8Array;
  readonly adds: Uint8Array;
  readonly port: MessagePort;
  /** One counter, which goes up when the thread is ready, and after each reply. */
  readonly progress: Int32Array;
}

/** A batch's buffers without their types. For 2,048 rows, Arrow IPC would cost more than the work. */
export interface Buffers {
  readonly offset: number;
  readonly length: number;
  readonly nullCount: number;
  readonly buffers: Data["buffers"];
  readonly children: readonly Buffers[];
}

/** A task, or the reply to one. A reply has no rows if the function failed. */
export interface Message {
  readonly ticket: number;
  readonly rows: Buffers | undefined;
}

export function buffersOf({ offset, length, nullCount, buffers, children }: Data): Buffers {
  return { offset, length, nullCount, buffers, children: children.map(buffersOf) };
}

function childrenOf(fields: readonly Field[], parent: Buffers): Data[] {
  return parent.children.map((child, index) => {
    const type = typeOf(fields[index]);
    const { offset, length, nullCount, buffers } = child;
    return new Data(type, offset, length, nullCount, buffers, childrenOf(fieldsOf(type), child));
  });
}

export function batchOf(fields: readonly Field[], rows: Buffers): RecordBatch {
  return makeBatch(fields, childrenOf(fields, rows), rows.length);
}
