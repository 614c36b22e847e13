// What a stage can know of a model that a server holds.
import { ErrantError, messageOf } from "@errant/core";
import { jobFailure, outOfContract } from "../../client/failures.ts";
import { DEFAULTS, fromModelExport, type ModelResponse } from "../../contract/index.ts";
import type { Connection } from "../../remote/connection.ts";
import { ServiceError } from "../../service-error.ts";
import type { DiagnosticsInfo } from "../diagnostics.ts";
import type { Trained } from "../trained.ts";

export interface ServedModel {
  readonly modelId: string;
  readonly slidingWindow: number;
  /** Only Errant's server hands out what a model has learned. */
  readonly trained: Trained | undefined;
  readonly diagnosticsInfo: DiagnosticsInfo | undefined;
  /** The stage's parameters as they were in training, as far as the server tells. */
  readonly params: Readonly<Record<string, unknown>> & { readonly inputCols?: readonly string[] };
}

async function exported(modelId: string, { client, options }: Connection): Promise<Trained> {
  const state = await client.exportModel(modelId, options);
  try {
    return fromModelExport(state);
  } catch (cause) {
    const advice = "Use the same release of Errant here and at the server.";
    throw new ErrantError("BAD_MODEL", `Cannot read the server's model ${modelId}: ${messageOf(cause)}. ${advice}`, {
      cause,
    });
  }
}

/** `held` spares a download, if it is that model. */
export async function servedModel(
  { modelId, modelInfo }: ModelResponse,
  connection: Connection,
  held?: Trained,
): Promise<ServedModel> {
  const { slidingWindow = DEFAULTS.slidingWindow, alignPolicy, diagnosticsInfo, displayName, errant } = modelInfo;
  if (!Number.isSafeInteger(slidingWindow) || slidingWindow < 1)
    throw outOfContract(`The model ${modelId} has no usable slidingWindow`);
  const isPlain = !(await connection.client.hasExtensions(connection.options));
  const trained = isPlain ? undefined : held?.modelId === modelId ? held : await exported(modelId, connection);
  const variables = diagnosticsInfo?.variableStates?.map((state) => state.variable);
  const params = {
    inputCols: trained?.inputCols ?? (variables?.length ? variables : undefined),
    groupByCols: trained?.groupByCols,
    timestampCol: errant?.timestampCol,
    segmentCol: errant?.segmentCol,
    sensitivity: errant?.sensitivity,
    minHistory: errant?.minHistory,
    alignMode: alignPolicy?.alignMode,
    fillNAMethod: alignPolicy?.fillNAMethod,
    paddingValue: alignPolicy?.fillNAMethod === "Fixed" ? alignPolicy.paddingValue : undefined,
    displayName: displayName || undefined,
  };
  const known = Object.entries(params).filter(([, value]) => value !== undefined && value !== null);
  return { modelId, slidingWindow, trained, diagnosticsInfo, params: Object.fromEntries(known) };
}

/** Fails unless the model is READY. */
export async function fetchServedModel(modelId: string, connection: Connection, held?: Trained): Promise<ServedModel> {
  const { client, options, stage } = connection;
  const model = await client.getModel(modelId, options).catch((cause: unknown) => {
    if (!(cause instanceof ServiceError) || cause.serviceCode !== "ModelNotExist") throw cause;
    const problem = `the server at ${stage.getUrl()} has no model ${modelId}`;
    const advice = "Check the id, fit with this url, or leave url unset to score locally.";
    throw new ErrantError("MODEL_NOT_FOUND", `${stage.stageName}: ${problem}. ${advice}`, { cause });
  });
  const status = String(model.modelInfo.status).toUpperCase();
  if (status === "READY") return servedModel(model, connection, held);
  if (status === "FAILED") throw jobFailure(`training of model ${modelId}`, model.modelInfo.errors);
  const advice = "Wait for it with AnomalyDetectorClient's waitForModel.";
  throw new ErrantError("BAD_MODEL", `${stage.stageName}: the model ${modelId} is still ${status}. ${advice}`);
}
