// The HTTP server, and what holds for all of its routes.
import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createSecureContext } from "node:tls";
import { ioFailure, messageOf } from "@errant/core";
import { fastify, type FastifyInstance, type FastifyRequest } from "fastify";
import { ERROR_CODE_HEADER, EXTENSIONS_HEADER, EXTENSIONS_VERSION } from "../../contract/index.ts";
import type { Log } from "../log.ts";
import { invalidOption, type Settings } from "../options.ts";
import { checkAccess } from "./access.ts";
import { noSuchRoute, sendError } from "./errors.ts";

export const HEALTH_PATH = "/health";

/** Ample for a univariate series of 8,640 points. */
const SMALL_BODY_BYTES = 4 * 2 ** 20;

/** A query may hold a key. */
function pathOf({ url }: FastifyRequest): string {
  return url.split("?")[0].slice(0, 200);
}

async function tlsOf({ tlsCert, tlsKey }: Settings): Promise<{ cert: Buffer; key: Buffer } | null> {
  if (tlsCert === undefined || tlsKey === undefined) return null;
  if (`${tlsCert}${tlsKey}`.includes("-----BEGIN"))
    throw invalidOption("tlsCert and tlsKey are paths of files, and not their content.");
  const [cert, key] = await Promise.all([tlsCert, tlsKey].map((path) => readFile(path).catch(ioFailure("read", path))));
  try {
    createSecureContext({ cert, key });
  } catch (error) {
    throw invalidOption(`${tlsCert} and ${tlsKey} are not a PEM certificate and its key (${messageOf(error)}).`, error);
  }
  return { cert, key };
}

export async function createApp(settings: Settings, log: Log): Promise<FastifyInstance> {
  const app: FastifyInstance = fastify({
    https: await tlsOf(settings),
    bodyLimit: Math.min(settings.maxBodyBytes, SMALL_BODY_BYTES),
    requestTimeout: 120_000,
    genReqId: () => randomUUID(),
    // Fastify's own 503 has another shape than the contract's errors.
    return503OnClosing: false,
    // Clients join an endpoint that ends in a slash to a path that begins with one.
    routerOptions: { ignoreDuplicateSlashes: true, ignoreTrailingSlash: true },
    frameworkErrors: (error, _, reply) => sendError(error, reply, log),
  });
  // Bodies are parsed where they are used, which is mostly on another thread.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_, body, done) => done(null, body));
  app.setErrorHandler((error, _, reply) => sendError(error, reply, log));
  app.addHook("onRequest", (request, reply, done) => {
    reply.headers({ [EXTENSIONS_HEADER]: EXTENSIONS_VERSION, "x-request-id": request.id });
    if (request.routeOptions.url !== HEALTH_PATH) checkAccess(request.headers, settings.apiKey);
    if (request.is404) throw noSuchRoute(request.method, pathOf(request));
    done();
  });
  app.addHook("onResponse", (request, reply, done) => {
    log("info", "request", {
      requestId: request.id,
      method: request.method,
      path: pathOf(request),
      status: reply.statusCode,
      code: reply.getHeader(ERROR_CODE_HEADER),
      milliseconds: Math.round(reply.elapsedTime),
    });
    done();
  });
  return app;
}
