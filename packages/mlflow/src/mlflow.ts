import { basename } from "node:path";
import {
  checkArgument,
  ErrantError,
  load,
  pause,
  type Stage,
  type StorageCredentials,
  type Transformer,
} from "@errant/core";
import { artifactsAt } from "./artifacts.ts";
import { textEntries } from "./entries.ts";
import { findModelFolder } from "./model-folder.ts";
import { findModel } from "./model-uri.ts";
import { Rest, unless } from "./rest.ts";
import { MlflowRun, type RunInfo } from "./run.ts";
import { type MlflowOptions, settingsFrom, variable } from "./settings.ts";

const DEFAULT_EXPERIMENT_ID = "0";
const REGISTRATION_SECONDS = 300;

export interface RunOptions {
  readonly name?: string;
  readonly tags?: object;
}

export interface ModelVersion {
  readonly name: string;
  readonly version: number;
  /** Such as "models:/pump/3". */
  readonly uri: string;
}

interface ExperimentReply {
  readonly experiment: { readonly experiment_id: string; readonly lifecycle_stage: string };
}

interface VersionReply {
  readonly model_version: { readonly version: string; readonly status?: string; readonly status_message?: string };
}

function checkName(name: string, subject: string): void {
  checkArgument(typeof name === "string" && name !== "", subject, "some text", name);
}

/** A client of MLflow's tracking server and model registry. */
export class Mlflow {
  private readonly rest: Rest;
  private experimentId: string | undefined;
  /** Only the first run goes on with this one, as in MLflow's own client. */
  private runToResume: string | undefined = variable("MLFLOW_RUN_ID");

  constructor({ signal, ...options }: MlflowOptions = {}) {
    this.rest = new Rest(settingsFrom(options), signal);
  }

  /** Chooses the experiment of later runs, and creates it if need be. Gives its id. */
  async setExperiment(name: string): Promise<string> {
    checkName(name, "An experiment's name");
    const find = (): Promise<ExperimentReply> => this.rest.get("experiments/get-by-name", { experiment_name: name });
    const earlier = await find().catch(unless("RESOURCE_DOES_NOT_EXIST"));
    if (!earlier) await this.rest.post("experiments/create", { name }).catch(unless("RESOURCE_ALREADY_EXISTS"));
    const { experiment } = earlier ?? (await find());
    if (experiment.lifecycle_stage === "deleted")
      throw new ErrantError(
        "SERVICE_FAILED",
        `The experiment "${name}" is deleted. Restore it, or choose another name.`,
      );
    return (this.experimentId = experiment.experiment_id);
  }

  /** Starts a run, which the caller must end. `withRun` does both. */
  async startRun({ name, tags = {} }: RunOptions = {}): Promise<MlflowRun> {
    const runId = this.runToResume;
    this.runToResume = undefined;
    if (runId !== undefined) {
      const update = { run_id: runId, run_name: name, status: "RUNNING" };
      const run = new MlflowRun(
        (await this.rest.post<{ run_info: RunInfo }>("runs/update", update)).run_info,
        this.rest,
      );
      await run.setTags(tags);
      return run;
    }
    const source = { "mlflow.source.name": basename(process.argv[1] ?? "node"), "mlflow.source.type": "LOCAL" };
    const { run } = await this.rest.post<{ run: { info: RunInfo } }>("runs/create", {
      experiment_id: await this.currentExperiment(),
      run_name: name,
      start_time: Date.now(),
      tags: textEntries({ ...source, ...tags }, "tags"),
    });
    return new MlflowRun(run.info, this.rest);
  }

  /** Does `work` in a new run. The run ends as FINISHED, as FAILED if `work` throws, or as KILLED if it is cancelled. */
  async withRun<Result>(work: (run: MlflowRun) => Result | Promise<Result>, options?: RunOptions): Promise<Result> {
    checkArgument(typeof work === "function", "withRun's first argument", "a function", work);
    const run = await this.startRun(options);
    let result: Result;
    try {
      result = await work(run);
    } catch (error) {
      const isCancelled = error instanceof ErrantError && error.code === "ABORTED";
      // A failure to say so must not hide the first one.
      await run.end(isCancelled ? "KILLED" : "FAILED").catch(() => undefined);
      throw error;
    }
    await run.end();
    return result;
  }

  /** Makes the model at `uri`, such as `logModel` gives, the next version of `name`. */
  async registerModel(uri: string, name: string): Promise<ModelVersion> {
    checkName(name, "A registered model's name");
    const { artifactUri, origin } = await findModel(uri, this.rest);
    await findModelFolder(artifactsAt(artifactUri, this.rest), uri);
    await this.rest.post("registered-models/create", { name }).catch(unless("RESOURCE_ALREADY_EXISTS"));
    let reply = await this.rest.post<VersionReply>("model-versions/create", { name, ...origin });
    const { version } = reply.model_version;
    for (let waited = 0; reply.model_version.status === "PENDING_REGISTRATION"; waited++) {
      if (waited === REGISTRATION_SECONDS)
        throw new ErrantError(
          "TIMED_OUT",
          `Version ${version} of "${name}" is still pending. See MLflow's own page for it.`,
        );
      await pause(1000, this.rest.signal);
      reply = await this.rest.get("model-versions/get", { name, version });
    }
    const { status, status_message: reason = "it gave no reason" } = reply.model_version;
    if (status === "FAILED_REGISTRATION")
      throw new ErrantError("SERVICE_FAILED", `MLflow could not register version ${version} of "${name}": ${reason}`);
    return { name, version: Number(version), uri: `models:/${name}/${version}` };
  }

  /** Points `models:/name@alias` at a version. */
  async setAlias(name: string, alias: string, version: number | string): Promise<void> {
    await this.rest.post("registered-models/alias", { name, alias, version: String(version) });
  }

  /** As `load` does, but from this client's server. */
  async loadModel<Loaded extends Stage = Transformer>(uri: string, credentials?: StorageCredentials): Promise<Loaded> {
    const { artifactUri } = await findModel(uri, this.rest, credentials);
    const artifacts = artifactsAt(artifactUri, this.rest, credentials);
    const folder = await findModelFolder(artifacts, uri);
    return artifacts.withLocalFolder(folder, (copy) => load<Loaded>(copy, { signal: this.rest.signal }));
  }

  private async currentExperiment(): Promise<string> {
    const name = variable("MLFLOW_EXPERIMENT_NAME");
    if (this.experimentId === undefined && name !== undefined) return this.setExperiment(name);
    return this.experimentId ?? variable("MLFLOW_EXPERIMENT_ID") ?? DEFAULT_EXPERIMENT_ID;
  }
}
