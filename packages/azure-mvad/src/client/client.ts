import { checkArgument } from "@errant/core";
import type * as multivariate from "../contract/index.ts";
import { EXTENSIONS_HEADER, type ModelResponse } from "../contract/index.ts";
import { isModelId } from "../multivariate/model-store.ts";
import type * as univariate from "../univariate/contract.ts";
import { beforeDeadline, type CallOptions } from "./deadline.ts";
import { type Answer, outOfContract } from "./failures.ts";
import { poll } from "./poll.ts";
import { type ClientOptions, type Settings, settingsFrom } from "./settings.ts";
import { type Call, Transport } from "./transport.ts";

const MODELS = "/multivariate/models";
const PAGE_SIZE = 100;

function checkedId(id: string, name: string): string {
  checkArgument(isModelId(id), name, "a UUID", id);
  return id;
}

const modelRoute = (modelId: string): string => `${MODELS}/${checkedId(modelId, "modelId")}`;

/** A client of the Anomaly Detector v1.1 REST API. A refusal is thrown as a ServiceError. */
export class AnomalyDetectorClient {
  readonly #settings: Settings;
  readonly #transport: Transport;
  #isErrant: boolean | undefined;

  constructor(options: ClientOptions) {
    this.#settings = settingsFrom(options ?? {});
    this.#transport = new Transport(this.#settings);
  }

  /** Starts training. `waitForModel` waits for its end. */
  trainModel(body: multivariate.TrainRequest, options?: CallOptions): Promise<ModelResponse> {
    return this.ask({ method: "POST", route: MODELS, body }, "modelId", options);
  }

  async getModel(modelId: string, options?: CallOptions): Promise<ModelResponse> {
    return this.ask({ method: "GET", route: modelRoute(modelId) }, "modelInfo", options);
  }

  /** Gives the model once it is READY. If its training failed, it throws the reasons. */
  waitForModel(modelId: string, options: CallOptions = {}): Promise<ModelResponse> {
    const name = `training of model ${modelId}`;
    return beforeDeadline(options, `waiting for the ${name}`, (signal) => {
      const within = { ...options, signal };
      const fetch = (): Promise<ModelResponse> => this.getModel(modelId, within);
      return poll({ name, step: "Training", fetch, stateOf: (model) => model.modelInfo }, this.#settings, within);
    });
  }

  /** Every model, the most recently updated first. */
  async listModels(options?: CallOptions): Promise<ModelResponse[]> {
    const models = new Map<string, ModelResponse>();
    // nextLink is not followed, since it could take the key to another host.
    for (let skip = 0; ;) {
      const route = `${MODELS}?skip=${skip}&top=${PAGE_SIZE}`;
      const page = await this.ask<multivariate.ModelPage>({ method: "GET", route }, "models", options);
      const known = models.size;
      for (const model of page.models) models.set(model.modelId, model);
      if (!page.nextLink || models.size === known) return [...models.values()];
      skip += page.models.length;
    }
  }

  async deleteModel(modelId: string, options?: CallOptions): Promise<void> {
    await this.send({ method: "DELETE", route: modelRoute(modelId) }, options);
  }

  /** Starts a batch. `waitForBatch` gives its results. */
  async detectBatch(
    modelId: string,
    body: multivariate.BatchRequest,
    options?: CallOptions,
  ): Promise<multivariate.BatchResponse> {
    return this.ask({ method: "POST", route: `${modelRoute(modelId)}:detect-batch`, body }, "resultId", options);
  }

  async getBatchResult(resultId: string, options?: CallOptions): Promise<multivariate.BatchResponse> {
    const route = `/multivariate/detect-batch/${checkedId(resultId, "resultId")}`;
    return this.ask({ method: "GET", route }, "summary", options);
  }

  /** Gives the batch once it is READY. If it failed, it throws the reasons. */
  waitForBatch(resultId: string, options: CallOptions = {}): Promise<multivariate.BatchResponse> {
    const name = `batch ${resultId}`;
    return beforeDeadline(options, `waiting for the ${name}`, (signal) => {
      const within = { ...options, signal };
      const fetch = (): Promise<multivariate.BatchResponse> => this.getBatchResult(resultId, within);
      return poll({ name, step: "Detecting", fetch, stateOf: (batch) => batch.summary }, this.#settings, within);
    });
  }

  async detectLast(
    modelId: string,
    body: multivariate.LastRequest,
    options?: CallOptions,
  ): Promise<multivariate.LastResponse> {
    return this.ask({ method: "POST", route: `${modelRoute(modelId)}:detect-last`, body }, "results", options);
  }

  detectEntireSeries(
    body: univariate.UnivariateRequest,
    options?: CallOptions,
  ): Promise<univariate.EntireSeriesResponse> {
    return this.ask({ method: "POST", route: "/timeseries/entire/detect", body }, "isAnomaly", options);
  }

  detectLastPoint(body: univariate.UnivariateRequest, options?: CallOptions): Promise<univariate.LastPointResponse> {
    return this.ask({ method: "POST", route: "/timeseries/last/detect", body }, "isAnomaly", options);
  }

  detectChangePoints(
    body: univariate.ChangePointRequest,
    options?: CallOptions,
  ): Promise<univariate.ChangePointResponse> {
    return this.ask({ method: "POST", route: "/timeseries/changepoint/detect", body }, "isChangePoint", options);
  }

  /** Whether the server is Errant's, which takes the `errant` fields of a request. */
  async hasExtensions(options?: CallOptions): Promise<boolean> {
    if (this.#isErrant === undefined) await this.ask({ method: "GET", route: `${MODELS}?top=1` }, "models", options);
    return this.#isErrant === true;
  }

  /** @internal What a model has learned. Only Errant's server has this route. */
  async exportModel(modelId: string, options?: CallOptions): Promise<multivariate.ModelExport> {
    return this.ask({ method: "GET", route: `${modelRoute(modelId)}:export` }, "tables", options);
  }

  private async send(call: Call, options: CallOptions = {}): Promise<Answer> {
    const doing = `waiting for an answer to ${this.#transport.describe(call)}`;
    const answer = await beforeDeadline(options, doing, (signal) => this.#transport.send(call, signal));
    this.#isErrant = answer.headers.has(EXTENSIONS_HEADER);
    return answer;
  }

  /** `field` tells the right reply from that of some other service. */
  private async ask<Reply>(call: Call, field: keyof Reply & string, options?: CallOptions): Promise<Reply> {
    const { body } = await this.send(call, options);
    if (body?.[field] !== undefined && body[field] !== null) return body as Reply;
    throw outOfContract(`The answer to ${this.#transport.describe(call)} ${body ? `lacks ${field}` : "is not JSON"}`);
  }
}
