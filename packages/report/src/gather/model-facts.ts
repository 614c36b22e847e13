// What a fitted model tells of itself. It is asked by shape, so that a user's own detector can answer too.
import { PipelineModel, type Row, type Transformer } from "@errant/core";

export interface TrainingPeriod {
  readonly startTime?: string;
  readonly endTime?: string;
}

interface Training extends TrainingPeriod {
  readonly inputCols?: readonly string[];
  readonly slidingWindow?: number;
  readonly groups?: readonly (TrainingPeriod & { readonly group: Row })[];
}

interface Detector {
  readonly threshold?: number;
  readonly featureNames?: readonly string[];
  readonly training?: Training;
}

export interface ModelFacts extends Training {
  readonly threshold?: number | undefined;
}

function stagesOf(model: Transformer): Transformer[] {
  return model instanceof PipelineModel ? model.stages.flatMap(stagesOf) : [model];
}

export function factsOf(model: Transformer | undefined): ModelFacts {
  const detector = model && stagesOf(model).findLast((stage) => "threshold" in stage || "training" in stage);
  const { threshold, featureNames, training } = (detector ?? {}) as Detector;
  return { threshold, inputCols: featureNames, ...training };
}
