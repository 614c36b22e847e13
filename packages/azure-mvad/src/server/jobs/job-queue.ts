// The bounded queue of trainings and batches. A job is on disk from before it is answered until it has ended.
import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import { messageOf } from "@errant/core";
import pLimit, { type LimitFunction } from "p-limit";
import type { ErrorBody } from "../../contract/index.ts";
import { Busy, jobError } from "../failures.ts";
import type { Log } from "../log.ts";
import type { Settings } from "../options.ts";
import type { Layout } from "../store/layout.ts";
import type { AllowedSources } from "./allowed-sources.ts";
import { fetchSource } from "./fetch-source.ts";
import { JobProcesses } from "./job-processes.ts";
import type { Outcome, Product, Task } from "./tasks.ts";

/** What is kept of a job for a restart. */
export interface Progress {
  readonly status: "CREATED" | "RUNNING";
  /** Runs that were begun, and not put off by an orderly stop. */
  readonly attempts: number;
  /** Its source came with a SAS, which is never saved. */
  readonly isSigned: boolean;
}

export interface Job {
  readonly task: Task;
  save(progress: Progress): Promise<void>;
  succeed(product: Product): Promise<void>;
  fail(error: ErrorBody): Promise<void>;
}

interface Entry {
  readonly stopper: AbortController;
  /** Set once the job has its turn. */
  running?: Promise<void>;
}

/** A job that has been under way at this many crashes may be their cause. */
const MOST_ATTEMPTS = 3;

export class JobQueue {
  private readonly settings: Settings;
  private readonly layout: Layout;
  private readonly allowed: AllowedSources;
  private readonly log: Log;
  private readonly inTurn: LimitFunction;
  private readonly processes: JobProcesses;
  private readonly entries = new Map<string, Entry>();
  private isClosing = false;

  constructor(settings: Settings, layout: Layout, allowed: AllowedSources, log: Log) {
    this.settings = settings;
    this.layout = layout;
    this.allowed = allowed;
    this.log = log;
    this.processes = new JobProcesses(log);
    this.inTurn = pLimit(settings.jobs);
  }

  get counts(): { running: number; waiting: number } {
    const running = [...this.entries.values()].filter((entry) => entry.running !== undefined).length;
    return { running, waiting: this.entries.size - running };
  }

  /** Resolves once the job is on disk. `dataSource` is as the request had it, with any SAS. */
  async submit(job: Job, dataSource: string, isSigned: boolean): Promise<void> {
    if (this.entries.size >= this.settings.jobs + this.settings.queue) throw new Busy("The queue of jobs is full", 5);
    const progress: Progress = { status: "CREATED", attempts: 0, isSigned };
    const entry = this.reserve(job);
    await job.save(progress).catch((error: unknown) => {
      this.entries.delete(job.task.id);
      throw error;
    });
    this.schedule(job, entry, dataSource, progress);
  }

  /** Takes up a job that an earlier server left unfinished. */
  async resume(job: Job, progress: Progress): Promise<void> {
    const { id, request } = job.task;
    const reason = progress.isSigned
      ? "The server stopped before the job ended, and the SAS of its dataSource is never saved. Send the request again."
      : progress.attempts >= MOST_ATTEMPTS &&
        `The server went down during each of ${MOST_ATTEMPTS} runs of this job. Send the request again.`;
    this.log("warn", reason ? "job abandoned" : "job resumed", { id });
    if (reason) return job.fail({ code: "Interrupted", message: reason });
    await job.save({ ...progress, status: "CREATED" });
    this.schedule(job, this.reserve(job), request.dataSource, progress);
  }

  /** Resolves once the job can write nothing more. */
  async cancel(id: string): Promise<void> {
    const entry = this.entries.get(id);
    this.entries.delete(id);
    entry?.stopper.abort();
    await entry?.running;
  }

  /** Starts no more jobs, and stops the running ones when `deadline` fires. */
  async close(deadline: AbortSignal): Promise<void> {
    this.isClosing = true;
    const entries = [...this.entries.values()];
    deadline.addEventListener("abort", () => entries.forEach((entry) => entry.stopper.abort()));
    for (const entry of entries) await entry.running;
    this.processes.close();
  }

  private reserve({ task }: Job): Entry {
    const entry = { stopper: new AbortController() };
    this.entries.set(task.id, entry);
    return entry;
  }

  private schedule(job: Job, entry: Entry, dataSource: string, progress: Progress): void {
    const { id } = job.task;
    const { signal } = entry.stopper;
    void this.inTurn(async () => {
      if (this.isClosing || signal.aborted) return;
      entry.running = this.run(job, dataSource, progress, signal)
        .catch((error: unknown) => job.fail(jobError(error)))
        .catch((error: unknown) => this.log("error", "job not recorded", { id, message: messageOf(error) }));
      await entry.running;
      this.entries.delete(id);
    });
  }

  private async run(job: Job, dataSource: string, progress: Progress, signal: AbortSignal): Promise<void> {
    const { id, kind } = job.task;
    const started = performance.now();
    await job.save({ ...progress, status: "RUNNING", attempts: progress.attempts + 1 });
    this.log("info", "job started", { id, kind });
    const folder = await mkdtemp(join(this.layout.scratch, "job-"));
    try {
      const outcome = await this.perform(job.task, dataSource, folder, signal).catch((error: unknown) => ({
        error: jobError(error),
      }));
      const seconds = Math.round(performance.now() - started) / 1000;
      if (signal.aborted) {
        await job.save({ ...progress, status: "CREATED" });
        this.log("info", "job stopped", { id, kind, seconds });
      } else if ("error" in outcome) {
        await job.fail(outcome.error);
        this.log("warn", "job failed", { id, kind, seconds, code: outcome.error.code });
      } else {
        await job.succeed(outcome);
        this.log("info", "job done", { id, kind, seconds });
      }
    } finally {
      // What stays behind goes at the next start.
      await rm(folder, { recursive: true, force: true }).catch(() => undefined);
    }
  }

  private async perform(task: Task, dataSource: string, folder: string, signal: AbortSignal): Promise<Outcome> {
    const { allowed, settings } = this;
    // Checked again, since the list or a link may have changed while the job waited.
    const source = await allowed.check(dataSource);
    const files = await fetchSource({
      source,
      dataSchema: task.dataSchema,
      folder,
      allowed,
      credentials: settings.credentials,
      signal,
    });
    return this.processes.run(task, { store: settings.store, folder, files }, signal);
  }
}
