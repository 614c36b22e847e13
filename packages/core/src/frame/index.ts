export { type ActionOptions, asStep, type Progress } from "./action-options.ts";
export * from "./functions/basic.ts";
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
export { DataFrame, type ShowOptions } from "./data-frame.ts";
export { printable } from "./show.ts";
