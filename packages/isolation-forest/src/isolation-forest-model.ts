import { type Contribution, rowContributions } from "./contributions.ts";
import { variableNames } from "./features.ts";
import { type BatchScoring, ForestModel } from "./forest-model.ts";
import type { Forest } from "./forest.ts";
import { microsecondsPerRow, scoreBatches, sparseContributions } from "./score-batches.ts";

/** A fitted isolation forest. It adds a score and a label to each row. */
export class IsolationForestModel extends ForestModel {
  /** @internal */
  static of(forest: Forest, featureNames?: readonly string[]): IsolationForestModel {
    return new IsolationForestModel().adopt(forest, featureNames);
  }

  /** One row's contributions at once, flagged or not. The features go by `names`, or else by those at fit. */
  explainRow(features: ArrayLike<number>, names?: readonly string[]): Contribution[] {
    this.checkRow(features);
    const { forest, featureNames, featuresNeeded } = this.learned;
    return rowContributions(forest, variableNames(names, featureNames, featuresNeeded), features);
  }

  /** @internal */
  protected batchScoring(names: string[]): BatchScoring {
    const column = this.getContributionsCol();
    const scoring = {
      forest: this.learned.forest,
      threshold: this.getOutlierScoreThreshold(),
      scoreCol: this.getScoreCol(),
      predictionCol: this.getPredictionCol(),
      contributions: column === undefined ? undefined : { column, names, rows: this.getContributionRows() },
    };
    return {
      compute: scoreBatches(scoring),
      microsecondsPerRow: microsecondsPerRow(scoring),
      rankingsColumn: sparseContributions(scoring),
    };
  }
}
