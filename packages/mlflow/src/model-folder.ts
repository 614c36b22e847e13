// A model as MLflow keeps it: a folder with an MLmodel file.
import { randomUUID } from "node:crypto";
import { ErrantError, type Stage } from "@errant/core";
import type { Artifacts } from "./artifacts.ts";

export const MODEL_FILE = "MLmodel";

/** Where MLflow's Spark flavor keeps its PipelineModel. */
const SPARK_FOLDER = "sparkml";
/** What marks a folder that `load` reads: our own, or Spark's. */
const MARKS = ["errant.json", "metadata"];

/** The text of MLmodel. It is YAML, which takes JSON as it is. */
export function describeModel(model: Stage, runId: string, path: string): string {
  const description = {
    artifact_path: path,
    flavors: { errant: { stage: model.stageName } },
    model_uuid: randomUUID().replaceAll("-", ""),
    run_id: runId,
    utc_time_created: new Date().toISOString().replace("T", " ").replace("Z", ""),
  };
  return `${JSON.stringify(description, null, 2)}\n`;
}

/** Whether a folder with these entries is a model, of any flavor. */
export function holdsModel(names: readonly string[]): boolean {
  return [MODEL_FILE, SPARK_FOLDER, ...MARKS].some((name) => names.includes(name));
}

/** Gives the folder that `load` must read. It downloads nothing, since another library's model may be huge. */
export async function findModelFolder(artifacts: Artifacts, uri: string): Promise<string> {
  const names = await artifacts.entries("");
  if (names.length === 0)
    throw new ErrantError("MODEL_NOT_FOUND", `MLflow has no files at ${uri}. Check the path given to logModel.`);
  if (names.includes(SPARK_FOLDER)) return SPARK_FOLDER;
  if (MARKS.some((mark) => names.includes(mark))) return "";
  const problem = `${uri} is neither Errant's model nor Spark's: it holds ${names.slice(0, 8).join(", ")}`;
  throw new ErrantError("BAD_MODEL", `${problem}. Name the URI that logModel gave, or a version made from it.`);
}
