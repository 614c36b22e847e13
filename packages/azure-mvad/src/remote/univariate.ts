import { ErrantError, messageOf } from "@errant/core";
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

export function remoteService({ client, options, stage }: Connection): UnivariateService {
  return <Name extends Operation>(operation: Name, body: object) =>
    client[METHODS[operation]](body as ChangePointRequest, options).catch((error: unknown) =>
      sortOut(error, stage.stageName),
    ) as Promise<Responses[Name]>;
}
