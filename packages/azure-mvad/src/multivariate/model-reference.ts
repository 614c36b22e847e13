// A model stage names a fit by its id, and may hold that fit, know it from a server, or not have it yet.
import { ErrantError } from "@errant/core";
import type { ServedModel } from "./remote/served-model.ts";
import type { Outline } from "./scoring.ts";
import type { Trained } from "./trained.ts";

/** Either may be of another id than the stage has now. */
export interface AtHand {
  readonly trained?: Trained;
  readonly served?: ServedModel;
}

interface Referrer {
  readonly stageName: string;
  isSet(name: string): boolean;
  getModelId(): string;
  getInputCols(): string[];
}

export function wantedId(stage: Referrer): string {
  if (stage.isSet("modelId")) return stage.getModelId();
  const advice = "Get one from SimpleFitMultivariateAnomaly's fit or from load, or call setModelId or setModel.";
  throw new ErrantError("BAD_MODEL", `${stage.stageName} has no fitted model. ${advice}`);
}

export function holdsFit(stage: Referrer, { trained }: AtHand): boolean {
  return stage.isSet("modelId") && trained?.modelId === stage.getModelId();
}

export function requireFit(stage: Referrer, atHand: AtHand): Trained {
  if (atHand.trained && holdsFit(stage, atHand)) return atHand.trained;
  if (wantedId(stage) === atHand.served?.modelId) {
    const problem = "the model's server speaks plain v1.1, and so keeps what was learned to itself";
    const advice = "For rootCauses, stream, training and threshold, fit locally or with `errant serve`.";
    throw new ErrantError("UNSUPPORTED", `${stage.stageName}: ${problem}. ${advice}`);
  }
  const advice = "Call await model.resolve() first, which fetches it from url or modelStore.";
  throw new ErrantError("BAD_MODEL", `${stage.stageName} has only the id of its model so far. ${advice}`);
}

/** Even a server that keeps the fit to itself tells this much. */
export function outlineOf(stage: Referrer, atHand: AtHand): Outline {
  if (holdsFit(stage, atHand) || wantedId(stage) !== atHand.served?.modelId) return requireFit(stage, atHand);
  const { slidingWindow, params } = atHand.served;
  return { slidingWindow, inputCols: params.inputCols ?? stage.getInputCols(), groupByCols: [] };
}
