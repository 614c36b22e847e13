// What each thread of a crew runs, until its port closes.
import { workerData } from "node:worker_threads";
import type { RecordBatch } from "apache-arrow";
import { addedBatch, type AddedColumns } from "../../arrow/batch.ts";
import { batchFromBytes } from "../../arrow/ipc.ts";
import { buildFromRecipe } from "../../frame/batch-function.ts";
import { batchOf, type Briefing, buffersOf, type Message } from "./messages.ts";

const { recipe, port, progress, ...columns } = workerData as Briefing;
const [reads, adds] = [columns.reads, columns.adds].map((bytes) => batchFromBytes(bytes).schema.fields);

function advance(): void {
  Atomics.add(progress, 0, 1);
  Atomics.notify(progress, 0);
}

function answer({ ticket, rows }: Message, compute: (batch: RecordBatch) => AddedColumns): void {
  try {
    const added = rows && buffersOf(addedBatch(adds, compute(batchOf(reads, rows)), rows.length).data);
    port.postMessage({ ticket, rows: added } satisfies Message);
  } catch {
    // The main thread then computes the batch itself, and meets the error with its class and cause.
    port.postMessage({ ticket, rows: undefined } satisfies Message);
  }
  advance();
}

// This ends only the thread, even if the function has left a timer or a socket open.
port.on("close", () => process.exit());

void buildFromRecipe(recipe).then((compute) => {
  port.on("message", (task: Message) => answer(task, compute as unknown as (batch: RecordBatch) => AddedColumns));
  advance();
});
