import { asStep, type DataFrame, ErrantError, formatCount, lit, or, PipelineModel, plural } from "@errant/core";
import type { Context } from "../../context.ts";
import type { TrainingFlags } from "../../flags.ts";
import { freeName } from "../../input/names.ts";
import { checkFeatureType, isMissing, isText, textAsNumber } from "../../input/numbers.ts";
import { countWhere } from "../../tally.ts";
import type { Fitted, Training } from "../method.ts";
import { type ForestPlan, planForest } from "./params.ts";
import { DEFAULT_CONTAMINATION, describeThreshold, settleDefaultThreshold } from "./threshold.ts";

/** A tree needs something to split. */
const FEWEST_ROWS = 2;

async function usableRows(
  { frame, features, origin }: Training,
  { assembler }: ForestPlan,
  { terminal, watched }: Context,
): Promise<{ frame: DataFrame; rows: number }> {
  const leavesOut = !assembler.isSet("handleInvalid") || assembler.getHandleInvalid() === "skip";
  const isLeftOut = leavesOut ? or(...features.map(isMissing)) : lit(false);
  const { rows, matching: leftOut } = await countWhere(frame, isLeftOut, asStep(watched, "Checking"));
  if (rows - leftOut < FEWEST_ROWS) {
    const problem = `A forest needs at least ${FEWEST_ROWS} rows to learn from, and found ${plural(rows, "row")} ${origin}`;
    const advice =
      leftOut > 0
        ? `, ${formatCount(leftOut)} with a missing value. Leave sparse columns out with --exclude, or use --param handleInvalid=keep.`
        : ". Give it more rows, or a wider period.";
    throw new ErrantError("NOT_ENOUGH_DATA", problem + advice);
  }
  const without = leftOut > 0 ? `, leaving out ${formatCount(leftOut)} with a missing value` : "";
  terminal.note(`Learning from ${plural(rows - leftOut, "row")} ${origin}${without}.`);
  const numeric = features
    .filter(isText)
    .reduce((rows, field) => rows.withColumn(field.name, textAsNumber(field)), frame.filter(isLeftOut.not()));
  return { frame: numeric.select(features.map(({ name }) => name)), rows: rows - leftOut };
}

export async function fitForest(training: Training, flags: TrainingFlags, context: Context): Promise<Fitted> {
  const { schema, features } = training;
  features.forEach(checkFeatureType);
  const plan = planForest(flags.param);
  const { assembler, forest, threshold } = plan;
  const picksThreshold = threshold === undefined && !forest.isSet("contamination");
  if (picksThreshold) forest.setContamination(DEFAULT_CONTAMINATION);
  assembler.setInputCols(features.map(({ name }) => name)).setOutputCol(freeName(assembler.getOutputCol(), schema));
  forest
    .setFeaturesCol(assembler.getOutputCol())
    .setScoreCol(freeName(forest.getScoreCol(), schema))
    .setPredictionCol(freeName(forest.getPredictionCol(), schema));

  const { frame, rows } = await usableRows(training, plan, context);
  const fitted = await forest.fit(assembler.transform(frame), context.watched);
  if (threshold !== undefined) fitted.setOutlierScoreThreshold(threshold);
  context.terminal.note(picksThreshold ? settleDefaultThreshold(fitted) : describeThreshold(fitted));
  const model = new PipelineModel({ stages: [assembler, fitted] });
  return { model, trainingRows: rows, threshold: fitted.threshold ?? null };
}
