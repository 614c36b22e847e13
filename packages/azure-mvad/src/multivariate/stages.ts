// SynapseML's five multivariate stages.
import { param } from "@errant/core";
import type { TimeRange } from "../time.ts";
import { MultivariateAnomalyEstimator } from "./estimator.ts";
import { MultivariateAnomalyModel } from "./model.ts";
import { type ContributorsResult, type MultivariateResult, withContributors } from "./results.ts";
import { checkSameColumns, type Outline } from "./scoring.ts";
import type { Scoring } from "./verdicts.ts";

/** Learns how sensors move together and over time, with one model for each group. */
export class SimpleFitMultivariateAnomaly extends MultivariateAnomalyEstimator<SimpleDetectMultivariateAnomaly> {
  /** @internal */
  protected readonly layout = "interpretation";

  /** @internal */
  protected newModel(): SimpleDetectMultivariateAnomaly {
    return new SimpleDetectMultivariateAnomaly();
  }
}

/** Scores each row by the window that ends with it, and says which sensors are to blame. */
export class SimpleDetectMultivariateAnomaly extends MultivariateAnomalyModel<MultivariateResult> {
  /** @internal */
  protected readonly layout = "interpretation";

  /** @internal */
  protected shapeResult(result: MultivariateResult): MultivariateResult {
    return result;
  }
}

/** The estimator of SynapseML up to 0.10. It learns what SimpleFitMultivariateAnomaly does. */
export class FitMultivariateAnomaly extends MultivariateAnomalyEstimator<DetectMultivariateAnomaly> {
  /** @internal */
  protected readonly layout = "contributors";

  /** @internal */
  protected newModel(): DetectMultivariateAnomaly {
    return new DetectMultivariateAnomaly();
  }
}

/** The model of SynapseML up to 0.10, whose results have `contributors` in place of `interpretation`. */
export class DetectMultivariateAnomaly extends MultivariateAnomalyModel<ContributorsResult> {
  /** @internal */
  protected readonly layout = "contributors";

  /** @internal */
  protected shapeResult(result: MultivariateResult): ContributorsResult {
    return withContributors(result);
  }
}

/** Gives each row the answer of the service's detect-last call: its result, and the state of its window. */
export class DetectLastMultivariateAnomaly extends (MultivariateAnomalyModel<MultivariateResult>).with({
  inputVariablesCols: param.columns("The sensors. The default is those that the model was fitted on.").optional(),
  batchSize: param
    .integer("Accepted, and has no effect: each row is judged by the model's window.", { min: 1 })
    .default(300),
}) {
  /** @internal */
  protected readonly layout = "last";

  /** @internal */
  protected shapeResult(result: MultivariateResult): MultivariateResult {
    return result;
  }

  /** @internal */
  protected override scoring(range: TimeRange, outline: Outline): Scoring {
    const given = this.getInputVariablesCols();
    if (given) checkSameColumns(given, outline.inputCols, "inputVariablesCols", this.stageName);
    return super.scoring(range, outline);
  }
}
