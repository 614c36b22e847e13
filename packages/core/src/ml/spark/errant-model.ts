// The Python package's ErrantModel, inside a pipeline that PySpark saved.
import { writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { withLocalCopy } from "../../storage/local-copy.ts";
import { load } from "../load.ts";
import { PipelineModel } from "../pipeline.ts";
import { registeredStages } from "../registry.ts";
import type { Stage, Transformer } from "../stage.ts";
import { registerSparkReader } from "./classes.ts";

/** `packed` has the files of a saved stage, as JSON of their names and base64. They are put in the empty `folder`. */
export async function loadPacked<Loaded extends Stage = Transformer>(packed: string, folder: string): Promise<Loaded> {
  for (const [name, bytes] of Object.entries(JSON.parse(packed) as Record<string, string>))
    await writeFile(join(folder, basename(name)), bytes, "base64");
  return load<Loaded>(folder);
}

registerSparkReader("errant_spark._stages.ErrantModel", async ({ folder, metadata, params }) => {
  const { errant: packed } = metadata;
  if (typeof packed !== "string" || packed === "") throw new Error("its ErrantModel holds no pipeline");
  const model = await withLocalCopy(folder, (copy) => loadPacked(packed, copy));
  if (!Array.isArray(params.dropCols) || params.dropCols.length === 0) return model;
  const DropColumns = registeredStages().get("DropColumns");
  if (!DropColumns) throw new Error("its dropCols need the stage DropColumns");
  return new PipelineModel().set("stages", [model, new DropColumns().set("cols", params.dropCols)]);
});
