import { MultivariateAnomalyModel, SimpleDetectMultivariateAnomaly } from "@errant/azure-mvad";
import type { Transformer } from "@errant/core";
import type { Context } from "../../context.ts";
import type { ModelFlags } from "../../flags.ts";
import { adjustFitted, stagesBefore } from "../series.ts";
import { NEEDS_NO_REFIT } from "./params.ts";

export function isMvad(stage: Transformer): stage is MultivariateAnomalyModel {
  return stage instanceof MultivariateAnomalyModel;
}

/** Takes a pipeline's detector in one form of result, whichever it was saved in, and applies the flags to it. */
export async function findDetector(
  stages: readonly Transformer[],
  flags: ModelFlags,
  context: Context,
): Promise<{ earlier: Transformer[]; detector: SimpleDetectMultivariateAnomaly }> {
  const position = stages.findLastIndex(isMvad);
  const saved = await (stages[position] as MultivariateAnomalyModel).resolve();
  const detector = new SimpleDetectMultivariateAnomaly().setModel(saved);
  adjustFitted(detector, { sensors: detector.training.inputCols, open: NEEDS_NO_REFIT }, flags);
  if (saved.isSet("startTime") || saved.isSet("endTime")) {
    context.terminal.note(
      "The period that was saved with the model is not used. errant score takes one by --start and --end.",
    );
  }
  return { earlier: stagesBefore(stages, position, context), detector };
}
