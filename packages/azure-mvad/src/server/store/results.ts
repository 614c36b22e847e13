// Batches. An unfinished one is a record, and a finished one is a file that holds its whole response.
import { randomUUID } from "node:crypto";
import { open, readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { describeValue, renameDurably } from "@errant/core";
import type { BatchRequest, BatchResponse, ErrorBody, JobStatus } from "../../contract/index.ts";
import { isModelId } from "../../multivariate/model-store.ts";
import { ServiceError } from "../../service-error.ts";
import { errorsFor } from "../failures.ts";
import type { Source } from "../jobs/allowed-sources.ts";
import type { Job, JobQueue, Progress } from "../jobs/job-queue.ts";
import type { BatchTask } from "../jobs/tasks.ts";
import type { Log } from "../log.ts";
import type { Layout } from "./layout.ts";
import type { ModelRecord } from "./model-record.ts";
import { Records, writeJson } from "./records.ts";

interface BatchRecord {
  readonly task: BatchTask;
  readonly created: number;
  readonly progress: Progress;
}

function withoutResults({ id, request }: BatchTask, status: JobStatus, errors: ErrorBody[] = []): BatchResponse {
  return { resultId: id, summary: { status, errors, variableStates: [], setupInfo: request }, results: [] };
}

export class Results {
  private readonly layout: Layout;
  private readonly queue: JobQueue;
  private readonly keptSeconds: number;
  private readonly records: Records<BatchRecord>;
  /** Failures that the disk would not take. */
  private readonly unwritten = new Map<string, BatchResponse>();

  constructor(layout: Layout, queue: JobQueue, keptSeconds: number) {
    this.layout = layout;
    this.queue = queue;
    this.keptSeconds = keptSeconds;
    this.records = new Records(layout.batches, layout.scratch);
  }

  async open(log: Log): Promise<void> {
    await this.records.load(({ task, progress }) => isModelId(task.id) && "status" in progress, log);
    for (const { task, created, progress } of [...this.records.held.values()].sort((a, b) => a.created - b.created)) {
      const isFinished = await stat(this.pathOf(task.id)).catch(() => undefined);
      await (isFinished ? this.records.delete(task.id) : this.queue.resume(this.jobOf(task, created), progress));
    }
  }

  async detect({ modelId, modelInfo }: ModelRecord, given: BatchRequest, source: Source): Promise<BatchResponse> {
    const request = { ...given, dataSource: source.name };
    const task: BatchTask = {
      kind: "batch",
      id: randomUUID(),
      request,
      modelId,
      dataSchema: modelInfo.dataSchema ?? "OneTable",
    };
    await this.queue.submit(this.jobOf(task, Date.now()), given.dataSource, source.isSigned);
    return withoutResults(task, "CREATED");
  }

  /** A finished one comes as a stream of JSON. */
  async get(given: string): Promise<BatchResponse | Readable> {
    const id = given.toLowerCase();
    const record = this.records.held.get(id);
    if (record) return this.unwritten.get(id) ?? withoutResults(record.task, record.progress.status);
    if (isModelId(id) && (await this.isKept(this.pathOf(id)))) return (await open(this.pathOf(id))).createReadStream();
    throw new ServiceError(
      404,
      "ResultNotExist",
      `There is no result ${describeValue(given)}. It may have expired: run the batch again.`,
    );
  }

  async removeExpired(): Promise<void> {
    for (const name of await readdir(this.layout.results)) {
      const path = join(this.layout.results, name);
      if (!(await this.isKept(path))) await rm(path, { force: true });
    }
  }

  private async isKept(path: string): Promise<boolean> {
    const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ENOENT") throw error;
    });
    return found !== undefined && Date.now() - found.mtimeMs < 1000 * this.keptSeconds;
  }

  private pathOf(id: string): string {
    return join(this.layout.results, `${id}.json`);
  }

  private jobOf(task: BatchTask, created: number): Job {
    const { id } = task;
    return {
      task,
      save: (progress) => this.records.put(id, { task, created, progress }),
      succeed: async ({ path }) => {
        await renameDurably(path, this.pathOf(id));
        await this.records.delete(id);
      },
      fail: async (error) => {
        const response = withoutResults(task, "FAILED", errorsFor(task.request, error));
        await writeJson(this.pathOf(id), response, this.layout.scratch).catch((cause: unknown) => {
          this.unwritten.set(id, response);
          throw cause;
        });
        await this.records.delete(id);
      },
    };
  }
}
