import { Pipeline, PipelineModel } from "./ml/pipeline.ts";
import { registerStage } from "./ml/registry.ts";

registerStage(Pipeline, "Pipeline");
registerStage(PipelineModel, "PipelineModel");

export { type AddedColumns, type ColumnValues, columnValues, numbersOf } from "./arrow/batch.ts";
export { dataOf } from "./arrow/layout.ts";
export { packBits } from "./arrow/bits.ts";
export { type RecordedSeries, recordedSeries, seriesMetadata } from "./arrow/series-metadata.ts";
export { appendColumns, namesOf, requireColumn } from "./arrow/schema.ts";
export {
  type FieldsSpec,
  isNumeric,
  isTemporal,
  listOf,
  slotNamesOf,
  structOf,
  typeName,
  typeOf,
  type TypeSpec,
  vectorField,
} from "./arrow/types.ts";
export { type Row, rowsOf } from "./arrow/values.ts";
export { verifiedTable } from "./arrow/verify.ts";
export { formatOfExtension } from "./engine/formats/registry.ts";
export type { WriteResult } from "./engine/formats/writing.ts";
export type { EngineOptions } from "./engine/settings.ts";
export {
  checkArgument,
  describeValue,
  ErrantError,
  type ErrorCode,
  hideSignatures,
  messageOf,
  throwIfAborted,
} from "./errors.ts";
export { threadFlags } from "./engine/thread-flags.ts";
export { checkFileTarget } from "./engine/write.ts";
export { askedWait, LONGEST_TIMER, objectIn, pause } from "./calls.ts";
export { mapValues } from "./records.ts";
export { option, readOptions } from "./options.ts";
export { listNames, matchName, nearestName, suggestNames } from "./names.ts";
export { batchToBytes } from "./arrow/ipc.ts";
export type { Rankings, RankingsColumn } from "./frame/batch-function.ts";
export { rebatch } from "./frame/history.ts";
export * from "./frame/index.ts";
export { createEngine, type Engine, fromArrow, fromRows, read } from "./frame/engine.ts";
export { type DataFrameReader, listInputFiles, type ReadOptions, type ReadPaths } from "./frame/reader.ts";
export type { ArrowInput } from "./frame/sources.ts";
export type { DataFrameWriter, WriteMode, WriteOptions, WriteTarget } from "./frame/writer.ts";
export { type ConformanceCase, type ConformanceCheck, conformanceChecks } from "./ml/conformance.ts";
export { load, type LoadOptions } from "./ml/load.ts";
export { type Param, param, type ParamType } from "./ml/param.ts";
export { type Accessors, Params, type ParamSpecs, type ParamValues, type WithParams } from "./ml/params.ts";
export { Pipeline, PipelineModel, stagesOf } from "./ml/pipeline.ts";
export { registeredStages, registerModelScheme, registerStage } from "./ml/registry.ts";
export { checkSaveTarget, type SaveOptions } from "./ml/save.ts";
export * from "./ml/spark/index.ts";
export { Estimator, Model, type Reach, Stage, type StageState, Transformer } from "./ml/stage.ts";
export { formatCount, percent, plural } from "./wording.ts";
export * from "./storage/index.ts";
export * as textParsing from "./text/parsing.ts";
