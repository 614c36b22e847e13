import { type DataFrame, ErrantError, param, type Reach, Transformer } from "@errant/core";
import type { Schema } from "apache-arrow";
import { addFeatures, featureParams, type Follower, listParam, rowCountsParam } from "./add-features.ts";
import { RollingWindow } from "./rolling-window.ts";

const STATISTICS = {
  mean: (window: RollingWindow): number => window.mean,
  stddev: (window: RollingWindow): number => window.stddev,
  min: (window: RollingWindow): number => window.min,
  max: (window: RollingWindow): number => window.max,
  sum: (window: RollingWindow): number => window.sum,
};

type Statistic = keyof typeof STATISTICS;

const params = {
  ...featureParams,
  windows: rowCountsParam("How many rows each window holds, the current one included."),
  statistics: listParam(
    "What to compute of each window.",
    param.oneOf("", Object.keys(STATISTICS) as Statistic[]),
  ).default(["mean", "stddev"]),
  minValues: param
    .integer("The fewest values that a window needs. With fewer, its features are null.", { min: 1 })
    .default(1),
};

function rollingFollower(size: number, statistics: readonly Statistic[], minValues: number): Follower {
  const window = new RollingWindow(size);
  const readers = statistics.map((statistic) => STATISTICS[statistic]);
  return {
    reset: () => window.reset(),
    next(value, features, row) {
      window.push(value);
      if (window.count < minValues) return;
      for (let index = 0; index < readers.length; index++) features[index][row] = readers[index](window);
    },
  };
}

/** Adds statistics of each row and the rows before it, in columns named like `flow_mean_10`. */
export class RollingFeatures extends Transformer.with(params) {
  override get reach(): Reach {
    const rows = Math.max(...this.getWindows()) - 1;
    return { kind: "window", rows, groupBy: this.getGroupByCols(), orderBy: this.getTimestampCol() };
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const [windows, statistics, minValues] = [this.getWindows(), this.getStatistics(), this.getMinValues()];
    if (minValues > Math.min(...windows)) {
      throw new ErrantError(
        "INVALID_PARAM",
        `${this.stageName}: minValues is ${minValues}, which a window of ${Math.min(...windows)} rows never reaches. Lower it, or widen the window.`,
      );
    }
    const sets = windows.map((size) => ({
      suffixes: statistics.map((statistic) => `${statistic}_${size}`),
      follow: () => rollingFollower(size, statistics, minValues),
    }));
    return addFeatures(df, schema, this, sets);
  }
}
