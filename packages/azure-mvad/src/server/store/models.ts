// The store's models: those trained through the server, and those that stages have fitted into it.
import { randomUUID } from "node:crypto";
import { readdir, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { describeValue, renameDurably } from "@errant/core";
import pLimit from "p-limit";
import type { ModelInfo, TrainRequest } from "../../contract/index.ts";
import { isModelId } from "../../multivariate/model-store.ts";
import { ServiceError } from "../../service-error.ts";
import { errorsFor, refusal } from "../failures.ts";
import type { Source } from "../jobs/allowed-sources.ts";
import type { Job, JobQueue, Progress } from "../jobs/job-queue.ts";
import type { Log } from "../log.ts";
import { loadModel } from "../stored-model.ts";
import type { Layout } from "./layout.ts";
import { type ModelRecord, NO_DIAGNOSTICS, recordOfFitted } from "./model-record.ts";
import { Records } from "./records.ts";

/** `version` is when a READY model was last saved. */
export type FoundModel = ModelRecord & { readonly version: number };

export class Models {
  readonly maxCount: number;
  private readonly layout: Layout;
  private readonly queue: JobQueue;
  private readonly records: Records<ModelRecord>;
  private readonly fitted = new Map<string, FoundModel>();
  private arriving = 0;

  constructor(layout: Layout, queue: JobQueue, maxCount: number) {
    this.layout = layout;
    this.queue = queue;
    this.maxCount = maxCount;
    this.records = new Records(layout.models, layout.scratch);
  }

  async open(log: Log): Promise<void> {
    await this.records.load((record) => isModelId(record.modelId) && "status" in record.modelInfo, log);
    for (const record of [...this.records.held.values()].sort((a, b) => a.created - b.created))
      if (record.progress) await this.queue.resume(this.jobOf(record), record.progress);
  }

  async train(request: TrainRequest, source: Source): Promise<ModelRecord> {
    if ((await this.ids()).length + this.arriving >= this.maxCount)
      throw refusal("TooManyModels", `The server has its ${this.maxCount} models, failed ones included. Delete some.`);
    const modelInfo: ModelInfo = {
      ...request,
      dataSource: source.name,
      status: "CREATED",
      errors: [],
      diagnosticsInfo: NO_DIAGNOSTICS,
    };
    const created = Date.now();
    const record = { modelId: randomUUID(), created, updated: created, modelInfo };
    this.arriving++;
    await this.queue.submit(this.jobOf(record), request.dataSource, source.isSigned).finally(() => this.arriving--);
    return record;
  }

  async get(id: string): Promise<FoundModel> {
    const found = isModelId(id) ? await this.find(id.toLowerCase()) : undefined;
    if (found) return found;
    throw new ServiceError(404, "ModelNotExist", `There is no model ${describeValue(id)}. Check the id, or train one.`);
  }

  async getReady(id: string): Promise<FoundModel> {
    const model = await this.get(id);
    const { status, errors } = model.modelInfo;
    if (status === "READY") return model;
    if (status === "FAILED") throw refusal("ModelFailed", `The model's training failed: ${errors?.[0].message}`);
    throw refusal("ModelNotReady", `The model is still ${status}. Wait until it is READY.`);
  }

  /** The most recently updated first. */
  async list(): Promise<ModelRecord[]> {
    const found = await pLimit(8).map(await this.ids(), (id) => this.find(id));
    return found
      .filter((model) => model !== undefined)
      .sort((a, b) => b.updated - a.updated || a.modelId.localeCompare(b.modelId));
  }

  async delete(id: string): Promise<void> {
    const { modelId } = await this.get(id);
    await this.queue.cancel(modelId);
    await this.removeFolder(modelId);
    await this.records.delete(modelId);
    this.fitted.delete(modelId);
  }

  /** A READY model is gone once its folder is, whoever removed that. */
  private async ids(): Promise<string[]> {
    const folders = (await readdir(this.layout.store)).filter(isModelId);
    const unsaved = [...this.records.held.values()].filter((record) => record.modelInfo.status !== "READY");
    return [...new Set([...folders, ...unsaved.map((record) => record.modelId)])];
  }

  private async find(id: string): Promise<FoundModel | undefined> {
    const record = this.records.held.get(id);
    if (record && record.modelInfo.status !== "READY") return { ...record, version: 0 };
    const folder = join(this.layout.store, id);
    const version = (await stat(folder).catch(() => undefined))?.mtimeMs;
    if (version === undefined) return undefined;
    if (record) return { ...record, version };
    if (this.fitted.get(id)?.version !== version) {
      // The folder may hold anything: only a multivariate model is served, or deleted.
      const model = await loadModel(this.layout.store, id).catch(() => undefined);
      if (!model) return undefined;
      this.fitted.set(id, { ...recordOfFitted(model, folder, version), version });
    }
    return this.fitted.get(id);
  }

  /** Moves it away first, so that a crash leaves no half of a model. */
  private async removeFolder(id: string): Promise<void> {
    const aside = join(this.layout.scratch, randomUUID());
    await rename(join(this.layout.store, id), aside).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ENOENT") throw error;
    });
    await rm(aside, { recursive: true, force: true });
  }

  private jobOf(record: ModelRecord): Job {
    const { modelId: id, modelInfo: request } = record;
    const changed = (changes: Partial<ModelInfo>, progress?: Progress): ModelRecord => ({
      ...record,
      updated: Date.now(),
      modelInfo: { ...request, ...changes },
      progress,
    });
    return {
      task: { kind: "train", id, request, dataSchema: request.dataSchema ?? "OneTable" },
      save: (progress) => this.records.put(id, changed({ status: progress.status }, progress)),
      succeed: async ({ path, diagnosticsInfo }) => {
        // An earlier run may have got this far.
        await this.removeFolder(id);
        await renameDurably(path, join(this.layout.store, id));
        await this.records.put(id, changed({ status: "READY", diagnosticsInfo }));
      },
      fail: async (error) => {
        const failed = changed({ status: "FAILED", errors: errorsFor(request, error) });
        // Even a full disk must not leave the model RUNNING.
        await this.records.put(id, failed).finally(() => this.records.held.set(id, failed));
      },
    };
  }
}
