import * as core from "@errant/core";
import { type ActionOptions, asStep, type DataFrame, ErrantError, Estimator } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { featureArrays, requireFeatures, slotColumns } from "./features.ts";
import type { ForestModel } from "./forest-model.ts";
import { withOutputs } from "./outputs.ts";
import { AUTO_THRESHOLD, forestParams } from "./params.ts";
import { ForestSampler } from "./sampler.ts";
import { thresholdAbove, ThresholdAccumulator } from "./threshold.ts";
import { trainForest, type TrainOptions } from "./train.ts";

/** What fitting a standard and an extended forest have in common. */
export abstract class ForestEstimator extends Estimator.with(forestParams) {
  /** @internal How many features each split combines, if the forest is an extended one. */
  protected planeSize?(featuresPerTree: number): number;

  transformSchema(schema: Schema): Schema {
    const width = core.slotNamesOf(requireFeatures(schema, this.getFeaturesCol(), this.stageName))?.length;
    if (width !== undefined) this.treeShape(width);
    return withOutputs(schema, this);
  }

  /** @internal Gives an empty model its trees and its threshold. */
  protected async fill<Fitted extends ForestModel>(
    model: Fitted,
    df: DataFrame,
    options: ActionOptions,
  ): Promise<Fitted> {
    const features = requireFeatures(
      await df.schema({ signal: options.signal }),
      this.getFeaturesCol(),
      this.stageName,
    );
    const names = core.slotNamesOf(features);
    const width = names?.length ?? (await this.widthOfFirstRow(df, features, options));
    const shape = this.treeShape(width);
    const seed = this.getRandomSeed();
    const slots = df.select(slotColumns(features, width, width, this.stageName));
    const sampler = new ForestSampler({
      numEstimators: this.getNumEstimators(),
      sampleSize: await this.sampleSize(slots, options),
      bootstrap: this.getBootstrap(),
      seed,
      featureCount: width,
    });
    for await (const batch of slots.batches(asStep(options, "Sampling")))
      sampler.push(featureArrays(batch, this.stageName));
    model.adopt(await trainForest(sampler, { ...shape, seed, signal: options.signal }), names);
    return model.setOutlierScoreThreshold(await this.threshold(model, df, options));
  }

  private async widthOfFirstRow(df: DataFrame, features: Field, { signal }: ActionOptions): Promise<number> {
    const sizes = df.select(core.size(features.name).alias("size")).filter(core.col("size").gt(0));
    const [first] = await sizes.limit(1).collect({ signal });
    if (first) return first.size as number;
    throw new ErrantError(
      "NOT_ENOUGH_DATA",
      `${this.stageName}: no row has values in "${features.name}". Check the input and its filters.`,
    );
  }

  private treeShape(width: number): Pick<TrainOptions, "featuresPerTree" | "planeSize"> {
    const given = this.getMaxFeatures();
    const count = Math.floor(given > 1 ? given : given * width);
    if (count >= 1 && count <= width) return { featuresPerTree: count, planeSize: this.planeSize?.(count) };
    const problem = `maxFeatures is ${given}, which gives each tree ${count} of the ${width} features`;
    throw new ErrantError(
      "INVALID_PARAM",
      `${this.stageName}: ${problem}. Choose a value that gives from 1 to ${width}.`,
    );
  }

  private async sampleSize(df: DataFrame, options: ActionOptions): Promise<number> {
    const given = this.getMaxSamples();
    if (given >= 1) return given === 1 ? Infinity : this.atLeastTwo(Math.floor(given), "");
    // Only a share needs a pass to count the rows. With fewer than two, training says so itself.
    const rows = await df.count(options);
    return rows < 2 ? 2 : this.atLeastTwo(Math.floor(given * rows), ` of the ${rows}`);
  }

  private atLeastTwo(count: number, outOf: string): number {
    if (count >= 2) return count;
    const problem = `maxSamples is ${this.getMaxSamples()}, which gives each tree ${count}${outOf} rows`;
    throw new ErrantError("INVALID_PARAM", `${this.stageName}: ${problem}. A tree needs at least 2, so raise it.`);
  }

  private async threshold(model: ForestModel, df: DataFrame, options: ActionOptions): Promise<number> {
    const contamination = this.getContamination();
    if (contamination === "auto") return AUTO_THRESHOLD;
    if (contamination === 0) return -1;
    const scorer = model.copy({
      featuresCol: this.getFeaturesCol(),
      scoreCol: this.getScoreCol(),
      predictionCol: this.getPredictionCol(),
    });
    const scores = new ThresholdAccumulator();
    const scored = scorer.transform(df.select(this.getFeaturesCol())).select(this.getScoreCol());
    for await (const batch of scored.batches(asStep(options, "Finding the threshold")))
      scores.push(core.numbersOf(batch, 0));
    return thresholdAbove(scores.thresholdFor(contamination), scores.valueAtRank(1));
  }
}
