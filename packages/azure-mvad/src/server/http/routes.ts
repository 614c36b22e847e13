// The ten operations of v1.1, the model export and the health route.
import { describeValue } from "@errant/core";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { BASE_PATH, DEFAULTS, type ModelPage } from "../../contract/index.ts";
import type { CallPool, ModelCall } from "../calls/call-pool.ts";
import { refusal } from "../failures.ts";
import type { AllowedSources } from "../jobs/allowed-sources.ts";
import type { JobQueue } from "../jobs/job-queue.ts";
import type { Settings } from "../options.ts";
import { BAD_PARAMETER, parseBody } from "../requests/fields.ts";
import { batchRequestOf, trainRequestOf } from "../requests/jobs.ts";
import { responseOf } from "../store/model-record.ts";
import type { Models } from "../store/models.ts";
import type { Results } from "../store/results.ts";
import { HEALTH_PATH } from "./app.ts";

export interface Services {
  readonly settings: Settings;
  readonly allowed: AllowedSources;
  readonly queue: JobQueue;
  readonly models: Models;
  readonly results: Results;
  /** Apart, so that slow univariate calls do not hold up detect-last. */
  readonly modelCalls: CallPool;
  readonly univariateCalls: CallPool;
}

interface ById {
  Params: { id: string };
}

const MODELS = `${BASE_PATH}/multivariate/models`;
const RESULTS = `${BASE_PATH}/multivariate/detect-batch`;
const JSON_TYPE = "application/json; charset=utf-8";

/** In the router's syntax, "::" is a colon. */
const actionRoute = (action: string): string => `${MODELS}/:id(^[^:]+)::${action}`;

function bodyOf({ body }: FastifyRequest): Uint8Array {
  return body instanceof Uint8Array ? body : new Uint8Array();
}

function linkTo(path: string, { protocol, host }: FastifyRequest, { publicUrl }: Settings): string {
  const url = `${protocol}://${host}`;
  return (publicUrl?.replace(/\/+$/, "") ?? (URL.canParse(url) ? new URL(url).origin : "")) + path;
}

/** The service's manual and SynapseML write `$skip` and `$top`. */
function pagingOf(request: FastifyRequest, name: string, least: number): number | undefined {
  const query = request.query as Record<string, unknown>;
  const text = query[name] ?? query[`$${name}`];
  if (text === undefined) return undefined;
  if (typeof text === "string" && /^\d{1,10}$/.test(text) && Number(text) >= least) return Number(text);
  throw refusal(BAD_PARAMETER, `'${name}' must be a whole number from ${least}, but is ${describeValue(text)}.`);
}

function addModelRoutes(app: FastifyInstance, { settings, allowed, models }: Services): void {
  app.post(MODELS, async (request, reply) => {
    const training = trainRequestOf(parseBody(bodyOf(request)));
    const record = await models.train(training, await allowed.check(training.dataSource));
    reply.status(201).header("location", linkTo(`${MODELS}/${record.modelId}`, request, settings));
    return responseOf(record);
  });
  app.get(MODELS, async (request): Promise<ModelPage> => {
    const [skip, top] = [pagingOf(request, "skip", 0) ?? 0, pagingOf(request, "top", 1) ?? DEFAULTS.pageSize];
    const all = await models.list();
    const end = skip + top;
    const nextLink = end < all.length ? linkTo(`${MODELS}?skip=${end}&top=${top}`, request, settings) : "";
    return {
      models: all.slice(skip, end).map(responseOf),
      currentCount: all.length,
      maxCount: models.maxCount,
      nextLink,
    };
  });
  app.get<ById>(`${MODELS}/:id`, async (request) => responseOf(await models.get(request.params.id)));
  app.delete<ById>(`${MODELS}/:id`, async (request, reply) => {
    await models.delete(request.params.id);
    return reply.status(204).send();
  });
}

function addDetectionRoutes(app: FastifyInstance, { settings, allowed, models, results, modelCalls }: Services): void {
  app.post<ById>(actionRoute("detect-batch"), async (request, reply) => {
    const model = await models.getReady(request.params.id);
    const batch = batchRequestOf(parseBody(bodyOf(request)));
    const response = await results.detect(model, batch, await allowed.check(batch.dataSource));
    const location = linkTo(`${RESULTS}/${response.resultId}`, request, settings);
    reply.status(202).headers({ "operation-id": response.resultId, "operation-location": location });
    return response;
  });
  app.get<ById>(`${RESULTS}/:id`, async (request, reply) => {
    const result = await results.get(request.params.id);
    return reply.type(JSON_TYPE).send(result);
  });
  const onThread =
    (operation: ModelCall["operation"]) => async (request: FastifyRequest<ById>, reply: FastifyReply) => {
      const { modelId, version } = await models.getReady(request.params.id);
      const json = await modelCalls.run({ operation, body: bodyOf(request), store: settings.store, modelId, version });
      return reply.type(JSON_TYPE).send(json);
    };
  app.post<ById>(actionRoute("detect-last"), { bodyLimit: settings.maxBodyBytes }, onThread("detect-last"));
  app.get<ById>(actionRoute("export"), onThread("export"));
}

export function addRoutes(app: FastifyInstance, services: Services): void {
  app.get(HEALTH_PATH, () => ({ status: "ok", jobs: services.queue.counts }));
  addModelRoutes(app, services);
  addDetectionRoutes(app, services);
  for (const operation of ["entire", "last", "changepoint"] as const) {
    app.post(`${BASE_PATH}/timeseries/${operation}/detect`, async (request, reply) => {
      const json = await services.univariateCalls.run({ operation, body: bodyOf(request) });
      return reply.type(JSON_TYPE).send(json);
    });
  }
}
