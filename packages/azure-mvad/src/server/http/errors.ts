// Every failure is answered as the contract says: a flat { code, message }, with the code in a header too.
import { hideSignatures, messageOf } from "@errant/core";
import type { FastifyReply } from "fastify";
import { BASE_PATH, ERROR_CODE_HEADER, EXTENSIONS_HEADER, EXTENSIONS_VERSION } from "../../contract/index.ts";
import { ServiceError } from "../../service-error.ts";
import { Busy } from "../failures.ts";
import type { Log } from "../log.ts";

function tooLarge(limit: number): ServiceError {
  return new ServiceError(413, "InvalidFileSize", `The request's body has over ${limit} bytes. Send less data.`);
}

export function noSuchRoute(method: string, path: string): ServiceError {
  const [, version] = /^\/+anomalydetector\/+(v1\.0|v[\w.]+-preview[\w.]*)(\/|$)/i.exec(path) ?? [];
  if (version === undefined)
    return new ServiceError(
      404,
      "NotFound",
      `There is no operation ${method} ${path}. The routes begin with ${BASE_PATH}.`,
    );
  const advice = `Use ${BASE_PATH}, or a client for it. There a model's 'source' is 'dataSource', a CSV file or a folder and not a zip, and /detect is :detect-batch.`;
  return new ServiceError(
    404,
    "UnsupportedApiVersion",
    `This server has only v1.1 of the API, and not ${version}. ${advice}`,
  );
}

function serviceErrorOf(error: unknown, { request }: FastifyReply, log: Log): ServiceError {
  if (error instanceof ServiceError) return error;
  const { statusCode = 500, stack } = error as { statusCode?: number; stack?: string };
  if (statusCode === 413) return tooLarge(request.routeOptions.bodyLimit);
  if (statusCode < 500) return new ServiceError(statusCode, "BadArgument", messageOf(error));
  log("error", "request failed", { requestId: request.id, stack: hideSignatures(stack ?? messageOf(error)) });
  return new ServiceError(
    500,
    "UnexpectedError",
    `The server failed. Its log has the cause, under the request id ${request.id}.`,
  );
}

export function sendError(error: unknown, reply: FastifyReply, log: Log): void {
  const failure = serviceErrorOf(error, reply, log);
  // The univariate routes have a closed list of codes, with none for a wrong key or a full queue.
  const isUnlisted = failure.status !== 400 && reply.request.routeOptions.url?.includes("/timeseries/");
  const code = isUnlisted ? "BadArgument" : failure.serviceCode;
  if (failure instanceof Busy) reply.header("retry-after", failure.retryAfterSeconds);
  reply
    .status(failure.status)
    .headers({ [ERROR_CODE_HEADER]: code, [EXTENSIONS_HEADER]: EXTENSIONS_VERSION })
    .send({ code, message: hideSignatures(failure.message) });
}
