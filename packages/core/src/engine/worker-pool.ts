import { extname } from "node:path";
import type { Field, RecordBatch } from "apache-arrow";
import type { Piscina } from "piscina";
import { batchFromBytes, fieldsToBytes } from "../arrow/ipc.ts";
import { ErrantError } from "../errors.ts";
import type { Partition, Recipe } from "../frame/batch-function.ts";
import { threadFlags } from "./thread-flags.ts";
import { packInput, type WorkerReply, type WorkerTask } from "./worker-messages.ts";

/** Starting workers costs about this much, so they are started once a job has shown itself to be longer. */
export const WORKER_START_MILLISECONDS = 300;

/** Worker threads that start when first needed, and leave when idle. */
export class WorkerPool {
  private readonly threads: number;
  private readonly recipeIds = new WeakMap<Recipe, number>();
  private lastRecipeId = 0;
  private pool: Promise<Piscina<WorkerTask, WorkerReply>> | undefined;

  constructor(threads: number) {
    this.threads = threads;
  }

  async compute(recipe: Recipe, { rowCount, inputs }: Partition, adds: readonly Field[]): Promise<RecordBatch> {
    const recipeId = this.recipeIds.get(recipe) ?? ++this.lastRecipeId;
    this.recipeIds.set(recipe, recipeId);
    const task = {
      recipe,
      recipeId,
      rowCount,
      inputs: inputs.map(packInput),
      adds: fieldsToBytes(adds),
    };
    const reply = await (await (this.pool ??= this.start())).run(task);
    if ("added" in reply) return batchFromBytes(reply.added);
    throw new ErrantError(reply.code, reply.message);
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async start(): Promise<Piscina<WorkerTask, WorkerReply>> {
    const { Piscina } = await import("piscina");
    return new Piscina({
      filename: new URL(`./worker${extname(import.meta.url)}`, import.meta.url).href,
      execArgv: threadFlags(),
      minThreads: 0,
      maxThreads: this.threads,
      idleTimeout: 2000,
      workerData: { errant: true },
    });
  }
}
