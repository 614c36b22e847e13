import { pathToFileURL } from "node:url";
import { LIMITS, type ModelInfo, type ModelResponse } from "../../contract/index.ts";
import type { DiagnosticsInfo } from "../../multivariate/diagnostics.ts";
import { timeText } from "../../time.ts";
import type { Progress } from "../jobs/job-queue.ts";
import type { StoredModel } from "../stored-model.ts";

export interface ModelRecord {
  readonly modelId: string;
  /** Milliseconds, which order the list. Responses have whole seconds, as the service's had. */
  readonly created: number;
  readonly updated: number;
  readonly modelInfo: ModelInfo;
  /** Until the training has ended. */
  readonly progress?: Progress;
}

export const NO_DIAGNOSTICS: DiagnosticsInfo = {
  modelState: { epochIds: [], trainLosses: [], validationLosses: [], latenciesInSeconds: [] },
  variableStates: [],
};

export function responseOf({ modelId, created, updated, modelInfo }: ModelRecord): ModelResponse {
  const [createdTime, lastUpdatedTime] = [created, updated].map((time) => timeText(time - (time % 1000)));
  return { modelId, createdTime, lastUpdatedTime, modelInfo };
}

/** For a model that a stage fitted into the store. Its source is unknown, so its own folder stands in. */
export function recordOfFitted({ stage, trained }: StoredModel, folder: string, saved: number): ModelRecord {
  const { startTime, endTime, slidingWindow } = stage.training;
  const modelInfo: ModelInfo = {
    dataSource: pathToFileURL(folder).href,
    dataSchema: "OneTable",
    startTime,
    endTime,
    displayName: [...(stage.getDisplayName() ?? "")].slice(0, LIMITS.displayNameLength).join(""),
    slidingWindow,
    alignPolicy: {
      alignMode: stage.getAlignMode(),
      fillNAMethod: stage.getFillNAMethod(),
      paddingValue: stage.getPaddingValue() ?? 0,
    },
    status: "READY",
    errors: [],
    diagnosticsInfo: stage.getDiagnosticsInfo(),
  };
  return { modelId: trained.modelId, created: Math.floor(saved), updated: Math.floor(saved), modelInfo };
}
