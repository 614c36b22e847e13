import { writeFile } from "node:fs/promises";
import * as core from "@errant/core";
import { ErrantError, option, Stage, type StorageCredentials, type Transformer } from "@errant/core";
import { ForestModel } from "../forest-model.ts";
import { addForest } from "./forest-graph.ts";
import { Graph } from "./graph.ts";

export interface OnnxOptions extends StorageCredentials {
  /** "vector", the default, makes one input for the whole matrix. "columns" makes one for each assembled column. */
  readonly inputs?: "vector" | "columns";
  readonly mode?: "error" | "overwrite";
  readonly signal?: AbortSignal;
}

const OPTIONS = { inputs: option.oneOf("vector", "columns"), mode: option.oneOf("error", "overwrite") };

interface Exported {
  readonly model: ForestModel;
  /** The name of each feature, if each is known. */
  readonly names: readonly string[] | undefined;
  readonly width: number;
}

function unsupported(problem: string): ErrantError {
  const advice =
    "Export a fitted forest, alone or after its VectorAssembler, and do any other steps before the ONNX model.";
  return new ErrantError("UNSUPPORTED", `Cannot export to ONNX: ${problem}. ${advice}`);
}

function partsOf(given: Stage): Exported {
  const stages = core.stagesOf(given);
  const assembler = stages[0]?.stageName === "VectorAssembler" ? stages.shift() : undefined;
  const [model, extra] = stages as (Stage | undefined)[];
  if (!model) throw unsupported("there is no forest");
  if (!(model instanceof ForestModel)) throw unsupported(`${model.stageName} has no ONNX form`);
  if (extra) throw unsupported(`${extra.stageName} follows the forest`);
  if (assembler && assembler.get("outputCol") !== model.getFeaturesCol()) {
    throw unsupported(`the forest reads "${model.getFeaturesCol()}", which its VectorAssembler does not make`);
  }
  const { forest, featureNames, featuresNeeded } = model.learned;
  const columns = (assembler?.get("inputCols") ?? []) as string[];
  // Older Spark models do not record their width, and their trees need not use the last features.
  const width = forest.totalNumFeatures ?? Math.max(featuresNeeded, forest.numFeatures, columns.length);
  const isShuffled =
    featureNames?.join() !== columns.join() && featureNames?.toSorted().join() === columns.toSorted().join();
  if (isShuffled || columns.length > width)
    throw unsupported("the VectorAssembler's columns are not those that the forest was fitted on");
  return { model, width, names: columns.length === width ? columns : featureNames };
}

function columnInputs(graph: Graph, names: readonly string[] | undefined): string {
  const isUsable = (name: string, at: number): boolean =>
    names?.indexOf(name) === at && !["outlier_score", "predicted_label"].includes(name);
  if (!names?.every(isUsable)) {
    const problem = 'inputs: "columns" needs a name for each feature, unlike the others and the outputs';
    throw new ErrantError("INVALID_OPTION", `Cannot export to ONNX: ${problem}. Leave the option out.`);
  }
  return graph.op(
    "Concat",
    names.map((name) => graph.input(name, 1)),
    { axis: 1 },
  );
}

/** Writes a fitted forest, or a pipeline of an assembler and a forest, as an ONNX file at a path or blob URL. */
export async function exportOnnx(
  model: Transformer,
  path: string,
  { signal, ...given }: OnnxOptions = {},
): Promise<void> {
  core.checkArgument(model instanceof Stage, "exportOnnx's first argument", "a fitted model", model);
  const [credentials, options] = core.splitCredentials(given);
  const { inputs, mode } = core.readOptions("Exporting to ONNX", OPTIONS, options);
  const { model: fitted, names, width } = partsOf(model);
  const graph = new Graph();
  const rows = inputs === "columns" ? columnInputs(graph, names) : graph.input("features", width);
  addForest(graph, rows, fitted.learned.forest, fitted.threshold);
  const bytes = graph.toModel(names ? { feature_names: JSON.stringify(names) } : {});

  const place = core.placeAt(path, { credentials, signal });
  const overwrite = mode === "overwrite";
  await core.checkFileTarget(place, overwrite);
  await place.writeFile({
    overwrite,
    async write(draft) {
      await writeFile(draft, bytes);
      core.throwIfAborted(signal);
    },
  });
}
