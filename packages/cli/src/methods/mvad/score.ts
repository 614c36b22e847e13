import { col, type DataFrame, requireColumn, type Transformer } from "@errant/core";
import type { Schema } from "apache-arrow";
import type { Context } from "../../context.ts";
import type { InputFlags, ModelFlags } from "../../flags.ts";
import { freeName, namesIn } from "../../input/names.ts";
import { checkFeatureType, lackingPositions } from "../../input/numbers.ts";
import { rowsWithin } from "../../input/time/range.ts";
import type { Scored } from "../../output/results.ts";
import type { Scoring } from "../method.ts";
import { findTimestamp } from "../series.ts";
import { through } from "../stages.ts";
import { findDetector } from "./detector.ts";
import { flatColumns, unscoredReasons } from "./results.ts";

/** The detector always adds "isAnomaly", so an input column of that name steps aside meanwhile. */
function transformBeside(detector: Transformer, frame: DataFrame, schema: Schema): DataFrame {
  const own = namesIn(schema).find((name) => name.toLowerCase() === "isanomaly");
  if (own === undefined) return detector.transform(frame);
  const aside = freeName("input anomaly", schema);
  return detector.transform(frame.withColumnRenamed(own, aside)).drop("isAnomaly").withColumnRenamed(aside, own);
}

export async function scoreWithMvad(
  stages: readonly Transformer[],
  { frame: input, range, timestamp: known }: Scoring,
  flags: ModelFlags & InputFlags,
  context: Context,
): Promise<Scored> {
  const { earlier, detector } = await findDetector(stages, flags, context);
  const frame = through(earlier, input);
  const schema = await frame.schema({ signal: context.signal });
  const needed = (name: string): ReturnType<typeof requireColumn> =>
    requireColumn(schema, name, "The model needs a column");
  const sensors = detector.getInputCols().map(needed);
  sensors.forEach(checkFeatureType);
  const groups = detector.getGroupByCols().map((name) => needed(name).name);
  const timestamp = known ?? (await findTimestamp(detector.getTimestampCol(), { frame, schema }, flags, context));

  const [time, results, errors] = ["time", "results", "errors"].map((name) => freeName(name, schema));
  detector.setTimestampCol(time).setOutputCol(results).setErrorCol(errors);
  if (range?.start) detector.setStartTime(range.start);
  // The range takes in the whole of its last millisecond.
  if (range?.end) detector.setEndTime(new Date(+range.end + 1));
  const scored = transformBeside(detector, frame.withColumn(time, timestamp.value), schema);
  const computed = { ...timestamp, value: col(time) };
  const window = detector.getSlidingWindow();
  const history = Math.min(detector.getMinHistory() ?? Infinity, window - 1);
  return {
    frame: rowsWithin(scored, range, computed),
    results: flatColumns(results, errors, timestamp.columns),
    contributors: col(results).getField("interpretation"),
    threshold: detector.threshold,
    dropsUnscored: false,
    time: computed.value,
    series: {
      groups,
      window,
      isLastingChange: col(results).getField("isLastingChange"),
      sensors: sensors.map(({ name }) => name),
      lacking: lackingPositions(sensors),
      reasons: unscoredReasons(history),
    },
  };
}
