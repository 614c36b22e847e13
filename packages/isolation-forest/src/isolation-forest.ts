import type { ActionOptions, DataFrame } from "@errant/core";
import { ForestEstimator } from "./forest-estimator.ts";
import { IsolationForestModel } from "./isolation-forest-model.ts";

/** Finds rows that random splits set apart quickly. Its parameters and arithmetic are those of LinkedIn's library. */
export class IsolationForest extends ForestEstimator {
  train(df: DataFrame, options: ActionOptions): Promise<IsolationForestModel> {
    return this.fill(new IsolationForestModel(), df, options);
  }
}
