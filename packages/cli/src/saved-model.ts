import { MultivariateAnomalyModel, UnivariateAnomalyModel } from "@errant/azure-mvad";
import {
  ErrantError,
  Estimator,
  load,
  PipelineModel,
  redact,
  type Stage,
  stagesOf,
  type Transformer,
} from "@errant/core";
// It lets --model take a models:/ or runs:/ URI.
import "@errant/mlflow";
import type { Context } from "./context.ts";
import type { CommonFlags } from "./flags.ts";
import { checkedReading, type SavedReading } from "./input/saved-reading.ts";
import { METHODS } from "./methods/index.ts";
import type { Method } from "./methods/method.ts";

export interface SavedModel {
  readonly stages: readonly Transformer[];
  readonly method: Method;
  readonly reading: SavedReading | undefined;
}

/** Loads a model, and finds the method that its last detector belongs to. */
export async function loadModel(folder: string): Promise<SavedModel> {
  const saved = await load<Stage>(folder);
  if (saved instanceof Estimator) {
    const advice = "Save the model that its fit returns, or make one with errant fit.";
    throw new ErrantError("BAD_MODEL", `${redact(folder)} holds an unfitted ${saved.stageName}. ${advice}`);
  }
  const stages = stagesOf(saved as Transformer);
  const method = stages.flatMap((stage) => Object.values(METHODS).filter((candidate) => candidate.owns(stage))).at(-1);
  const reading = saved instanceof PipelineModel ? checkedReading(saved.reading, folder) : undefined;
  if (method) return { stages, method, reading };
  const found = stages.map(({ stageName }) => stageName).join(", ") || "an empty pipeline";
  throw new ErrantError(
    "BAD_MODEL",
    `${redact(folder)} holds no detector, only ${found}. Make a model with errant fit.`,
  );
}

async function zoneOf({ stages, reading }: SavedModel): Promise<string | undefined> {
  const detector = stages.findLast(
    (stage) => stage instanceof MultivariateAnomalyModel || stage instanceof UnivariateAnomalyModel,
  );
  if (!detector) return reading?.timeZone ?? undefined;
  return (detector instanceof UnivariateAnomalyModel ? detector : await detector.resolve()).training.timeZone;
}

/** Read in another zone than at fit, the daily cycle is shifted, and even the training file looks like a change. */
export async function inZoneOfModel(model: SavedModel, flags: CommonFlags, context: Context): Promise<Context> {
  const timeZone = flags.timeZone ?? (await zoneOf(model)) ?? context.timeZone;
  if (timeZone === context.timeZone) return context;
  context.terminal.note(
    `Times without a zone are in ${timeZone}, as when the model was fitted. --time-zone names another.`,
  );
  return context.inZone(timeZone);
}
