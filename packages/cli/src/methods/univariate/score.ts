import { array, col, lit, requireColumn, struct, type Transformer, when } from "@errant/core";
import type { Context } from "../../context.ts";
import type { InputFlags, ModelFlags } from "../../flags.ts";
import { freeName } from "../../input/names.ts";
import { checkFeatureType, lackingPositions } from "../../input/numbers.ts";
import { rowsWithin } from "../../input/time/range.ts";
import type { Scored } from "../../output/results.ts";
import type { Scoring } from "../method.ts";
import { errorText, findTimestamp } from "../series.ts";
import { through } from "../stages.ts";
import { blameOn, findDetector } from "./detector.ts";

/** For each code of error, what completes "No score for 12 rows …". */
const REASONS = {
  InsufficientHistoricalData: "in a series with fewer than 12 values.",
  MissingValue: "with a missing or infinite value.",
  InvalidTimestamp: "without a time.",
};

export async function scoreWithUnivariate(
  stages: readonly Transformer[],
  { frame: input, range, timestamp: known }: Scoring,
  flags: ModelFlags & InputFlags,
  context: Context,
): Promise<Scored> {
  const { earlier, detector } = findDetector(stages, flags, context);
  const frame = through(earlier, input);
  const schema = await frame.schema({ signal: context.signal });
  const [sensor, ...groups] = [detector.getValueCol(), ...detector.getGroupByCols()].map((name) =>
    requireColumn(schema, name, "The model needs a column"),
  );
  checkFeatureType(sensor);
  const timestamp = known ?? (await findTimestamp(detector.getTimestampCol(), { frame, schema }, flags, context));

  const [time, results, errors] = ["time", "results", "errors"].map((name) => freeName(name, schema));
  detector.setTimestampCol(time).setOutputCol(results).setErrorCol(errors);
  const scored = detector.transform(frame.withColumn(time, timestamp.value));
  const [isAnomaly, score, severity] = ["isAnomaly", "score", "severity"].map((name) => col(results).getField(name));
  const [expectedValue, lowerMargin, upperMargin] = ["expectedValue", "lowerMargin", "upperMargin"].map((name) =>
    col(results).getField(name),
  );
  const contributor = struct(
    lit(sensor.name).alias("variable"),
    lit(1).cast("double").alias("contributionScore"),
    expectedValue.alias("expected"),
    col(sensor.name).tryCast("double").alias("actual"),
  );
  return {
    // The rows outside the range serve as neighbours.
    frame: rowsWithin(scored, range, { ...timestamp, value: col(time) }),
    results: {
      score,
      isAnomaly,
      severity,
      topContributors: when(isAnomaly, lit(blameOn(sensor.name))),
      error: errorText(errors, timestamp.columns),
    },
    contributors: when(isAnomaly, array(contributor)),
    margins: { expectedValue, lowerMargin, upperMargin },
    threshold: detector.threshold,
    dropsUnscored: false,
    time: col(time),
    series: {
      groups: groups.map(({ name }) => name),
      window: 0,
      isLastingChange: lit(false),
      sensors: [sensor.name],
      lacking: lackingPositions([sensor]),
      reasons: REASONS,
    },
  };
}
