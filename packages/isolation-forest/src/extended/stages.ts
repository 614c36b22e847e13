import { type ActionOptions, type DataFrame, ErrantError, param, type Stage, type StageState } from "@errant/core";
import type { Schema } from "apache-arrow";
import { ForestEstimator } from "../forest-estimator.ts";
import { type BatchScoring, ForestModel } from "../forest-model.ts";
import { damagedForest, type ExtendedForest, treeCountOf } from "../forest.ts";
import { scoreExtendedBatches } from "./score-batches.ts";

const params = {
  extensionLevel: param
    .integer("Each split combines this many features and one more. Unset, it combines all of its tree's.", { min: 0 })
    .optional(),
};

function refuseContributions(stage: Stage): void {
  if (!stage.isSet("contributionsCol")) return;
  const advice = "Leave it unset and explain the scores with TabularSHAP, or use IsolationForest.";
  throw new ErrantError(
    "UNSUPPORTED",
    `${stage.stageName} cannot fill contributionsCol, since each of its splits mixes features. ${advice}`,
  );
}

/** A fitted extended isolation forest. It adds a score and a label to each row. */
export class ExtendedIsolationForestModel extends ForestModel.with(params) {
  override restoreState(state: Required<StageState>): void {
    if (!state.tables.planes) throw damagedForest("its table of weights is missing");
    super.restoreState(state);
  }

  /** @internal */
  protected batchScoring(): BatchScoring {
    refuseContributions(this);
    const forest = this.learned.forest as ExtendedForest;
    const compute = scoreExtendedBatches({
      forest,
      threshold: this.getOutlierScoreThreshold(),
      scoreCol: this.getScoreCol(),
      predictionCol: this.getPredictionCol(),
    });
    return { compute, microsecondsPerRow: 0.003 * treeCountOf(forest) * (forest.planes.size + 8) };
  }
}

/** An isolation forest that splits along random hyperplanes, and so sees rows that break a relation between features. */
export class ExtendedIsolationForest extends ForestEstimator.with(params) {
  override transformSchema(schema: Schema): Schema {
    refuseContributions(this);
    return super.transformSchema(schema);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<ExtendedIsolationForestModel> {
    const model = await this.fill(new ExtendedIsolationForestModel(), df, options);
    return model.setExtensionLevel(this.planeSize(model.getNumFeatures()) - 1);
  }

  /** @internal */
  protected override planeSize(featuresPerTree: number): number {
    const level = this.getExtensionLevel() ?? featuresPerTree - 1;
    if (level < featuresPerTree) return level + 1;
    const problem = `extensionLevel is ${level}, but each tree has ${featuresPerTree} features`;
    throw new ErrantError("INVALID_PARAM", `${this.stageName}: ${problem}. Choose from 0 to ${featuresPerTree - 1}.`);
  }
}
