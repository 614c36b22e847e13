import { FitUnivariateAnomaly, UnivariateAnomalyModel } from "@errant/azure-mvad";
import type { Transformer } from "@errant/core";
import type { Context } from "../../context.ts";
import type { ModelFlags, TrainingFlags } from "../../flags.ts";
import { adjustFitted, stagesBefore, withSettings } from "../series.ts";
import { declares } from "../stages.ts";

export function isUnivariate(stage: Transformer): stage is UnivariateAnomalyModel {
  return stage instanceof UnivariateAnomalyModel;
}

export function isUnivariateParam(name: string): boolean {
  return declares(new FitUnivariateAnomaly(), name);
}

export function planUnivariate({ param }: TrainingFlags): FitUnivariateAnomaly {
  return withSettings(new FitUnivariateAnomaly(), param);
}

/** Takes a copy of a pipeline's detector, and applies the flags to it. */
export function findDetector(
  stages: readonly Transformer[],
  flags: ModelFlags,
  context: Context,
): { earlier: Transformer[]; detector: UnivariateAnomalyModel } {
  const position = stages.findLastIndex(isUnivariate);
  const detector = (stages[position] as UnivariateAnomalyModel).copy();
  adjustFitted(detector, { sensors: [detector.getValueCol()], open: ["sensitivity", "period"] }, flags);
  return { earlier: stagesBefore(stages, position, context), detector };
}

/** The only sensor takes all the blame. */
export function blameOn(sensor: string): string {
  return `${sensor} (100%)`;
}
