// What the server's threads run: the calls that are answered at once, from parsing the body to writing the answer.
import { ErrantError } from "@errant/core";
import { toModelExport } from "../../contract/index.ts";
import { ServiceError } from "../../service-error.ts";
import { detectChangePoints, detectEntireSeries, detectLastPoint } from "../../univariate/operations.ts";
import { parseBody } from "../requests/fields.ts";
import { lastCallOf } from "../requests/last.ts";
import { loadModel, type StoredModel } from "../stored-model.ts";
import type { Call, CallReply, ModelCall } from "./call-pool.ts";
import { detectLast } from "./detect-last.ts";

const MOST_KEPT = 64;
const recentlyUsed = new Map<string, StoredModel>();

const UNIVARIATE = { entire: detectEntireSeries, last: detectLastPoint, changepoint: detectChangePoints };

async function modelFor({ store, modelId, version }: ModelCall): Promise<StoredModel> {
  const key = `${modelId} ${version}`;
  const model = recentlyUsed.get(key) ?? (await loadModel(store, modelId));
  recentlyUsed.delete(key);
  recentlyUsed.set(key, model);
  if (recentlyUsed.size > MOST_KEPT) recentlyUsed.delete([...recentlyUsed.keys()][0]);
  return model;
}

async function answerTo(call: Call): Promise<object> {
  if (!("modelId" in call)) return UNIVARIATE[call.operation](parseBody(call.body));
  const model = await modelFor(call);
  return call.operation === "export"
    ? toModelExport(model.trained)
    : detectLast(model, lastCallOf(parseBody(call.body)));
}

export default async function answer(call: Call): Promise<CallReply> {
  try {
    return { json: JSON.stringify(await answerTo(call)) };
  } catch (error) {
    // Cloning would drop the status and the code.
    if (error instanceof ServiceError) return { status: error.status, code: error.serviceCode, message: error.message };
    if (error instanceof ErrantError && error.code === "MODEL_NOT_FOUND")
      return { status: 404, code: "ModelNotExist", message: "The model was deleted while the request waited." };
    throw error;
  }
}
