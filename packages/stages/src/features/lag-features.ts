import { type DataFrame, param, type Reach, Transformer } from "@errant/core";
import type { Schema } from "apache-arrow";
import { addFeatures, featureParams, type Follower, rowCountsParam } from "./add-features.ts";

const params = {
  ...featureParams,
  lags: rowCountsParam("How many rows back to look.").default([1]),
  differences: param.boolean("Whether to add the change since each earlier row too.").default(false),
};

function lagFollower(lag: number, withDifference: boolean): Follower {
  const ring = new Float64Array(lag);
  let seen = 0;
  return {
    reset() {
      seen = 0;
    },
    next(value, features, row) {
      const earlier = seen >= lag ? ring[seen % lag] : NaN;
      ring[seen++ % lag] = value;
      features[0][row] = earlier;
      if (withDifference) features[1][row] = value - earlier;
    },
  };
}

/** Adds the values of earlier rows, in columns named like `flow_lag_1` and `flow_diff_1`. */
export class LagFeatures extends Transformer.with(params) {
  override get reach(): Reach {
    const rows = Math.max(...this.getLags());
    return { kind: "window", rows, groupBy: this.getGroupByCols(), orderBy: this.getTimestampCol() };
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const withDifference = this.getDifferences();
    const sets = this.getLags().map((lag) => ({
      suffixes: withDifference ? [`lag_${lag}`, `diff_${lag}`] : [`lag_${lag}`],
      follow: () => lagFollower(lag, withDifference),
    }));
    return addFeatures(df, schema, this, sets);
  }
}
