import { ErrantError } from "../../errors.ts";
import { registeredName } from "../registry.ts";
import type { Stage } from "../stage.ts";
import { type SparkLayout, sparkWriters } from "./classes.ts";

export const SPARK_METADATA = "metadata/part-00000";
/** Spark's readers choose a layout by this. The stages that we write have had the same one since. */
const SPARK_VERSION = "3.5.0";

export function isSparkPart(path: string): boolean {
  return /^(metadata|data|stages|complexParams)\//.test(path);
}

function notWritable(stage: Stage): ErrantError {
  const names = [...sparkWriters.keys()].flatMap((stageClass) => registeredName(stageClass) ?? []).sort();
  const advice = `That format takes ${names.join(", ")}. Save without the format option: the errant_spark package runs such a model on Spark.`;
  return new ErrantError("UNSUPPORTED", `${stage.stageName} cannot be saved in Spark's format. ${advice}`);
}

function metadataLine(uid: string, { className, params, doubleParams = [], metadata }: SparkLayout): string {
  const entries = Object.entries(params).map(([name, value]) => {
    const json = JSON.stringify(value);
    return `${JSON.stringify(name)}:${doubleParams.includes(name) && /^-?\d+$/.test(json) ? `${json}.0` : json}`;
  });
  const others = {
    class: className,
    timestamp: Date.now(),
    sparkVersion: SPARK_VERSION,
    uid,
    defaultParamMap: {},
    ...metadata,
  };
  return `${JSON.stringify(others).slice(0, -1)},"paramMap":{${entries.join(",")}}}\n`;
}

/** The files of a stage in Spark's layout, by path. */
export async function sparkFiles(stage: Stage): Promise<Map<string, Uint8Array>> {
  const writer = sparkWriters.get(stage.constructor);
  if (!writer) throw notWritable(stage);
  const layout = await writer(stage);
  const files = new Map(Object.entries(layout.files ?? {}));
  files.set(SPARK_METADATA, Buffer.from(metadataLine(stage.uid, layout)));
  for (const [folder, inner] of Object.entries(layout.stages ?? {})) {
    for (const [path, bytes] of await sparkFiles(inner)) files.set(`${folder}/${path}`, bytes);
  }
  return files;
}
