import {
  type Compute,
  type DataFrame,
  describeValue,
  ErrantError,
  type MapBatchesOptions,
  Model,
  param,
  slotNamesOf,
  type StageState,
} from "@errant/core";
import type { Field, RecordBatch, Schema } from "apache-arrow";
import { requireFeatures, slotColumns, variableNames } from "./features.ts";
import { forestFromTable, forestToTable, planesToTable } from "./forest-table.ts";
import { damagedForest, featuresNeededBy, type Forest, type ForestMeta } from "./forest.ts";
import { withOutputs } from "./outputs.ts";
import { forestParams } from "./params.ts";
import { scoreRow } from "./plain-scorer.ts";
import { isFlagged } from "./score-batches.ts";

interface Learned {
  readonly forest: Forest;
  readonly featureNames: readonly string[] | undefined;
  /** The fewest features that a row can have. */
  readonly featuresNeeded: number;
}

/** @internal */
export interface BatchScoring extends Pick<MapBatchesOptions, "microsecondsPerRow" | "rankingsColumn"> {
  readonly compute: Compute<[RecordBatch]>;
}

/** What a standard and an extended forest have in common once fitted. It adds a score and a label to each row. */
export abstract class ForestModel extends Model.with({
  ...forestParams,
  outlierScoreThreshold: param
    .number("The score from which a row is flagged, fixed at fit. At -1 nothing is flagged.", { min: -1, max: 1 })
    .default(-1),
}) {
  private fitted: Learned | undefined;

  /** @internal `names` are those of the features. */
  protected abstract batchScoring(names: string[]): BatchScoring;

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

  saveState(): StageState {
    const { forest, featureNames } = this.learned;
    const { numSamples, numFeatures, totalNumFeatures } = forest;
    return {
      values: { numSamples, numFeatures, totalNumFeatures, featureNames },
      tables: { nodes: forestToTable(forest), ...(forest.planes && { planes: planesToTable(forest.planes) }) },
    };
  }

  restoreState({ values, tables }: Required<StageState>): void {
    if (!tables.nodes) throw damagedForest("its table of nodes is missing");
    const forest = forestFromTable(tables.nodes, values as unknown as ForestMeta, tables.planes);
    this.adopt(forest, Array.isArray(values.featureNames) ? values.featureNames.map(String) : undefined);
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const { forest, featureNames, featuresNeeded } = this.learned;
    const features = requireFeatures(schema, this.getFeaturesCol(), this.stageName);
    this.checkSlots(features);
    const { compute, ...hints } = this.batchScoring(variableNames(slotNamesOf(features), featureNames, featuresNeeded));
    return df.mapBatches(
      {
        name: this.stageName,
        reads: slotColumns(features, featuresNeeded, forest.totalNumFeatures, this.stageName),
        adds: withOutputs(schema, this).fields.slice(schema.fields.length),
        borrows: true,
        ...hints,
      },
      compute,
    );
  }

  /** @internal */
  adopt(forest: Forest, featureNames?: readonly string[]): this {
    const featuresNeeded = forest.totalNumFeatures ?? Math.max(featuresNeededBy(forest), 1);
    this.fitted = { forest, featureNames, featuresNeeded };
    return this;
  }

  /** @internal */
  get learned(): Learned {
    if (this.fitted) return this.fitted;
    throw new ErrantError(
      "BAD_MODEL",
      `${this.stageName} has no trees. Get one from ${this.stageName.replace(/Model$/, "")}'s fit, or from load.`,
    );
  }

  /** @internal */
  protected checkRow(features: ArrayLike<number>): void {
    this.checkWidth(features?.length, "the row");
    for (let slot = 0; slot < features.length; slot++) {
      if (typeof features[slot] === "number") continue;
      const name = this.featureNames?.[slot] ?? slot;
      throw new ErrantError(
        "BAD_VALUE",
        `${this.stageName}: the feature ${name} is ${describeValue(features[slot])}. Give a number.`,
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
