// How a stage reaches a v1.1 server. Without a url it runs locally, whatever else is set.
import { type Accessors, param, type Params, type Stage } from "@errant/core";
import { DEFAULT_DEADLINE_SECONDS } from "./client/deadline.ts";
import { backoffsOf, CLIENT_DEFAULTS, isServerUrl, SERVER_URL } from "./client/settings.ts";

const UNUSED = "Accepted, and has no effect.";

const connectionParams = {
  subscriptionKey: param.text("The server's key.").optional().secret(),
  AADToken: param.text("A bearer token to send.").optional().secret(),
  customAuthHeader: param.text("An Authorization header to send. It wins over AADToken.").optional().secret(),
  location: param.text(`The retired service's Azure region. ${UNUSED}`).optional(),
  customServiceName: param.text(`The retired service's custom domain. ${UNUSED}`).optional(),
  linkedService: param.text(`The retired service's name in a Synapse workspace. ${UNUSED}`).optional(),
  intermediateSaveDir: param
    .text("Where data is staged for the server: a blob URL, a folder in containerName, or a local folder.")
    .optional(),
  containerName: param.text("The container in which data is staged. It is created if it is missing.").optional(),
  connectionString: param.text("The staging account's connection string.").optional().secret(),
  storageName: param.text("The staging account's name, in place of a connection string.").optional(),
  endpoint: param.text("The staging account's address, in place of its name.").optional(),
  storageKey: param.text("The staging account's key.").optional().secret(),
  sasToken: param.text("The staging account's SAS token.").optional().secret(),
};

export const serviceParams = {
  url: param
    .custom<string>("The address of a v1.1 server that does the work. Without it the stage runs locally.", {
      expects: SERVER_URL,
      check: (value) => (isServerUrl(value) ? value : undefined),
    })
    .optional(),
  ...connectionParams,
  deadline: param
    .number("Seconds that a fit or an action may spend with the server.", { above: 0 })
    .default(DEFAULT_DEADLINE_SECONDS),
  backoffs: param
    .custom<number[], readonly number[]>("Milliseconds before each retry.", {
      expects: "a list of whole numbers from 0",
      check: backoffsOf,
      fromText: (text) => text.split(",").filter(Boolean).map(Number),
    })
    .default(CLIENT_DEFAULTS.backoffs),
  maxPollingRetries: param
    .integer("How often to ask again for a job's result.", { min: 0 })
    .default(CLIENT_DEFAULTS.maxPollingRetries),
  pollingDelay: param
    .integer("Milliseconds between polls at first. The waits grow to five seconds.", { min: 0 })
    .default(CLIENT_DEFAULTS.pollingDelay),
  initialPollingDelay: param
    .integer("Milliseconds before the first poll.", { min: 0 })
    .default(CLIENT_DEFAULTS.initialPollingDelay),
  suppressMaxRetriesException: param.boolean(`${UNUSED} An unfinished job is always an error.`).default(false),
  concurrency: param.integer("Calls and batches under way at once.", { min: 1 }).default(CLIENT_DEFAULTS.concurrency),
  timeout: param.number("Seconds to wait for one answer.", { above: 0 }).default(CLIENT_DEFAULTS.timeout),
  concurrentTimeout: param.number(`${UNUSED} See deadline.`, { above: 0 }).optional(),
  // A function cannot be saved, and may hold a key.
  handler: param
    .custom<typeof fetch>("Sends the requests, in place of the global fetch.", {
      expects: "a function like fetch",
      check: (value) => (typeof value === "function" ? (value as typeof fetch) : undefined),
    })
    .optional()
    .secret(),
};

export type ServiceParams = Accessors<typeof serviceParams> & Params;

/** A copy that knows of no server and no staging place. */
export function withoutServer<Served extends Stage>(stage: Served): Served {
  return ["url", ...Object.keys(connectionParams)].reduce((copy, name) => copy.clear(name), stage.copy());
}

let hasWarned = false;

/** Says once in a process that the service is gone, if a stage with no url was set up to use it. */
export function warnIfServiceIsSet(stage: Params): void {
  const names = Object.keys(connectionParams).filter((name) => stage.isSet(name));
  if (hasWarned || names.length === 0 || stage.isSet("url")) return;
  hasWarned = true;
  process.emitWarning(
    `Azure's Anomaly Detector service is retired, so ${stage.stageName} runs locally and sends nothing anywhere. ` +
      `These settings have no effect without a url, and can be removed: ${names.join(", ")}.`,
    { code: "ERRANT_SERVICE_RETIRED" },
  );
}
