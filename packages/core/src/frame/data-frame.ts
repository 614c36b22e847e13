import { type RecordBatch, type Schema, Table } from "apache-arrow";
import { concatBatches } from "../arrow/batch.ts";
import { storedField } from "../arrow/normalize.ts";
import { namesOf } from "../arrow/schema.ts";
import { toFields } from "../arrow/types.ts";
import { type Row, rowsOf } from "../arrow/values.ts";
import * as actions from "../engine/actions.ts";
import type { Session } from "../engine/session.ts";
import { checkArgument } from "../errors.ts";
import type { ActionOptions } from "./action-options.ts";
import type * as batch from "./batch-function.ts";
import { type Column, columnExpression, type ColumnOrName, valueExpression } from "./column.ts";
import { explainPlan } from "./explain.ts";
import { expr } from "./functions/basic.ts";
import { cutWithHistory } from "./history.ts";
import type { Mapping, Plan, SeriesOrder, Step } from "./plan.ts";
import { formatBatch } from "./show.ts";
import { DataFrameWriter } from "./writer.ts";

export interface ShowOptions extends ActionOptions {
  /** The widest a cell may be (default 20), or false to show cells whole. */
  readonly truncate?: number | boolean;
  readonly vertical?: boolean;
}

type Columns = (ColumnOrName | readonly ColumnOrName[])[];

function checkCount(value: number, subject: string, min: number): void {
  checkArgument(Number.isSafeInteger(value) && value >= min, subject, `a whole number from ${min}`, value);
}

function toMapping(step: string, options: batch.MapOptions): Mapping {
  const isComplete = Array.isArray(options?.reads) && Object.keys(options.adds ?? {}).length > 0;
  checkArgument(isComplete, `${step}'s first argument`, 'like { reads: ["a"], adds: { b: "double" } }', options);
  const { name = step, reads, adds, concurrency } = options;
  if (concurrency !== undefined) checkCount(concurrency, "concurrency", 1);
  return { name, reads: reads.map(columnExpression), adds: toFields(adds).map(storedField), concurrency };
}

function toSeriesOrder({ groupBy = [], orderBy }: batch.SeriesKeys): SeriesOrder {
  return { groupBy: groupBy.map(columnExpression), orderBy: columnExpression(orderBy) };
}

/** A table that is computed when an action asks for it. Every step gives a new frame. */
export class DataFrame {
  /** @internal */
  readonly session: Session;
  /** @internal */
  readonly plan: Plan;

  /** @internal */
  constructor(session: Session, plan: Plan) {
    this.session = session;
    this.plan = Object.freeze(plan);
  }

  /** Keeps these columns. `"*"` is all of them, and `"a.*"` all fields of a struct. */
  select(...columns: Columns): DataFrame {
    return this.step({ kind: "select", columns: columns.flat().map(columnExpression) });
  }

  /** Adds a column at the end, or replaces the one of that name. */
  withColumn(name: string, value: Column): DataFrame {
    checkArgument(typeof name === "string" && name !== "", "A column's name", "some text", name);
    return this.step({ kind: "withColumn", name, value: valueExpression(value) });
  }

  /** Does nothing if there is no such column. */
  withColumnRenamed(from: string, to: string): DataFrame {
    checkArgument(typeof to === "string" && to !== "", "A column's name", "some text", to);
    return this.step({ kind: "rename", from, to });
  }

  /** Ignores names that are not there. */
  drop(...columns: Columns): DataFrame {
    return this.step({ kind: "drop", names: columns.flat().map(String) });
  }

  /** Keeps the rows where a condition, or a piece of DuckDB's SQL, is true. */
  filter(condition: Column | string): DataFrame {
    return this.step({
      kind: "filter",
      condition: columnExpression(typeof condition === "string" ? expr(condition) : condition),
    });
  }

  where(condition: Column | string): DataFrame {
    return this.filter(condition);
  }

  /** Sorts. Ties keep their order. */
  orderBy(...keys: Columns): DataFrame {
    checkArgument(keys.flat().length > 0, "orderBy's argument", "at least one column", keys);
    return this.step({ kind: "orderBy", keys: keys.flat().map(columnExpression) });
  }

  sort(...keys: Columns): DataFrame {
    return this.orderBy(...keys);
  }

  limit(count: number): DataFrame {
    checkCount(count, "limit's count", 0);
    return this.step({ kind: "limit", count });
  }

  /** Keeps each row with a probability. Every action on the result sees the same rows. */
  sample(fraction: number, seed: number = Math.floor(Math.random() * 2 ** 32)): DataFrame {
    checkArgument(
      typeof fraction === "number" && fraction >= 0 && fraction <= 1,
      "sample's fraction",
      "from 0 to 1",
      fraction,
    );
    checkArgument(Number.isSafeInteger(seed), "sample's seed", "a whole number", seed);
    return this.step({ kind: "sample", fraction, seed });
  }

