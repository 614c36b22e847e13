import { type RecordBatch, type Schema, Table } from "apache-arrow";
import { concatBatches } from "../arrow/batch.ts";
import { namesOf } from "../arrow/schema.ts";
import type { FieldsSpec } from "../arrow/types.ts";
import { type Row, rowsOf } from "../arrow/values.ts";
import * as actions from "../engine/actions.ts";
import type { Session } from "../engine/session.ts";
import { checkArgument } from "../errors.ts";
import type { ActionOptions } from "./action-options.ts";
import { checkCount, checkName } from "./arguments.ts";
import type * as batch from "./batch-function.ts";
import { generateStep, mapBatchesStep, scanSeriesStep, toSeriesOrder } from "./batch-steps.ts";
import { Column, columnExpression, type Columns } from "./column.ts";
import { describeColumns } from "./describe.ts";
import { explainPlan } from "./explain.ts";
import { expr } from "./functions/basic.ts";
import { GroupedData } from "./grouped-data.ts";
import { cutWithHistory } from "./history.ts";
import { checkPartner, type JoinOn, joinStep, type JoinType } from "./join.ts";
import { MissingValues } from "./missing-values.ts";
import type { Plan, RowMaker, Step } from "./plan.ts";
import { sampleStep, splitSteps } from "./sample.ts";
import { selectItem, selectStep, withColumnsStep } from "./select.ts";
import { showFrame, type ShowOptions } from "./show.ts";
import { type DanfoFrame, toDanfo } from "./to-danfo.ts";
import { DataFrameWriter } from "./writer.ts";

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

  /** The zone of the frame's engine. */
  get timeZone(): string {
    return this.session.settings.timeZone;
  }

  /** This frame's column, which after a join tells it from the other side's column of that name. */
  col(name: string): Column {
    checkName(name);
    return new Column({ kind: "column", name, frame: this.plan });
  }

  /** Names the frame, so that after a join its columns can be asked for as "name.column". */
  alias(name: string): DataFrame {
    checkArgument(typeof name === "string" && /^[^.]+$/.test(name), "A frame's alias", "some text without a dot", name);
    return this.step({ kind: "alias", name });
  }

  as(name: string): DataFrame {
    return this.alias(name);
  }

  /** Keeps these columns. `"*"` is all of them, and `"a.*"` all fields of a struct. In a list, a column named "*" wins. */
  select(...columns: Columns): DataFrame {
    return this.step(selectStep(columns));
  }

  /** Like `select`, with each column in DuckDB's SQL, as in "a + 1 AS b". */
  selectExpr(...items: (string | readonly string[])[]): DataFrame {
    return this.select(items.flat().map(selectItem));
  }

  /** Adds a column at the end, or replaces the one of that name. */
  withColumn(name: string, value: Column): DataFrame {
    checkName(name);
    return this.withColumns({ [name]: value });
  }

  /** Adds or replaces several columns. Each is computed from the columns as they were before. */
  withColumns(columns: Readonly<Record<string, Column>>): DataFrame {
    return this.step(withColumnsStep(columns));
  }

  /** Gives every column a new name, by position. */
  toDF(...names: (string | readonly string[])[]): DataFrame {
    for (const name of names.flat()) checkName(name);
    return this.step({ kind: "toDF", names: names.flat() });
  }

  /** Does nothing if there is no such column. */
  withColumnRenamed(from: string, to: string): DataFrame {
    checkName(to);
    return this.step({ kind: "rename", from, to });
  }

  /** Ignores names that are not there. */
  drop(...columns: Columns): DataFrame {
    return this.step({ kind: "drop", columns: columns.flat().map(columnExpression) });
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
  sample(fraction: number, seed?: number): DataFrame {
    return this.step(sampleStep(fraction, seed));
  }

  /** Deals the rows out at random, in proportion to the weights. Each row is in exactly one of the frames. */
  randomSplit(weights: readonly number[], seed?: number): DataFrame[] {
    return splitSteps(weights, seed).map((step) => this.step(step));
  }

  groupBy(...keys: Columns): GroupedData {
    return new GroupedData(this, keys.flat().map(columnExpression));
  }

  /** One row that sums up the whole frame. */
  agg(...aggregates: (Column | readonly Column[])[]): DataFrame {
    return this.groupBy().agg(...aggregates);
  }

  /** Joins on columns that both frames have, or on a condition. Rows keep this frame's order, and then the other's. */
  join(other: DataFrame, on?: JoinOn, type: JoinType = "inner"): DataFrame {
    checkPartner(this, other, "join");
    return this.step(joinStep(other, on, type));
  }

  crossJoin(other: DataFrame): DataFrame {
    return this.join(other);
  }

  /** This frame's rows and then the other's, duplicates included. Columns are matched by position. */
  union(other: DataFrame): DataFrame {
    checkPartner(this, other, "union");
    return this.step({ kind: "union", other: other.plan, byName: false, allowsMissing: false });
  }

  unionAll(other: DataFrame): DataFrame {
    return this.union(other);
  }

  /** Like `union`, but columns are matched by name. Those that one frame lacks may be filled with nulls. */
  unionByName(other: DataFrame, options: boolean | { readonly allowMissingColumns?: boolean } = false): DataFrame {
    checkPartner(this, other, "unionByName");
    const allowsMissing = typeof options === "object" ? options.allowMissingColumns === true : options;
    return this.step({ kind: "union", other: other.plan, byName: true, allowsMissing });
  }

  /** Keeps the first of equal rows, in their order. */
  distinct(): DataFrame {
    return this.dropDuplicates();
  }

  /** Keeps the first of the rows that are equal in these columns, or in all if none is named. */
  dropDuplicates(...columns: Columns): DataFrame {
    return this.step({ kind: "dropDuplicates", keys: columns.flat().map(columnExpression) });
  }

  /** Fills or drops missing values. */
  get na(): MissingValues {
    return new MissingValues(this);
  }

  /** The count, mean, stddev, min and max of numeric and text columns, as text. */
  describe(...names: (string | readonly string[])[]): DataFrame {
    return describeColumns(this, names.flat());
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
    return this.step(mapBatchesStep(options, compute));
  }

  /** Adds columns that depend on earlier rows. The result is ordered by group, then time. */
  mapSeries(options: batch.MapSeriesOptions, compute: batch.Compute<[RecordBatch, batch.SeriesPosition]>): DataFrame {
    checkCount(options.history, "mapSeries's history", 0);
    return this.scanSeries({ name: "mapSeries", ...options }, cutWithHistory(options.history, compute));
  }

  /** Like `mapSeries`, for a function that decides itself where to cut each series and what to carry over. */
  scanSeries(options: batch.MapOptions & batch.SeriesKeys, cut: batch.SeriesCutter): DataFrame {
    return this.step(scanSeriesStep(options, cut));
  }

  /** A frame of other rows, which a function works out from this one whenever an action needs them. */
  generate(options: { readonly name?: string; readonly schema: FieldsSpec }, make: RowMaker): DataFrame {
    return this.step(generateStep(options, make));
  }

  /** Continues with steps that depend on this frame's schema, which is not known until an action. Its signal fires when that ends. */
  withSchema(
    name: string,
    build: (schema: Schema, action: ActionOptions) => DataFrame | Promise<DataFrame>,
  ): DataFrame {
    return this.step({ kind: "deferred", name, build: async (schema, action) => (await build(schema, action)).plan });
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
    // A join may leave two columns with one name, which does not matter for counting.
    return actions.count(this.step({ kind: "toDF" }), options);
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

  /** All rows as a DataFrame of danfojs-node, which must be installed. Name its type to get it: `toDanfo<dfd.DataFrame>()`. */
  toDanfo<Frame extends DanfoFrame = DanfoFrame>(options?: ActionOptions): Promise<Frame> {
    return toDanfo(this, options) as Promise<Frame>;
  }

  /** The first rows as a table of text. */
  showString(rows?: number | ShowOptions, settings?: ShowOptions | number | boolean): Promise<string> {
    return typeof rows === "object" ? showFrame(this, undefined, rows) : showFrame(this, rows, settings);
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

  /** @internal */
  step(step: Step): DataFrame {
    return new DataFrame(this.session, { ...step, input: this.plan });
  }
}
