import { MultivariateAnomalyModel, SimpleDetectMultivariateAnomaly } from "@errant/azure-mvad";
import type { Transformer } from "@errant/core";
import type { Context } from "../../context.ts";
import { usageError } from "../../failure.ts";
import type { ModelFlags } from "../../flags.ts";
import { quoteNames } from "../../wording.ts";
import { adjustFitted } from "./params.ts";

export function isMvad(stage: Transformer): stage is MultivariateAnomalyModel {
  return stage instanceof MultivariateAnomalyModel;
}

/** Takes a pipeline's detector in one form of result, whichever it was saved in, and applies the flags to it. */
export async function findDetector(
  stages: readonly Transformer[],
  flags: ModelFlags,
  { terminal }: Context,
): Promise<{ earlier: Transformer[]; detector: SimpleDetectMultivariateAnomaly }> {
  const position = stages.findLastIndex(isMvad);
  const saved = await (stages[position] as MultivariateAnomalyModel).resolve();
  const detector = new SimpleDetectMultivariateAnomaly().setModel(saved);
  if (flags.columns) {
    const problem = `this model already names its columns: ${quoteNames(detector.training.inputCols)}`;
    throw usageError(`--columns is for a forest that was saved alone, and ${problem}. Leave the flag out.`);
  }
  adjustFitted(flags.param ?? [], detector);
  if (saved.isSet("startTime") || saved.isSet("endTime")) {
    terminal.note("The period that was saved with the model is not used. errant score takes one by --start and --end.");
  }
  const later = stages.slice(position + 1).map(({ stageName }) => stageName);
  if (later.length > 0) terminal.note(`The stages after the detector are not run: ${later.join(", ")}.`);
  return { earlier: stages.slice(0, position), detector };
}
