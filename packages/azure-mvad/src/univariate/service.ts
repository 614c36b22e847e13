// The one way by which the stages reach a detector: a request's body in, and the response's body out.
import { setImmediate } from "node:timers/promises";
import { type ActionOptions, throwIfAborted } from "@errant/core";
import pLimit from "p-limit";
import { connect } from "../remote/connection.ts";
import { remoteService } from "../remote/univariate.ts";
import { type ServiceParams, warnIfServiceIsSet } from "../service-params.ts";
import type { ChangePointResponse, EntireSeriesResponse, LastPointResponse } from "./contract.ts";
import { detectChangePoints, detectEntireSeries, detectLastPoint } from "./operations.ts";
import type { Fields } from "./request-fields.ts";
import { withinLimit } from "./split.ts";

/** By the word in each route, `/timeseries/{operation}/detect`. */
export interface Responses {
  readonly entire: EntireSeriesResponse;
  readonly last: LastPointResponse;
  readonly changepoint: ChangePointResponse;
}

export type Operation = keyof Responses;

/** The body is plain JSON. A ServiceError becomes the error of the request's rows, and any other fails the action. */
export type UnivariateService = <Name extends Operation>(operation: Name, body: Fields) => Promise<Responses[Name]>;

const LOCAL: { readonly [Name in Operation]: (body: Fields) => Responses[Name] } = {
  entire: detectEntireSeries,
  last: detectLastPoint,
  changepoint: detectChangePoints,
};

function localService({ signal }: ActionOptions): UnivariateService {
  const inTurn = pLimit(1);
  return (operation, body) =>
    inTurn(async () => {
      // Lets the event loop turn between requests.
      await setImmediate();
      throwIfAborted(signal);
      return LOCAL[operation](body);
    });
}

/** Made once for each action. It takes any number of calls at once, and queues them itself. */
export function serviceOf(stage: ServiceParams, action: ActionOptions): UnivariateService {
  warnIfServiceIsSet(stage);
  const connection = connect(stage, action);
  return withinLimit(connection ? remoteService(connection) : localService(action));
}
