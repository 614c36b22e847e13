// A stage's dealings with its server, for one fit or one action.
import { type ActionOptions, ErrantError } from "@errant/core";
import { AnomalyDetectorClient } from "../client/client.ts";
import type { CallOptions } from "../client/deadline.ts";
import type { ServiceParams } from "../service-params.ts";

export interface Connection {
  readonly stage: ServiceParams;
  readonly client: AnomalyDetectorClient;
  /** For every call. The deadline is that of the whole fit or action. */
  readonly options: CallOptions;
}

/** The latest time that a Date can hold. */
const END_OF_TIME = 8.64e15;

/** Gives undefined for a stage that runs locally. */
export function connect(stage: ServiceParams, { signal, onProgress }: ActionOptions): Connection | undefined {
  const [url, token] = [stage.getUrl(), stage.getAADToken()];
  if (url === undefined) return undefined;
  const client = new AnomalyDetectorClient({
    url,
    subscriptionKey: stage.getSubscriptionKey(),
    authorization: stage.getCustomAuthHeader() ?? (token && `Bearer ${token}`),
    backoffs: stage.getBackoffs(),
    timeout: stage.getTimeout(),
    concurrency: stage.getConcurrency(),
    initialPollingDelay: stage.getInitialPollingDelay(),
    pollingDelay: stage.getPollingDelay(),
    maxPollingRetries: stage.getMaxPollingRetries(),
    handler: stage.getHandler(),
  });
  const deadline = new Date(Math.min(Date.now() + stage.getDeadline() * 1000, END_OF_TIME));
  return { stage, client, options: { signal, onProgress, deadline } };
}

/** `isUsed` names parameters that v1.1 lacks. Another server would ignore them, and give other results unnoticed. */
export function refuseExtensions({ stage }: Connection, isUsed: Readonly<Record<string, boolean>>): void {
  const names = Object.keys(isUsed).filter((name) => isUsed[name]);
  if (names.length === 0) return;
  throw new ErrantError(
    "UNSUPPORTED",
    `${stage.stageName}: the server at ${stage.getUrl()} speaks plain v1.1, which has no ${names.join(" and no ")}. ` +
      "Leave that unset, use `errant serve`, or leave url unset to run locally.",
  );
}
