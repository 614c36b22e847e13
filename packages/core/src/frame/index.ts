export { type ActionOptions, asStep, type Progress } from "./action-options.ts";
export * from "./functions/aggregates.ts";
export * from "./functions/basic.ts";
export * from "./functions/choices.ts";
export * from "./functions/collections.ts";
export * from "./functions/math.ts";
export * from "./functions/ranks.ts";
export * from "./functions/text.ts";
export * from "./functions/time.ts";
export {
  type Compute,
  defineWorkerFunction,
  type MapBatchesOptions,
  type MapOptions,
  type MapSeriesOptions,
  type Partition,
  partition,
  type Series,
  type SeriesCutter,
  type SeriesKeys,
  type SeriesPosition,
} from "./batch-function.ts";
export { Column, type ColumnOrName, type ColumnOrValue, type WhenColumn } from "./column.ts";
export { DataFrame } from "./data-frame.ts";
export { fromDanfo, type FromDanfoOptions } from "./from-danfo.ts";
export type { DropOptions, FillValue, MissingValues } from "./missing-values.ts";
export type { RowMaker } from "./plan.ts";
export { sql, type SqlOptions } from "./sql.ts";
export type { DanfoFrame } from "./to-danfo.ts";
export type { GroupedData } from "./grouped-data.ts";
export type { JoinOn, JoinType } from "./join.ts";
export { Window, type WindowSpec } from "./window.ts";
export type { ShowOptions } from "./show.ts";
export { printable } from "./table-text.ts";
export * as timeRules from "./read-times.ts";
