import { type DataFrame, ErrantError, Model, param, slotNamesOf, type StageState } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { type Contribution, rowContributions } from "./contributions.ts";
import { requireFeatures, slotColumns, variableNames } from "./features.ts";
import { forestFromTable, forestToTable } from "./forest-table.ts";
import { damagedForest, featuresNeededBy, type Forest, type ForestMeta } from "./forest.ts";
import { withOutputs } from "./outputs.ts";
import { forestParams } from "./params.ts";
import { scoreRow } from "./plain-scorer.ts";
import { isFlagged, microsecondsPerRow, scoreBatches } from "./score-batches.ts";

interface Learned {
  readonly forest: Forest;
  readonly featureNames: readonly string[] | undefined;
  /** The fewest features that a row can have. */
  readonly featuresNeeded: number;
}

/** A fitted isolation forest. It adds a score and a label to each row. */
export class IsolationForestModel extends Model.with({
  ...forestParams,
  outlierScoreThreshold: param
    .number("The score from which a row is flagged, fixed at fit. At -1 nothing is flagged.", { min: -1, max: 1 })
    .default(-1),
}) {
  private fitted: Learned | undefined;

  /** @internal */
  static of(forest: Forest, featureNames?: readonly string[]): IsolationForestModel {
    return new IsolationForestModel().adopt(forest, featureNames);
  }

  /** The score from which a row is flagged, or undefined if nothing is. */
  get threshold(): number | undefined {
    return this.getOutlierScoreThreshold() > 0 ? this.getOutlierScoreThreshold() : undefined;
  }

  /** The slots of the vector that it was fitted on, if they had names. */
  get featureNames(): readonly string[] | undefined {
    return this.learned.featureNames;
  }

  /** The rows that each tree grew from. */
  getNumSamples(): number {
    return this.learned.forest.numSamples;
  }

  /** The features that each tree could use. */
  getNumFeatures(): number {
    return this.learned.forest.numFeatures;
  }

  /** Scores one row at once, exactly as `transform` would. */
  scoreRow(features: ArrayLike<number>): number {
    this.checkRow(features);
    return scoreRow(this.learned.forest, features);
  }

  /** Labels one row at once: 1 if it is flagged, otherwise 0. */
  predict(features: ArrayLike<number>): number {
    return Number(isFlagged(this.scoreRow(features), this.getOutlierScoreThreshold()));
  }

  /** One row's contributions at once, flagged or not. The features go by `names`, or else by those at fit. */
  explainRow(features: ArrayLike<number>, names?: readonly string[]): Contribution[] {
    this.checkRow(features);
    const { forest, featureNames, featuresNeeded } = this.learned;
    return rowContributions(forest, variableNames(names, featureNames, featuresNeeded), features);
  }

  saveState(): StageState {
    const { forest, featureNames } = this.learned;
    const { numSamples, numFeatures, totalNumFeatures } = forest;
    return {
      values: { numSamples, numFeatures, totalNumFeatures, featureNames },
      tables: { nodes: forestToTable(forest) },
    };
  }

  restoreState({ values, tables }: Required<StageState>): void {
    if (!tables.nodes) throw damagedForest("its table of nodes is missing");
    const forest = forestFromTable(tables.nodes, values as unknown as ForestMeta);
    this.adopt(forest, Array.isArray(values.featureNames) ? values.featureNames.map(String) : undefined);
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const { forest, featuresNeeded } = this.learned;
    const [scoreCol, predictionCol] = [this.getScoreCol(), this.getPredictionCol()];
    const features = requireFeatures(schema, this.getFeaturesCol(), this.stageName);
    this.checkSlots(features);
    const column = this.getContributionsCol();
    const names = variableNames(slotNamesOf(features), this.featureNames, featuresNeeded);
    const contributions = column === undefined ? undefined : { column, names, rows: this.getContributionRows() };
    const scoring = { forest, threshold: this.getOutlierScoreThreshold(), scoreCol, predictionCol, contributions };
    return df.mapBatches(
      {
        name: this.stageName,
        reads: slotColumns(features, featuresNeeded, forest.totalNumFeatures, this.stageName),
        adds: withOutputs(schema, this).fields.slice(schema.fields.length),
        borrows: true,
        microsecondsPerRow: microsecondsPerRow(scoring),
      },
      scoreBatches(scoring),
    );
  }

  private get learned(): Learned {
    if (this.fitted) return this.fitted;
    throw new ErrantError(
      "BAD_MODEL",
      `${this.stageName} has no trees. Get one from IsolationForest's fit, or from load.`,
    );
  }

  private adopt(forest: Forest, featureNames: readonly string[] | undefined): this {
    this.fitted = {
      forest,
      featureNames,
      featuresNeeded: forest.totalNumFeatures ?? Math.max(featuresNeededBy(forest), 1),
    };
    return this;
  }

  private checkRow(features: ArrayLike<number>): void {
    this.checkWidth(features?.length, "the row");
    for (let slot = 0; slot < features.length; slot++) {
      if (typeof features[slot] === "number") continue;
      const name = this.featureNames?.[slot] ?? slot;
      throw new ErrantError(
        "BAD_VALUE",
        `${this.stageName}: the feature ${name} is ${JSON.stringify(features[slot])}. Give a number.`,
      );
    }
  }

  private checkWidth(width: number, what: string): void {
    const { forest, featuresNeeded } = this.learned;
    // Older Spark models do not record their width.
    if (forest.totalNumFeatures === undefined ? width >= featuresNeeded : width === featuresNeeded) return;
    const advice = `Give it the features that it was fitted on${this.featureNames ? `: ${this.featureNames.join(", ")}` : ""}.`;
    throw new ErrantError(
      "WRONG_TYPE",
      `${this.stageName} needs ${featuresNeeded} features, but ${what} has ${width}. ${advice}`,
    );
  }

  private checkSlots(features: Field): void {
    const slots = slotNamesOf(features);
    if (!slots) return;
    this.checkWidth(slots.length, `column "${features.name}"`);
    const trained = this.featureNames ?? slots;
    const isShuffled =
      slots.some((name, slot) => name !== trained[slot]) && slots.every((name) => trained.includes(name));
    if (isShuffled) {
      const problem = `column "${features.name}" has its features in another order than at fit`;
      throw new ErrantError("WRONG_TYPE", `${this.stageName}: ${problem}. Assemble them as ${trained.join(", ")}.`);
    }
  }
}
