import { PipelineModel, type Transformer } from "@errant/core";
import type { MethodName } from "../flags.ts";
import { fitForest } from "./forest/fit.ts";
import { checkForestFlags } from "./forest/params.ts";
import { isForest, scoreWithForest } from "./forest/score.ts";
import type { Method } from "./method.ts";

export const DEFAULT_METHOD: MethodName = "iforest";

export const METHODS: Readonly<Record<MethodName, Method>> = {
  iforest: { check: checkForestFlags, fit: fitForest, owns: isForest, score: scoreWithForest },
};

/** A model's stages in order, with nested pipelines laid flat. */
export function stagesOf(model: Transformer): Transformer[] {
  return model instanceof PipelineModel ? model.stages.flatMap(stagesOf) : [model];
}
