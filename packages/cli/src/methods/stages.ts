// What the methods do alike with a pipeline's stages.
import { type DataFrame, ErrantError, type Stage, type Transformer } from "@errant/core";

export function through(stages: readonly Transformer[], frame: DataFrame): DataFrame {
  return stages.reduce((rows, stage) => stage.transform(rows), frame);
}

export function isAmong(names: readonly string[], name: string): boolean {
  return names.some((known) => known.toLowerCase() === name.toLowerCase());
}

export function declares(stage: Stage, name: string): boolean {
  return isAmong(Object.keys(stage.params), name);
}

/** Stages work on frames, and a live row is none. */
export function refuseEarlierStages(stages: readonly Transformer[]): void {
  if (stages.length === 0) return;
  const problem = `errant watch cannot run the stages before the model's detector: ${stages.map(({ stageName }) => stageName).join(", ")}`;
  throw new ErrantError(
    "UNSUPPORTED",
    `${problem}. Save the detector alone and send it prepared rows, or use errant score.`,
  );
}
