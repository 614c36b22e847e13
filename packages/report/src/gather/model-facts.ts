// What a fitted model tells of itself. It is asked by shape, so that a user's own detector can answer too.
import { type Row, stagesOf, type Transformer } from "@errant/core";
import { TimerModel } from "@errant/stages";

export interface TrainingPeriod {
  readonly startTime?: string;
  readonly endTime?: string;
}

interface Training extends TrainingPeriod {
  readonly inputCols?: readonly string[] | undefined;
  readonly slidingWindow?: number;
  readonly groups?: readonly (TrainingPeriod & { readonly group: Row })[];
}

interface Detector {
  readonly threshold?: number;
  readonly featureNames?: readonly string[];
  readonly training?: Training;
  getTimestampCol?(): string;
  getGroupByCols?(): readonly string[];
  getValueCol?(): string;
  /** Fetches a model that is known only by its id. */
  resolve?(): Promise<Detector>;
}

export interface ModelFacts extends Training {
  readonly threshold?: number | undefined;
  /** Whether the detector goes by a threshold and has none, as a forest without contamination. */
  readonly lacksThreshold?: boolean;
  readonly timestampCol?: string | undefined;
  readonly groupByCols?: readonly string[] | undefined;
}

function untimedStages(model: Transformer): Transformer[] {
  return stagesOf(model).flatMap((stage) => (stage instanceof TimerModel ? untimedStages(stage.getStage()) : [stage]));
}

export async function factsOf(model: Transformer | undefined): Promise<ModelFacts> {
  const stage = model && untimedStages(model).findLast((one) => "threshold" in one || "training" in one);
  const given = (stage ?? {}) as Detector;
  const detector = (await given.resolve?.()) ?? given;
  const { threshold, featureNames, training } = detector;
  const inputCols = detector.getValueCol ? [detector.getValueCol()] : featureNames;
  const series = { timestampCol: detector.getTimestampCol?.(), groupByCols: detector.getGroupByCols?.() };
  const lacksThreshold = "threshold" in detector && threshold === undefined;
  return { threshold, lacksThreshold, inputCols, ...training, ...series };
}
