// A fitted model from the store, and the checks and settings of one request to it.
import { ErrantError, listNames } from "@errant/core";
import type { AlignPolicy, ScoringExtension } from "../contract/index.ts";
import { loadFromStore } from "../multivariate/model-store.ts";
import { MultivariateAnomalyModel } from "../multivariate/model.ts";
import { trainedFromState } from "../multivariate/trained-state.ts";
import type { Trained } from "../multivariate/trained.ts";
import { refusal } from "./failures.ts";
// Registers the stages, which `load` must find on a thread or in a process of its own.
import "../index.ts";

export interface StoredModel {
  readonly stage: MultivariateAnomalyModel;
  readonly trained: Trained;
}

export function trainedOf(stage: MultivariateAnomalyModel): Trained {
  return trainedFromState({ values: {}, tables: {}, ...stage.saveState() });
}

export async function loadModel(store: string, modelId: string): Promise<StoredModel> {
  const stage = await loadFromStore(store, modelId, "The server");
  if (stage instanceof MultivariateAnomalyModel && stage.saveState().values?.modelId === modelId)
    return { stage, trained: trainedOf(stage) };
  throw new ErrantError("BAD_MODEL", `The store's folder ${modelId} does not hold the fitted model with that id.`);
}

/** Sets those that have a value. */
export function withParams<Stage extends { set(name: string, value: unknown): unknown }>(
  stage: Stage,
  params: object,
): Stage {
  for (const [name, value] of Object.entries(params)) if (value !== undefined && value !== null) stage.set(name, value);
  return stage;
}

interface Detection {
  readonly topContributorCount?: number;
  readonly errant?: ScoringExtension & { readonly alignPolicy?: AlignPolicy };
}

/** A copy with the request's settings. */
export function adjusted(
  { stage }: StoredModel,
  { topContributorCount, errant = {} }: Detection,
): MultivariateAnomalyModel {
  const { sensitivity, minHistory, alignPolicy } = errant;
  return withParams(stage.copy(), { topContributorCount, sensitivity, minHistory, ...alignPolicy });
}

export function checkVariables(given: readonly string[], trained: readonly string[]): void {
  const missing = trained.filter((name) => !given.includes(name));
  const extra = given.filter((name) => !trained.includes(name));
  const advice = `The model was trained on ${listNames(trained)}, and needs exactly those.`;
  if (missing.length > 0) throw refusal("FileNotExist", `The data lacks ${listNames(missing)}. ${advice}`);
  if (extra.length > 0) throw refusal("RedundantFile", `The data has ${listNames(extra)} in addition. ${advice}`);
}
