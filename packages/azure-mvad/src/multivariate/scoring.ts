// Checks a model's parameters against what it learned.
import { ErrantError, listNames, matchName } from "@errant/core";
import type { TimeRange } from "../time.ts";
import { alignRulesOf, type SharedParams } from "./params.ts";
import type { Trained } from "./trained.ts";
import type { Scoring } from "./verdicts.ts";

/** Columns go by name, so their order is free. */
export function checkSameColumns(
  given: readonly string[],
  trained: readonly string[],
  name: string,
  stage: string,
): void {
  const meant = given.map((column) => matchName(column, trained) ?? column);
  const missing = trained.filter((column) => !meant.includes(column));
  const extra = meant.filter((column) => !trained.includes(column));
  if (missing.length + extra.length === 0) return;
  const differences = [
    ...(missing.length > 0 ? [`lacks ${listNames(missing)}`] : []),
    ...(extra.length > 0 ? [`has ${listNames(extra)} in addition`] : []),
  ];
  throw new ErrantError(
    "INVALID_PARAM",
    `${stage}: ${name} differs from training: it ${differences.join(" and ")}. ` +
      `The model was fitted with ${listNames(trained)}. Rename the columns to match, or fit again.`,
  );
}

/** What scoring must know of a model. */
export type Outline = Pick<Trained, "inputCols" | "groupByCols" | "slidingWindow">;

function groupColumnsOf(stage: SharedParams, { groupByCols }: Outline): readonly string[] {
  if (groupByCols.length === 0) return stage.getGroupByCols();
  checkSameColumns(stage.getGroupByCols(), groupByCols, "groupByCols", stage.stageName);
  return groupByCols;
}

export function scoringOf(stage: SharedParams, trained: Outline, range: TimeRange): Scoring {
  const { inputCols, slidingWindow: window } = trained;
  checkSameColumns(stage.getInputCols(), inputCols, "inputCols", stage.stageName);
  return {
    ...alignRulesOf(stage, inputCols.length, window),
    timestampCol: stage.getTimestampCol(),
    inputCols,
    groupByCols: groupColumnsOf(stage, trained),
    segmentCol: stage.getSegmentCol(),
    window,
    minHistory: Math.min(stage.getMinHistory() ?? Infinity, window - 1),
    range,
    sensitivity: stage.getSensitivity(),
    topContributorCount: stage.getTopContributorCount(),
  };
}
