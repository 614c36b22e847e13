import { readdir, stat, writeFile } from "node:fs/promises";
import { basename, join, posix, resolve, sep } from "node:path";
import { checkArgument, ErrantError, ioFailure, Stage, transferEach, withLocalCopy } from "@errant/core";
import { type Artifacts, artifactsAt, checkArtifactPath } from "./artifacts.ts";
import { type Entry, inBatches, metricEntries, textEntries } from "./entries.ts";
import { describeModel, MODEL_FILE } from "./model-folder.ts";
import type { Rest } from "./rest.ts";

export type RunStatus = "FINISHED" | "FAILED" | "KILLED";

export interface RunInfo {
  readonly run_id: string;
  readonly experiment_id: string;
  readonly artifact_uri: string;
}

/** One run of an experiment. `Mlflow` starts it. */
export class MlflowRun {
  readonly id: string;
  readonly experimentId: string;
  readonly artifactUri: string;
  private readonly rest: Rest;

  /** @internal */
  constructor(info: RunInfo, rest: Rest) {
    this.id = info.run_id;
    this.experimentId = info.experiment_id;
    this.artifactUri = info.artifact_uri;
    this.rest = rest;
  }

  /** Logs names and values, or the parameters of a stage or pipeline. MLflow lets no parameter change. */
  async logParams(params: Stage | object): Promise<void> {
    await this.log("params", textEntries(params, "parameters"));
  }

  async logMetrics(metrics: object, { step = 0 }: { readonly step?: number } = {}): Promise<void> {
    const timestamp = Date.now();
    await this.log(
      "metrics",
      metricEntries(metrics).map((metric) => ({ ...metric, timestamp, step })),
    );
  }

  async setTags(tags: object): Promise<void> {
    await this.log("tags", textEntries(tags, "tags"));
  }

  /** Uploads a local file or folder. In the run it has its own name, unless `path` gives another. */
  async logArtifact(localPath: string, path: string = basename(resolve(localPath))): Promise<void> {
    checkArtifactPath(path);
    const found = await stat(localPath).catch((error: NodeJS.ErrnoException) => {
      if (error.code === "ENOENT")
        throw new ErrantError("FILE_NOT_FOUND", `${localPath} does not exist. Check the path.`);
      return ioFailure("read", localPath)(error);
    });
    const names = found.isDirectory() ? await readdir(localPath, { recursive: true }) : [""];
    await transferEach(names, this.rest.signal, async (name, signal) => {
      const file = join(localPath, name);
      if ((await stat(file).catch(ioFailure("read", file))).isFile())
        await this.artifacts(signal).upload(file, posix.join(path, ...name.split(sep)));
    });
  }

  async logText(text: string, path: string): Promise<void> {
    await withLocalCopy(path, async (folder) => {
      await writeFile(join(folder, "text"), text);
      await this.logArtifact(join(folder, "text"), path);
    });
  }

  /** Logs what `buildReport` gives: its page, or its chart if `path` ends in .svg. */
  async logReport(report: { html(): string; svg(): string }, path: string = "report.html"): Promise<void> {
    checkArgument(typeof report?.html === "function", "logReport's argument", "what buildReport gives", report);
    await this.logText(/\.svg$/i.test(path) ? report.svg() : report.html(), path);
  }

  /** Saves a stage or pipeline in the run. Gives its URI, for `load` and `registerModel`. */
  async logModel(model: Stage, path: string = "model"): Promise<string> {
    checkArgument(model instanceof Stage, "logModel's argument", "a stage or a pipeline", model);
    checkArtifactPath(path);
    // A registered version points at these files, and must not change.
    if ((await this.artifacts().entries(path)).includes(MODEL_FILE))
      throw new ErrantError("TARGET_EXISTS", `The run has a model at "${path}" already. Give this one another path.`);
    await withLocalCopy(path, async (folder) => {
      await model.save(folder, { signal: this.rest.signal });
      await this.logArtifact(folder, path);
    });
    await this.logText(describeModel(model, this.id, path), posix.join(path, MODEL_FILE));
    return `runs:/${this.id}/${path}`;
  }

  async end(status: RunStatus = "FINISHED"): Promise<void> {
    await this.rest.until(undefined).post("runs/update", { run_id: this.id, status, end_time: Date.now() });
  }

  private artifacts(signal: AbortSignal | undefined = this.rest.signal): Artifacts {
    return artifactsAt(this.artifactUri, this.rest.until(signal));
  }

  private async log(kind: "params" | "metrics" | "tags", entries: readonly Entry[]): Promise<void> {
    for (const batch of inBatches(entries)) await this.rest.post("runs/log-batch", { run_id: this.id, [kind]: batch });
  }
}
