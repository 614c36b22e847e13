import { ErrantError, messageOf } from "@errant/core";
import { outOfContract } from "../client/failures.ts";
import { ServiceError } from "../service-error.ts";
import type { ChangePointRequest } from "../univariate/contract.ts";
import type { Operation, Responses, UnivariateService } from "../univariate/service.ts";
import type { Connection } from "./connection.ts";

const METHODS = { entire: "detectEntireSeries", last: "detectLastPoint", changepoint: "detectChangePoints" } as const;

/** Only a bad request is the fault of its rows. A wrong key or a retired service would fail every row alike. */
function sortOut(cause: unknown, stage: string): never {
  if (!(cause instanceof ServiceError)) throw cause;
  if (cause.status === 400 && cause.cause) throw new ServiceError(400, cause.serviceCode, messageOf(cause.cause));
  throw new ErrantError(cause.code, `${stage}: ${cause.message}`, { cause });
}

/** The lists that v1.1 lets a server leave out. */
const OPTIONAL_LISTS = { entire: ["severity"], last: [], changepoint: ["confidenceScores"] };
const REQUIRED_LISTS = {
  entire: ["isAnomaly", "isPositiveAnomaly", "isNegativeAnomaly", "expectedValues", "upperMargins", "lowerMargins"],
  last: [],
  changepoint: ["isChangePoint"],
};

/** Results are matched to points by position, so each list must have one for every point. */
function withWholeLists(operation: Operation, response: object, points: number): object {
  const whole: Record<string, unknown> = { ...response };
  for (const name of OPTIONAL_LISTS[operation]) whole[name] ??= Array<null>(points).fill(null);
  for (const name of [...REQUIRED_LISTS[operation], ...OPTIONAL_LISTS[operation]]) {
    const list = whole[name];
    if (!Array.isArray(list) || list.length !== points)
      throw outOfContract(`The answer's ${name} is not a list of ${points}, one for each point`);
  }
  return whole;
}

export function remoteService({ client, options, stage }: Connection): UnivariateService {
  return <Name extends Operation>(operation: Name, body: object) => {
    const request = body as ChangePointRequest;
    return client[METHODS[operation]](request, options)
      .then((response) => withWholeLists(operation, response, request.series.length))
      .catch((error: unknown) => sortOut(error, stage.stageName)) as Promise<Responses[Name]>;
  };
}