  /** Keeps the rows from the next action on: in memory, and on disk past the engine's limit. */
  cache(): DataFrame {
    return this.plan.kind === "cache" ? this : this.step({ kind: "cache" });
  }

  /** Frees what `cache()` keeps, without waiting for the frame to be collected as garbage. */
  unpersist(): Promise<void> {
    return this.session.kept.release(this.plan);
  }

  /** Sets how many partitions later batch functions run side by side. Rows keep their order. */
  repartition(count: number): DataFrame {
    checkCount(count, "repartition's count", 1);
    return this.step({ kind: "repartition", count });
  }

  /** Adds columns that a function computes row by row, a batch at a time. It may be given a row more than once. */
  mapBatches(options: batch.MapBatchesOptions, compute: batch.Compute<[RecordBatch]>): DataFrame {
    const mapping = toMapping("mapBatches", options);
    checkArgument(typeof compute === "function", "mapBatches's second argument", "a function", compute);
    const isAsync = mapping.concurrency !== undefined || compute.constructor.name === "AsyncFunction";
    const { ordered = false, microsecondsPerRow = 0 } = options;
    return this.step({ kind: "mapBatches", ...mapping, compute, ordered: ordered || isAsync, microsecondsPerRow });
  }

  /** Adds columns that depend on earlier rows. The result is ordered by group, then time. */
  mapSeries(options: batch.MapSeriesOptions, compute: batch.Compute<[RecordBatch, batch.SeriesPosition]>): DataFrame {
    checkCount(options.history, "mapSeries's history", 0);
    return this.scanSeries({ name: "mapSeries", ...options }, cutWithHistory(options.history, compute));
  }

  /** Like `mapSeries`, for a function that decides itself where to cut each series and what to carry over. */
  scanSeries(options: batch.MapOptions & batch.SeriesKeys, cut: batch.SeriesCutter): DataFrame {
    return this.step({ kind: "mapSeries", ...toMapping("scanSeries", options), ...toSeriesOrder(options), cut });
  }

  /** Continues with steps that depend on this frame's schema, which is not known until an action. */
  withSchema(name: string, build: (schema: Schema) => DataFrame | Promise<DataFrame>): DataFrame {
    return this.step({ kind: "deferred", name, build: async (schema) => (await build(schema)).plan });
  }

  schema(options?: ActionOptions): Promise<Schema> {
    return actions.schemaOf(this, options);
  }

  async columns(options?: ActionOptions): Promise<string[]> {
    return namesOf((await this.schema(options)).fields);
  }

  /** What was guessed or set aside while reading this frame's files, as sentences. */
  notes(options?: ActionOptions): Promise<string[]> {
    return actions.notesOf(this, options);
  }

  count(options?: ActionOptions): Promise<number> {
    return actions.count(this, options);
  }

  /** Streams the rows in order. Nothing else is held in memory. */
  batches(options?: ActionOptions): AsyncIterable<RecordBatch> {
    return actions.batches(this, options);
  }

  /** Streams some columns of each group's rows in time order, as an estimator needs them. */
  series(options: batch.SeriesKeys & ActionOptions & Pick<batch.MapOptions, "reads">): AsyncIterable<batch.Series> {
    return actions.series(this, toSeriesOrder(options), options.reads.map(columnExpression), options);
  }

  async toArrow(options?: ActionOptions): Promise<Table> {
    const { schema, parts } = await actions.gather(this, options, (batch) => batch);
    // Arrow cannot slice a table that has no batch at all.
    return new Table(schema, parts.length > 0 ? parts : [concatBatches(schema.fields, [])]);
  }

  async collect(options?: ActionOptions): Promise<Row[]> {
    return (await actions.gather(this, options, rowsOf)).parts.flat();
  }

  /** The first rows as a table of text. */
  async showString(rows: number | ShowOptions = 20, settings: ShowOptions | number | boolean = {}): Promise<string> {
    if (typeof rows === "object") return this.showString(20, rows);
    checkCount(rows, "show's row count", 0);
    const options = typeof settings === "object" ? settings : { truncate: settings };
    const { truncate = true, vertical = false } = options;
    const { schema, batches } = await this.limit(rows + 1).toArrow(options);
    const layout = { rows, truncate: truncate === true ? 20 : Number(truncate), vertical };
    return formatBatch(concatBatches(schema.fields, batches), { ...layout, timeZone: this.session.settings.timeZone });
  }

  async show(rows?: number | ShowOptions, settings?: ShowOptions | number | boolean): Promise<void> {
    console.log(await this.showString(rows, settings));
  }

  /** Prints the plan, last step first. It reads no data. */
  explain(): void {
    console.log(explainPlan(this.plan));
  }

  get write(): DataFrameWriter {
    return new DataFrameWriter(this);
  }

  private step(step: Step): DataFrame {
    return new DataFrame(this.session, { ...step, input: this.plan });
  }
}
