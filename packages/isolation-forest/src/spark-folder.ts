import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { ErrantError } from "@errant/core";
import { damagedForest } from "./forest.ts";
import { IsolationForestModel } from "./isolation-forest-model.ts";
import { forestParams } from "./params.ts";
import { readSparkForest, SPARK_EXTENDED_MODEL_CLASS, SPARK_MODEL_CLASS } from "./spark-model.ts";

async function partsIn(folder: string): Promise<Buffer[]> {
  const names = await readdir(folder).catch(() => []);
  const parts = names.filter((name) => name.startsWith("part-")).sort();
  return Promise.all(parts.map((name) => readFile(join(folder, name))));
}

/** Loads a forest that LinkedIn's Spark library saved, if the folder has Spark's layout. */
export async function loadSparkFolder(folder: string): Promise<IsolationForestModel | undefined> {
  const [metadataFile] = await partsIn(join(folder, "metadata"));
  if (!metadataFile) return undefined;
  const metadata = JSON.parse(metadataFile.toString()) as Record<string, unknown> | null;
  if (typeof metadata?.class !== "string") throw damagedForest("its metadata names no class");
  if (metadata.class !== SPARK_MODEL_CLASS && metadata.class !== SPARK_EXTENDED_MODEL_CLASS) {
    const advice =
      "Of Spark's models, Errant loads LinkedIn's IsolationForestModel. In a pipeline, that is one of the folders in stages/.";
    throw new ErrantError("UNKNOWN_STAGE", `It holds a ${metadata.class}. ${advice}`);
  }
  const { forest, threshold, params } = await readSparkForest(metadata, await partsIn(join(folder, "data")));
  const model = IsolationForestModel.of(forest).setOutlierScoreThreshold(threshold ?? -1);
  for (const [name, declared] of Object.entries(forestParams)) {
    // Spark's seeds reach past the whole numbers that JSON keeps, and a fitted forest needs none.
    const isUsable = name !== "randomSeed" || declared.type.check(params[name]) !== undefined;
    if (params[name] !== undefined && isUsable) model.set(name, params[name]);
  }
  if (typeof metadata.uid === "string") model.uid = metadata.uid;
  return model;
}
