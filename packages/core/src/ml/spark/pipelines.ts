import { describeValue } from "../../errors.ts";
import { Pipeline, PipelineModel } from "../pipeline.ts";
import type { Stage } from "../stage.ts";
import { registerSparkReader, registerSparkWriter, type SparkLayout } from "./classes.ts";
import type { SavedSparkStage } from "./saved-stage.ts";

/** Spark pads the position to the digits of the count. */
function stageFolder(uid: unknown, position: number, count: number): string {
  if (typeof uid !== "string" || /[/\\]/.test(uid)) throw new Error(`${describeValue(uid)} is no stage's uid`);
  return `stages/${String(position).padStart(String(count).length, "0")}_${uid}`;
}

async function readStages(saved: SavedSparkStage): Promise<Stage[]> {
  const uids = saved.params.stageUids;
  if (!Array.isArray(uids)) throw new Error("its pipeline has no list of stages");
  const stages: Stage[] = [];
  for (const [position, uid] of uids.entries()) stages.push(await saved.inner(stageFolder(uid, position, uids.length)));
  return stages;
}

function layoutOf({ stages }: PipelineModel): SparkLayout {
  return {
    className: "org.apache.spark.ml.PipelineModel",
    params: { stageUids: stages.map(({ uid }) => uid) },
    stages: Object.fromEntries(stages.map((stage, at) => [stageFolder(stage.uid, at, stages.length), stage])),
  };
}

// PySpark writes its own class name when a stage is written in Python.
for (const prefix of ["org.apache.spark.ml", "pyspark.ml.pipeline"]) {
  registerSparkReader(`${prefix}.Pipeline`, async (saved) => new Pipeline().set("stages", await readStages(saved)));
  registerSparkReader(`${prefix}.PipelineModel`, async (saved) =>
    new PipelineModel().set("stages", await readStages(saved)),
  );
}
registerSparkWriter(PipelineModel, layoutOf);
