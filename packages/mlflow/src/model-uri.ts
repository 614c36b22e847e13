// Finds where the files of a "runs:/" or "models:/" URI are.
import { describeValue, ErrantError, type StorageCredentials } from "@errant/core";
import { artifactsAt, checkArtifactPath } from "./artifacts.ts";
import { holdsModel } from "./model-folder.ts";
import { Refusal, type Rest } from "./rest.ts";
import type { RunInfo } from "./run.ts";

export interface ModelSource {
  readonly artifactUri: string;
  /** How a new version names them. The server checks that the source lies in the run or model that is named. */
  readonly origin: { readonly source: string; readonly run_id?: string; readonly model_id?: string };
}

interface LoggedModel {
  readonly info: { readonly model_id: string; readonly artifact_uri: string; readonly source_run_id?: string };
}

interface Version {
  readonly version: string;
}

const FORMS = "runs:/RUN_ID/path, models:/name/3, models:/name/latest or models:/name@alias";

function notFound(uri: string, reason: string, cause?: unknown): ErrantError {
  return new ErrantError("MODEL_NOT_FOUND", `MLflow has no model ${uri}: ${reason} Check the URI.`, { cause });
}

function sourceOf({ info }: LoggedModel): ModelSource {
  const { artifact_uri: artifactUri, model_id, source_run_id: run_id } = info;
  return { artifactUri, origin: { source: `models:/${model_id}`, run_id, model_id } };
}

async function inRun(runId: string, path: string, rest: Rest, credentials?: StorageCredentials): Promise<ModelSource> {
  if (path) checkArtifactPath(path);
  const { info } = (await rest.get<{ run: { info: RunInfo } }>("runs/get", { run_id: runId })).run;
  const artifactUri = path ? `${info.artifact_uri}/${path}` : info.artifact_uri;
  const amongFiles = { artifactUri, origin: { source: artifactUri, run_id: runId } };
  if (/['\\]/.test(path) || holdsModel(await artifactsAt(artifactUri, rest, credentials).entries("")))
    return amongFiles;
  // MLflow 3's own clients keep a run's models apart from its other files. An older server has no such route.
  const filter = `name = '${path}' AND source_run_id = '${info.run_id}'`;
  const found = await rest
    .post<{ models?: LoggedModel[] }>("logged-models/search", { experiment_ids: [info.experiment_id], filter })
    .catch((error: unknown) => {
      if (!(error instanceof Refusal && [404, 405].includes(error.status))) throw error;
    });
  return found?.models?.[0] ? sourceOf(found.models[0]) : amongFiles;
}

/** `which` is "/3", "/latest", a stage such as "/Production", or "@alias". */
async function versionOf(name: string, which: string, rest: Rest): Promise<string | undefined> {
  const label = which.slice(1);
  if (which.startsWith("@"))
    return (await rest.get<{ model_version: Version }>("registered-models/alias", { name, alias: label })).model_version
      .version;
  if (/^\d+$/.test(label)) return label;
  const stages = label.toLowerCase() === "latest" ? undefined : [label];
  const latest = await rest.post<{ model_versions?: Version[] }>("registered-models/get-latest-versions", {
    name,
    stages,
  });
  // There is one for each stage.
  return latest.model_versions?.toSorted((a, b) => Number(b.version) - Number(a.version))[0]?.version;
}

async function resolve(
  uri: string,
  rest: Rest,
  credentials?: StorageCredentials,
  isRegistered = false,
): Promise<ModelSource> {
  const [, runId, path = ""] = /^runs:\/([^/]+)(?:\/(.*?))?\/?$/.exec(uri) ?? [];
  if (runId) return inRun(runId, path, rest, credentials);
  const [, modelId] = /^models:\/(m-\w+)\/?$/.exec(uri) ?? [];
  if (modelId) return sourceOf((await rest.get<{ model: LoggedModel }>(`logged-models/${modelId}`, {})).model);
  const [, name, which] = /^models:\/([^/]+)(\/[^/]+|@[^/@]+)\/?$/.exec(uri) ?? [];
  if (!name || isRegistered)
    throw new ErrantError("INVALID_ARGUMENT", `${describeValue(uri)} is no model's URI. Write it as ${FORMS}.`);
  const version = await versionOf(name, which, rest);
  if (version === undefined) throw notFound(uri, "there is no such version.");
  const { artifact_uri } = await rest.get<{ artifact_uri: string }>("model-versions/get-download-uri", {
    name,
    version,
  });
  const inner = /^(runs|models):/.test(artifact_uri) ? await resolve(artifact_uri, rest, credentials, true) : undefined;
  return { artifactUri: inner?.artifactUri ?? artifact_uri, origin: { source: `models:/${name}/${version}` } };
}

export async function findModel(uri: string, rest: Rest, credentials?: StorageCredentials): Promise<ModelSource> {
  try {
    return await resolve(uri, rest, credentials);
  } catch (cause) {
    // An unknown alias counts as an invalid parameter.
    const isMissing =
      cause instanceof Refusal && (cause.mlflowCode === "RESOURCE_DOES_NOT_EXIST" || /not found/.test(cause.reason));
    throw isMissing ? notFound(uri, cause.reason, cause) : cause;
  }
}
