// A store is a folder of ordinary saved models, each named by its id.
import { ErrantError, joinLocation, load, param, redact, type Stage } from "@errant/core";

/** Only a UUID is an id, so that an id cannot name a path. */
export function isModelId(value: unknown): value is string {
  return typeof value === "string" && /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(value);
}

export const modelIdParam = param.custom<string>("The id of a fitted model, which is looked up in modelStore.", {
  expects: "a UUID, as a fitted model's getModelId() gives",
  check: (value) => (isModelId(value) ? value.toLowerCase() : undefined),
});

export function storeOf(stage: { getModelStore(): string | undefined }): string | undefined {
  return stage.getModelStore() ?? (process.env.ERRANT_MODEL_STORE || undefined);
}

export async function loadFromStore(store: string | undefined, modelId: string, stageName: string): Promise<Stage> {
  if (store === undefined) {
    const advice = "Call setModelStore or set ERRANT_MODEL_STORE, both where the model is fitted and here.";
    throw new ErrantError(
      "MODEL_NOT_FOUND",
      `${stageName}: modelId is ${modelId}, but no modelStore is set to find it in. ${advice}`,
    );
  }
  try {
    return await load<Stage>(joinLocation(store, modelId));
  } catch (cause) {
    if (!(cause instanceof ErrantError) || cause.code !== "MODEL_NOT_FOUND") throw cause;
    const advice = "Check the id, and that the model was fitted with this modelStore.";
    throw new ErrantError(
      "MODEL_NOT_FOUND",
      `${stageName}: the store ${redact(store)} has no model ${modelId}. ${advice}`,
      {
        cause,
      },
    );
  }
}
