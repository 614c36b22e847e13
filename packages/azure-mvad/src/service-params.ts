// What scripts set in order to reach Azure's service. All of it is accepted, and the work is done locally.
import { param, type Params } from "@errant/core";

const UNUSED = "Has no effect on a local run.";

const connectionParams = {
  subscriptionKey: param.text(`The service's key. ${UNUSED}`).optional().secret(),
  AADToken: param.text(`A token in place of a key. ${UNUSED}`).optional().secret(),
  customAuthHeader: param.text(`An Authorization header in place of a key. ${UNUSED}`).optional().secret(),
  location: param.text(`The service's Azure region. ${UNUSED}`).optional(),
  customServiceName: param.text(`The service's custom domain. ${UNUSED}`).optional(),
  linkedService: param.text(`The service's name in a Synapse workspace. ${UNUSED}`).optional(),
  url: param.text(`The service's address. ${UNUSED}`).optional(),
  intermediateSaveDir: param.text(`Where data was staged for the service. ${UNUSED}`).optional(),
  connectionString: param.text(`The staging account's connection string. ${UNUSED}`).optional().secret(),
  storageName: param.text(`The staging account's name. ${UNUSED}`).optional(),
  storageKey: param.text(`The staging account's key. ${UNUSED}`).optional().secret(),
  sasToken: param.text(`The staging account's SAS token. ${UNUSED}`).optional().secret(),
  endpoint: param.text(`The staging account's address. ${UNUSED}`).optional(),
  containerName: param.text(`The staging container. ${UNUSED}`).optional(),
};

export const serviceParams = {
  ...connectionParams,
  backoffs: param
    .custom<number[], readonly number[]>(`Milliseconds before each retry. ${UNUSED}`, {
      expects: "a list of whole numbers from 0",
      check: (value) =>
        Array.isArray(value) && value.every((wait) => Number.isSafeInteger(wait) && wait >= 0)
          ? [...(value as number[])]
          : undefined,
      fromText: (text) => text.split(",").filter(Boolean).map(Number),
    })
    .default([100, 500, 1000]),
  maxPollingRetries: param.integer(`How often to ask for a result. ${UNUSED}`, { min: 0 }).default(1000),
  pollingDelay: param.integer(`Milliseconds between polls. ${UNUSED}`, { min: 0 }).default(300),
  initialPollingDelay: param.integer(`Milliseconds before the first poll. ${UNUSED}`, { min: 0 }).default(300),
  suppressMaxRetriesException: param.boolean(`Whether running out of polls is no error. ${UNUSED}`).default(false),
  concurrency: param.integer(`Calls under way at once. ${UNUSED}`, { min: 1 }).default(1),
  timeout: param.number(`Seconds to wait for a call. ${UNUSED}`, { above: 0 }).default(60),
  concurrentTimeout: param.number(`Seconds to wait for concurrent calls. ${UNUSED}`, { above: 0 }).optional(),
  // A function cannot be saved, and may hold a key.
  handler: param
    .custom<unknown>(`What sends a request. ${UNUSED}`, {
      expects: "a function",
      check: (value) => (typeof value === "function" ? value : undefined),
    })
    .optional()
    .secret(),
};

let hasWarned = false;

/** Says once in a process that the service is gone, if a stage was set up to use it. */
export function warnIfServiceIsSet(stage: Params): void {
  const names = Object.keys(connectionParams).filter((name) => stage.isSet(name));
  if (hasWarned || names.length === 0) return;
  hasWarned = true;
  process.emitWarning(
    `Azure's Anomaly Detector service is retired, so ${stage.stageName} runs locally and sends nothing anywhere. ` +
      `These settings have no effect and can be removed: ${names.join(", ")}.`,
    { code: "ERRANT_SERVICE_RETIRED" },
  );
}
