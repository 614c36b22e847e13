import * as core from "@errant/core";
import { type ActionOptions, asStep, col, type DataFrame, ErrantError, lit, numbersOf, param } from "@errant/core";
import { type Reach, Transformer, when } from "@errant/core";
import type { Schema } from "apache-arrow";
import { numberOf, timeOf } from "../columns.ts";
import { detectorParams, findDetectorColumns, noDetectorOutput } from "../detector-columns.ts";
import { detectorFlagOf, flagOf } from "../flags.ts";
import { generatedFrame } from "../generated-frame.ts";
import { requirePath } from "../paths.ts";
import { scoredSeriesOf, scoredSeriesParams } from "../scored-series.ts";
import { seriesOf } from "../series.ts";
import { AlarmTally } from "./alarm-tally.ts";
import { type AnomalyMetrics, METRIC_COLUMNS } from "./metrics.ts";
import { Ranking } from "./ranking.ts";

const params = {
  labelCol: param.column("The truth: true or 1 on anomalies.").default("label"),
  ...detectorParams,
  ...scoredSeriesParams,
  handleUnscored: param
    .oneOf("Whether rows without a result are left out, or count as normal with the lowest score.", ["skip", "normal"])
    .default("skip"),
};

/** The few columns that the figures come from, and which of them are real. */
interface Judged {
  readonly frame: DataFrame;
  readonly keys: readonly string[];
  readonly hasScores: boolean;
  readonly hasFlags: boolean;
  readonly hasTimes: boolean;
  readonly hasSegments: boolean;
}

async function rankingOf(frame: DataFrame, options: ActionOptions): Promise<Ranking> {
  const ranking = new Ranking();
  const ranked = frame.filter(col("isJudged").eq(1)).select("score", "label").orderBy(col("score").desc());
  for await (const batch of ranked.batches(asStep(options, "Ranking the scores"))) {
    const [scores, labels] = [numbersOf(batch, "score"), numbersOf(batch, "label")];
    for (let row = 0; row < scores.length; row++) ranking.add(scores[row], labels[row] === 1);
  }
  return ranking;
}

/** Compares a detector's output with labels, without point adjustment. As a stage, it gives one row of figures. */
export class AnomalyEvaluator extends Transformer.with(params) {
  override get reach(): Reach {
    return { kind: "group", groupBy: [] };
  }

  /** The figures, pooled over all groups. */
  async evaluate(df: DataFrame, options: ActionOptions = {}): Promise<AnomalyMetrics> {
    core.checkArgument(df instanceof core.DataFrame, `The argument of ${this.stageName}'s evaluate`, "a DataFrame", df);
    const stage = this.copy();
    const metrics = await stage.measure(stage.judged(df, await df.schema({ signal: options.signal })), options);
    if (metrics.rows > 0) return metrics;
    const found = `${metrics.unlabelledRows} have no label and ${metrics.unscoredRows} no result`;
    throw new ErrantError(
      "NOT_ENOUGH_DATA",
      `${this.stageName}: there are no rows to judge (${found}). Check labelCol, and the time range that was scored.`,
    );
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const judged = this.judged(df, schema);
    const measure = (options: ActionOptions): Promise<AnomalyMetrics> => this.measure(judged, options);
    return generatedFrame(df, { name: this.stageName, schema: METRIC_COLUMNS }, async function* (options) {
      const metrics = await measure(options);
      if (metrics.rows + metrics.unscoredRows + metrics.unlabelledRows > 0) yield [metrics];
    });
  }

  private judged(df: DataFrame, schema: Schema): Judged {
    const stage = this.stageName;
    const labelField = requirePath(schema, this.getLabelCol(), stage);
    const names = { result: this.getResultCol(), score: this.getScoreCol(), flag: this.getPredictionCol() };
    // A label called isAnomaly must not be taken for the detector's flag.
    const others = schema.select(schema.names.filter((name) => name !== labelField.name));
    const found = findDetectorColumns(others, names, stage);
    if (!found.score && !found.flag) throw noDetectorOutput(schema, "set scoreCol or predictionCol", stage);
    const score = found.score ? numberOf(found.score, "score column", stage) : lit(0).cast("double");
    const mayHaveLostResults = !found.score && !this.isSet("predictionCol");
    const flag = found.flag ? detectorFlagOf(schema, found.flag, mayHaveLostResults, stage) : lit(false);
    const label = flagOf(labelField, "label column", stage);
    const isScored = score.isNotNull().and(score.isNaN().not()).and(flag.isNotNull());
    const { timestamp, groups, segment } = scoredSeriesOf(this, schema, found);
    const numbers = {
      label,
      isScored,
      isJudged: label.isNotNull().and(this.getHandleUnscored() === "skip" ? isScored : true),
      score: when(isScored, score).otherwise(-Infinity),
      flag: isScored.and(flag),
    };
    const keys = groups.map((_, index) => `key${index}`);
    const frame = df.select(
      groups.map((field, index) => col(field.name).alias(keys[index])),
      Object.entries(numbers).map(([name, column]) => column.cast("double").alias(name)),
      (timestamp ? timeOf(timestamp, stage) : lit(NaN)).alias("time"),
      segment?.alias("segment") ?? [],
    );
    return {
      frame,
      keys,
      hasScores: Boolean(found.score),
      hasFlags: Boolean(found.flag),
      hasTimes: Boolean(timestamp),
      hasSegments: Boolean(segment),
    };
  }

  /** The rows are read twice, by time and by score, and cached so that the detector runs once. */
  private async measure(judged: Judged, options: ActionOptions): Promise<AnomalyMetrics> {
    const frame = judged.frame.cache();
    try {
      const alarms = await this.alarmsOf({ ...judged, frame }, options);
      const ranking = judged.hasScores ? await rankingOf(frame, options) : new Ranking();
      return { ...alarms, ...ranking.finish() };
    } finally {
      await frame.unpersist();
    }
  }

  private async alarmsOf(
    { frame, keys, hasFlags, hasTimes, hasSegments }: Judged,
    options: ActionOptions,
  ): Promise<Omit<AnomalyMetrics, "auroc" | "averagePrecision">> {
    const tally = new AlarmTally();
    const counts = { unscoredRows: 0, unlabelledRows: 0 };
    const numbers = ["label", "isScored", "isJudged", "flag", "time"];
    const names = hasSegments ? [...numbers, "segment"] : numbers;
    const reads = Object.fromEntries(names.map((name) => [name, col(name)]));
    const request = { groupBy: keys, orderBy: hasTimes ? col("time") : undefined, reads };
    for await (const { batches } of seriesOf(frame, request, asStep(options, "Comparing flags with labels"))) {
      let segment: unknown;
      for await (const batch of batches) {
        const [labels, isScored, isJudged, flags, times] = numbers.map((name) => numbersOf(batch, name));
        const segments = hasSegments ? core.columnValues(batch, "segment") : [];
        for (let row = 0; row < batch.numRows; row++) {
          if (segments[row] !== segment) tally.endRuns();
          segment = segments[row];
          if (Number.isNaN(labels[row])) counts.unlabelledRows++;
          else if (isScored[row] === 0) counts.unscoredRows++;
          if (isJudged[row] === 1) tally.add(labels[row] === 1, flags[row] === 1, times[row]);
          // Two incidents are still two when the normal rows between them have no result.
          else if (labels[row] === 0) tally.endRuns();
        }
      }
      tally.endRuns();
    }
    return { ...tally.finish(hasFlags), ...counts };
  }
}
