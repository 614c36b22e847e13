// How these stages are read from the folders that Spark saves.
import { registerSparkReader, registerSparkWriter, type Row, type SavedSparkStage, type Stage } from "@errant/core";
import { VectorAssembler } from "../../vector-assembler.ts";
import { OneHotEncoder } from "../categories/one-hot-encoder.ts";
import { OneHotEncoderModel } from "../categories/one-hot-model.ts";
import { StringIndexer, StringIndexerModel } from "../categories/string-indexer.ts";
import { inputColsOf } from "../column-params.ts";
import { DropColumns, RenameColumn, SelectColumns } from "../column-stages.ts";
import { SQLTransformer } from "../functions/sql-transformer.ts";
import { Imputer, ImputerModel } from "../imputer.ts";
import { withState } from "../learned.ts";
import { PCA, PCAModel } from "../pca/pca.ts";
import { MinMaxScaler, MinMaxScalerModel } from "../scale/min-max-scaler.ts";
import { RobustScaler, RobustScalerModel } from "../scale/robust-scaler.ts";
import { StandardScaler, StandardScalerModel } from "../scale/standard-scaler.ts";
import { fromSparkSql } from "./translate-sql.ts";

type StageClass = new () => Stage;

const SPARK = "org.apache.spark.ml.feature";
/** The second is its package before release 0.9. */
const SYNAPSE = ["com.microsoft.azure.synapse.ml.stages", "com.microsoft.ml.spark.stages"];

/** Spark saves a default outputCol even for a stage that uses outputCols. */
function configured(saved: SavedSparkStage, StageClass: StageClass): Stage {
  return saved.configure(new StageClass(), "outputCols" in saved.params ? ["outputCol"] : []);
}

function registerPlain(prefix: string, classes: Record<string, StageClass>): void {
  for (const [name, StageClass] of Object.entries(classes))
    registerSparkReader(`${prefix}.${name}`, (saved) => configured(saved, StageClass));
}

/** Unless `stateOf` says otherwise, what a model has learned goes by Spark's names. */
function registerModel(name: string, ModelClass: StageClass, stateOf?: (row: Row, model: Stage) => Row): void {
  registerSparkReader(`${SPARK}.${name}`, async (saved) => {
    const model = configured(saved, ModelClass);
    const row = await saved.dataRow();
    return withState(model, stateOf?.(row, model) ?? row);
  });
}

function pcaState({ pc, explainedVariance }: Row): Row {
  const rows = (Array.isArray(pc) ? pc : []) as unknown[][];
  const matrix = { numRows: rows.length, numCols: rows[0]?.length, values: rows.flat(), isTransposed: true };
  return { pc: matrix, explainedVariance };
}

export function registerSparkFormats(): void {
  registerPlain(SPARK, {
    Imputer,
    MinMaxScaler,
    OneHotEncoder,
    PCA,
    RobustScaler,
    StandardScaler,
    StringIndexer,
    VectorAssembler,
  });
  for (const prefix of SYNAPSE) registerPlain(prefix, { DropColumns, RenameColumn, SelectColumns });
  registerModel("ImputerModel", ImputerModel, (row, model) => ({
    surrogates: inputColsOf(model).map((name) => row[name]),
  }));
  registerModel("MinMaxScalerModel", MinMaxScalerModel);
  registerModel("OneHotEncoderModel", OneHotEncoderModel);
  registerModel("PCAModel", PCAModel, pcaState);
  registerModel("RobustScalerModel", RobustScalerModel);
  registerModel("StandardScalerModel", StandardScalerModel);
  registerModel("StringIndexerModel", StringIndexerModel);
  registerSparkReader(`${SPARK}.SQLTransformer`, (saved) => {
    const stage = saved.configure(new SQLTransformer());
    return stage.setStatement(fromSparkSql(stage.getStatement()));
  });
  registerSparkWriter(VectorAssembler, (stage) => ({
    className: `${SPARK}.VectorAssembler`,
    params: {
      inputCols: stage.getInputCols(),
      outputCol: stage.getOutputCol(),
      handleInvalid: stage.getHandleInvalid(),
    },
  }));
}
