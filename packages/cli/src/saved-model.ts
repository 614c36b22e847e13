import { ErrantError, Estimator, load, redact, type Stage, type Transformer } from "@errant/core";
import { METHODS, stagesOf } from "./methods/index.ts";
import type { Method } from "./methods/method.ts";

/** Loads a model, and finds the method that its detector belongs to. */
export async function loadModel(folder: string): Promise<{ stages: Transformer[]; method: Method }> {
  const saved = await load<Stage>(folder);
  if (saved instanceof Estimator) {
    const advice = "Save the model that its fit returns, or make one with errant fit.";
    throw new ErrantError("BAD_MODEL", `${redact(folder)} holds an unfitted ${saved.stageName}. ${advice}`);
  }
  const stages = stagesOf(saved as Transformer);
  const method = Object.values(METHODS).find((candidate) => stages.some((stage) => candidate.owns(stage)));
  if (method) return { stages, method };
  const found = stages.map(({ stageName }) => stageName).join(", ") || "an empty pipeline";
  throw new ErrantError(
    "BAD_MODEL",
    `${redact(folder)} holds no detector, only ${found}. Make a model with errant fit.`,
  );
}
