import type { UnivariateAnomalyModel } from "@errant/azure-mvad";
import { col, formatCount, PipelineModel, plural } from "@errant/core";
import { formatDuration } from "@errant/stages";
import type { Field } from "apache-arrow";
import type { Context } from "../../context.ts";
import { usageError } from "../../failure.ts";
import type { TrainingFlags } from "../../flags.ts";
import { freeName } from "../../input/names.ts";
import { checkFeatureType, isText, textAsNumber } from "../../input/numbers.ts";
import { asArgument, quoteNames } from "../../wording.ts";
import type { Fitted, Training } from "../method.ts";
import { requireTimestamp } from "../series.ts";
import { planUnivariate } from "./detector.ts";

function onlyFeature(features: readonly Field[]): Field {
  const names = features.map(({ name }) => name);
  if (names.length === 1) return features[0];
  const problem = `univariate follows one column, and there are ${names.length}: ${quoteNames(names)}`;
  throw usageError(`${problem}. Choose one, as in --columns ${asArgument(names[0])}, or use --method mvad.`);
}

function describeCycles(detector: UnivariateAnomalyModel): string {
  const { series } = detector.training;
  const advice = detector.isSet("period") ? "" : " Choose for yourself with --param period=N, or 0 for none.";
  if (series.length > 1) {
    const seasonal = series.filter(({ period }) => period > 1).length;
    return `Cycle: there is one in ${formatCount(seasonal)} of ${plural(series.length, "group")}.${advice}`;
  }
  const [{ step, period }] = series;
  const cycle = period > 1 ? `${plural(period, "step")} (${formatDuration(period * step)})` : "none";
  return `Step: ${formatDuration(step)}. Cycle: ${cycle}.${advice}`;
}

export async function fitUnivariate(training: Training, flags: TrainingFlags, context: Context): Promise<Fitted> {
  const { schema, groups, isAlsoScored, origin } = training;
  const timestamp = requireTimestamp(training.timestamp, "univariate");
  const feature = onlyFeature(training.features);
  checkFeatureType(feature);
  const time = freeName("time", schema);
  const value = isText(feature) ? textAsNumber(feature).alias(feature.name) : col(feature.name);
  const detector = await planUnivariate(flags)
    .setTimestampCol(time)
    .setValueCol(feature.name)
    .setGroupByCols(groups)
    .fit(training.frame.select(timestamp.value.alias(time), groups, value), context.watched);
  // The saved model names the file's own time, which `score` then reads as `fit` did.
  detector.setTimestampCol(timestamp.columns.join(","));
  const { rowCount, series } = detector.training;
  context.terminal.note(describeCycles(detector));
  const period = detector.getPeriod() ?? 0;
  if (rowCount <= 2 * period * series.length) {
    const need = `A cycle of ${plural(period, "step")} is used only in a series of more than ${formatCount(2 * period)}`;
    context.terminal.note(`Warning: ${need}. Give it more rows, or a shorter period.`);
  }
  if (!isAlsoScored) {
    const rule = "Each row is judged by the rows around it, so a level that lasts becomes the new normal.";
    context.terminal.note(`Learned the step and the cycle from ${plural(rowCount, "row")} ${origin}. ${rule}`);
  }
  return {
    model: new PipelineModel({ stages: [detector] }),
    trainingRows: rowCount,
    threshold: detector.threshold,
    details: { groupBy: groups, period: series.length === 1 ? series[0].period : null },
  };
}
