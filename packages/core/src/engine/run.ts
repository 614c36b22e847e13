import { setMaxListeners } from "node:events";
import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Field, RecordBatch } from "apache-arrow";
import { typeOf } from "../arrow/types.ts";
import { type Row, rowsOf } from "../arrow/values.ts";
import { type ErrantError, throwIfAborted } from "../errors.ts";
import type { ActionOptions } from "../frame/action-options.ts";
import type { Plan } from "../frame/plan.ts";
import { ioFailure } from "../storage/io-failure.ts";
import { ownedName } from "../storage/leftovers.ts";
import type { Origins } from "./cache-origins.ts";
import { stopAtExit } from "./exit.ts";
import type { ScanContext } from "./formats/format.ts";
import type { Opened } from "./formats/registry.ts";
import { Query } from "./query.ts";
import type { Relation } from "./relation.ts";
import type { Session } from "./session.ts";
import { sqlType } from "./vectors/types.ts";

const TICK_MILLISECONDS = 100;

function needsAllRows(plan: Plan): boolean {
  return (
    ["orderBy", "aggregate", "mapSeries", "cache"].includes(plan.kind) || ("input" in plan && needsAllRows(plan.input))
  );
}

/** One action under way: its queries, its progress, and all that must be cleaned up after it. */
export class Run implements ScanContext {
  readonly session: Session;
  readonly timeZone: string;
  readonly readsFewRows: boolean;
  /** Fires when the action is cancelled, has failed or has ended. */
  readonly signal: AbortSignal;
  readonly queries = new Set<Query>();
  readonly relations = new Map<Plan, Promise<Relation>>();
  /** What each deferred step turned out to be. */
  readonly builtPlans = new Map<Plan, Plan>();
  readonly files = new Map<Plan, Opened>();
  /** Of the caches that earlier actions filled. */
  readonly origins = new Map<Plan, Origins>();
  /** Why a feed broke off. The query that reads it can only say that it did. */
  feedFailure: { readonly error: unknown } | undefined;
  private readonly options: ActionOptions;
  private readonly stopper = new AbortController();
  private readonly cleanUps: (() => Promise<void> | void)[] = [];
  private readonly waiters = new Set<() => void>();
  private readonly ticker: NodeJS.Timeout;
  private closing: Promise<void> | undefined;

  constructor(session: Session, options: ActionOptions = {}, plan?: Plan) {
    session.checkOpen();
    throwIfAborted(options.signal);
    this.session = session;
    this.options = options;
    this.timeZone = session.settings.timeZone;
    this.readsFewRows = plan?.kind === "limit" && !needsAllRows(plan);
    this.signal = this.stopper.signal;
    // Any number of calls may be waiting on it.
    setMaxListeners(0, this.signal);
    this.ticker = setInterval(this.tick, TICK_MILLISECONDS).unref();
    options.signal?.addEventListener("abort", this.tick);
    session.runs.add(this);
    this.defer(stopAtExit(this));
  }

  get reportsProgress(): boolean {
    return this.options.onProgress !== undefined;
  }

  /** For work that is done as a part of this action. */
  get innerOptions(): ActionOptions {
    const onProgress: ActionOptions["onProgress"] = ({ step, fraction }) => this.report(step, fraction);
    return { signal: this.signal, onProgress: this.reportsProgress ? onProgress : undefined };
  }

  /** Throws whatever stopped this run. */
  check(): void {
    this.signal.throwIfAborted();
  }

  /** Stops the run. The first reason is the one that the user sees. */
  fail(reason: unknown): void {
    this.stopper.abort(reason);
    for (const query of this.queries) query.interrupt();
    for (const wake of this.waiters) wake();
  }

  /** Waits for users' code, which cannot be interrupted, only as long as the run lasts. */
  async unlessStopped<T>(work: Promise<T>): Promise<T> {
    let onStop = (): void => {};
    const stopped = new Promise<void>((resolve) => (this.signal.aborted ? resolve() : (onStop = resolve)));
    this.waiters.add(onStop);
    try {
      await Promise.race([work, stopped]);
      this.check();
      return await work;
    } finally {
      this.waiters.delete(onStop);
    }
  }

  defer(cleanUp: () => Promise<void> | void): void {
    this.cleanUps.push(cleanUp);
  }

  report(step: string, fraction: number | undefined): void {
    this.options.onProgress?.({ step, fraction });
  }

  describe(sql: string): Promise<Field[]> {
    return this.withQuery(undefined, (query) => query.describe(sql));
  }

  execute(sql: string, step?: string): Promise<number> {
    return this.withQuery(step, (query) => query.execute(sql));
  }

  /** Streams a query whose columns have exactly the types of `fields`. */
  async *stream(sql: string, fields: readonly Field[], step?: string): AsyncGenerator<RecordBatch> {
    const query = await Query.open(this, step);
    try {
      yield* query.stream(sql, fields);
    } finally {
      await query.close();
    }
  }

  async rows(sql: string, step?: string): Promise<Row[]> {
    const fields = await this.describe(sql);
    const casts = fields.map((column, index) => `CAST(#${index + 1} AS ${sqlType(typeOf(column))})`);
    const rows: Row[] = [];
    for await (const batch of this.stream(`SELECT ${casts.join(", ")} FROM (${sql})`, fields, step))
      rows.push(...rowsOf(batch));
    return rows;
  }

  async tempFile(extension: string): Promise<string> {
    const { tempDir } = this.session.settings;
    await this.session.database();
    const folder = join(tempDir, ownedName());
    await mkdir(folder, { mode: 0o700 }).catch(ioFailure("use the temporary folder", tempDir));
    this.defer(() => rm(folder, { recursive: true, force: true }));
    return join(folder, `data.${extension.replace(/^\./, "")}`);
  }

  stop(reason: ErrantError): Promise<void> {
    this.fail(reason);
    return this.close();
  }

  close(): Promise<void> {
    return (this.closing ??= this.cleanUp());
  }

  private readonly tick = (): void => {
    try {
      throwIfAborted(this.options.signal);
      // Repeated, since an interrupt is lost on a query that has not quite begun.
      this.check();
      const watched = [...this.queries].findLast((query) => query.step !== undefined);
      if (watched?.step && this.reportsProgress) this.report(watched.step, watched.fraction());
    } catch (error) {
      this.fail(error);
    }
  };

  private async withQuery<T>(step: string | undefined, use: (query: Query) => Promise<T>): Promise<T> {
    const query = await Query.open(this, step);
    try {
      return await use(query);
    } finally {
      await query.close();
    }
  }

  private async cleanUp(): Promise<void> {
    this.fail(new Error("The action has ended."));
    await Promise.all([...this.queries].map((query) => query.close()));
    clearInterval(this.ticker);
    this.options.signal?.removeEventListener("abort", this.tick);
    for (const cleanUp of this.cleanUps.reverse()) await cleanUp();
    this.session.runs.delete(this);
  }
}
