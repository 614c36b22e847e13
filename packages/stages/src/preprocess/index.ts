import { registerStage } from "@errant/core";
import { OneHotEncoder } from "./categories/one-hot-encoder.ts";
import { OneHotEncoderModel } from "./categories/one-hot-model.ts";
import { StringIndexer, StringIndexerModel } from "./categories/string-indexer.ts";
import { DropColumns, RenameColumn, SelectColumns } from "./column-stages.ts";
import { Lambda } from "./functions/lambda.ts";
import { SQLTransformer } from "./functions/sql-transformer.ts";
import { UDFTransformer } from "./functions/udf-transformer.ts";
import { Imputer, ImputerModel } from "./imputer.ts";
import { PCA, PCAModel } from "./pca/pca.ts";
import { MinMaxScaler, MinMaxScalerModel } from "./scale/min-max-scaler.ts";
import { RobustScaler, RobustScalerModel } from "./scale/robust-scaler.ts";
import { StandardScaler, StandardScalerModel } from "./scale/standard-scaler.ts";
import { registerSparkFormats } from "./spark/readers.ts";
import { Timer, TimerModel } from "./timer.ts";

const stages = {
  DropColumns,
  Imputer,
  ImputerModel,
  Lambda,
  MinMaxScaler,
  MinMaxScalerModel,
  OneHotEncoder,
  OneHotEncoderModel,
  PCA,
  PCAModel,
  RenameColumn,
  RobustScaler,
  RobustScalerModel,
  SelectColumns,
  SQLTransformer,
  StandardScaler,
  StandardScalerModel,
  StringIndexer,
  StringIndexerModel,
  Timer,
  TimerModel,
  UDFTransformer,
};
for (const [name, stage] of Object.entries(stages)) registerStage(stage, name);
registerSparkFormats();

export { registerFunction } from "./functions/named-functions.ts";
export type { DenseMatrix } from "./pca/pca.ts";
export type { Timing, Timings } from "./timer.ts";
export {
  DropColumns,
  Imputer,
  ImputerModel,
  Lambda,
  MinMaxScaler,
  MinMaxScalerModel,
  OneHotEncoder,
  OneHotEncoderModel,
  PCA,
  PCAModel,
  RenameColumn,
  RobustScaler,
  RobustScalerModel,
  SelectColumns,
  SQLTransformer,
  StandardScaler,
  StandardScalerModel,
  StringIndexer,
  StringIndexerModel,
  Timer,
  TimerModel,
  UDFTransformer,
};
