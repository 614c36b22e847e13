// The steps that run a user's function on batches, made from checked arguments.
import type { RecordBatch } from "apache-arrow";
import { storedField } from "../arrow/normalize.ts";
import { type FieldsSpec, toFields } from "../arrow/types.ts";
import { checkArgument } from "../errors.ts";
import { checkCount } from "./arguments.ts";
import type { Compute, MapBatchesOptions, MapOptions, SeriesCutter, SeriesKeys } from "./batch-function.ts";
import { columnExpression } from "./column.ts";
import type { Mapping, RowMaker, SeriesOrder, Step } from "./plan.ts";

function toMapping(step: string, options: MapOptions): Mapping {
  const isComplete = Array.isArray(options?.reads) && Object.keys(options.adds ?? {}).length > 0;
  checkArgument(isComplete, `${step}'s first argument`, 'like { reads: ["a"], adds: { b: "double" } }', options);
  const { name = step, reads, adds, concurrency } = options;
  if (concurrency !== undefined) checkCount(concurrency, "concurrency", 1);
  return { name, reads: reads.map(columnExpression), adds: toFields(adds).map(storedField), concurrency };
}

export function toSeriesOrder({ groupBy = [], orderBy }: SeriesKeys): SeriesOrder {
  return { groupBy: groupBy.map(columnExpression), orderBy: columnExpression(orderBy) };
}

export function mapBatchesStep(options: MapBatchesOptions, compute: Compute<[RecordBatch]>): Step {
  const mapping = toMapping("mapBatches", options);
  checkArgument(typeof compute === "function", "mapBatches's second argument", "a function", compute);
  const isAsync = mapping.concurrency !== undefined || compute.constructor.name === "AsyncFunction";
  const { ordered = false, borrows = false, microsecondsPerRow = 0, rankingsColumn } = options;
  return {
    kind: "mapBatches",
    ...mapping,
    compute,
    ordered: ordered || isAsync,
    borrows: borrows && !isAsync,
    microsecondsPerRow,
    rankingsColumn,
  };
}

export function scanSeriesStep(options: MapOptions & SeriesKeys, cut: SeriesCutter): Step {
  return { kind: "mapSeries", ...toMapping("scanSeries", options), ...toSeriesOrder(options), cut };
}

export function generateStep(options: { readonly name?: string; readonly schema: FieldsSpec }, make: RowMaker): Step {
  const fields = toFields(options?.schema ?? {}).map(storedField);
  checkArgument(fields.length > 0, "generate's first argument", 'like { schema: { a: "double" } }', options);
  checkArgument(typeof make === "function", "generate's second argument", "an async generator function", make);
  return { kind: "generate", name: options.name ?? "generate", fields, make };
}
