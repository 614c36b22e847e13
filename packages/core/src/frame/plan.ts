import type { Field, RecordBatch, Schema } from "apache-arrow";
import type { AddedColumns } from "../arrow/batch.ts";
import type { ActionOptions } from "./action-options.ts";
import type { Compute, RankingsColumn, SeriesCutter } from "./batch-function.ts";
import type { Expression, ExpressionOf, Literal } from "./expression.ts";

/** Rows that come from the program. */
export interface BatchSource {
  /** Whether `open` may be called only once, so that the rows must be kept. */
  readonly once: boolean;
  open(): Promise<{ fields: readonly Field[]; batches: AsyncIterable<RecordBatch> | Iterable<RecordBatch> }>;
}

export interface Mapping {
  readonly name: string;
  readonly reads: readonly Expression[];
  readonly adds: readonly Field[];
  readonly concurrency: number | undefined;
}

export interface SeriesOrder {
  readonly groupBy: readonly Expression[];
  readonly orderBy: Expression;
}

export interface Pivot {
  readonly column: Expression;
  readonly values: readonly Literal[] | undefined;
}

export type JoinKind = "inner" | "left" | "right" | "full" | "semi" | "anti";

/** Makes rows anew for each action, some columns' worth at a time. */
export type RowMaker = (options: ActionOptions) => AsyncIterable<AddedColumns>;

type Leaf =
  | { kind: "files"; format: string; paths: readonly string[]; cwd: string; options: Readonly<Record<string, unknown>> }
  | { kind: "batches"; name: string; source: BatchSource }
  | { kind: "sql"; text: string; tables: readonly { name: string; plan: Plan }[]; confined: boolean };

export type Step =
  | { kind: "select"; columns: readonly Expression[] }
  | { kind: "withColumns"; columns: readonly ExpressionOf<"alias">[] }
  | { kind: "rename"; from: string; to: string }
  | { kind: "drop"; columns: readonly Expression[] }
  /** Without names, the columns go by their positions. */
  | { kind: "toDF"; names?: readonly string[] }
  | { kind: "alias"; name: string }
  | { kind: "aggregate"; keys: readonly Expression[]; aggregates: readonly Expression[]; pivot: Pivot | undefined }
  | { kind: "join"; other: Plan; how: JoinKind; names: readonly string[]; condition?: Expression }
  | { kind: "union"; other: Plan; byName: boolean; allowsMissing: boolean }
  /** Without keys, all columns are compared. */
  | { kind: "dropDuplicates"; keys: readonly Expression[] }
  | { kind: "filter"; condition: Expression }
  | { kind: "orderBy"; keys: readonly Expression[] }
  | { kind: "limit"; count: number }
  /** Each row draws a number from 0 to 1, and stays if that is in this range. */
  | { kind: "sample"; from: number; to: number; seed: number }
  | { kind: "cache" }
  | { kind: "repartition"; count: number }
  | ({
      kind: "mapBatches";
      compute: Compute<[RecordBatch]>;
      ordered: boolean;
      borrows: boolean;
      microsecondsPerRow: number;
      /** @internal */
      rankingsColumn: RankingsColumn | undefined;
    } & Mapping)
  | ({ kind: "mapSeries"; cut: SeriesCutter } & Mapping & SeriesOrder)
  | { kind: "generate"; name: string; fields: readonly Field[]; make: RowMaker }
  /** Steps that can be chosen only once the input's schema is known. */
  | { kind: "deferred"; name: string; build: (schema: Schema, options: ActionOptions) => Promise<Plan> };

/** What a frame computes, as frozen data. */
export type Plan = Readonly<Leaf | (Step & { input: Plan })>;

export type PlanOf<Kind extends Plan["kind"]> = Extract<Plan, { kind: Kind }>;

export function inputsOf(plan: Plan): Plan[] {
  if (plan.kind === "sql") return plan.tables.map((table) => table.plan);
  return [...("input" in plan ? [plan.input] : []), ...("other" in plan ? [plan.other] : [])];
}
