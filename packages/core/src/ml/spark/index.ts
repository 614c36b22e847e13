import "./pipelines.ts";

export { registerSparkReader, registerSparkWriter, type SparkLayout } from "./classes.ts";
export { loadPacked } from "./errant-model.ts";
export type { SavedSparkStage } from "./saved-stage.ts";
