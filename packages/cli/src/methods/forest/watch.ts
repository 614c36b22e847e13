import type { Transformer } from "@errant/core";
import { IsolationForestModel } from "@errant/isolation-forest";
import { VectorAssembler } from "@errant/stages";
import type { Context } from "../../context.ts";
import type { ModelFlags } from "../../flags.ts";
import { unscored } from "../../output/results.ts";
import type { LiveScorer } from "../method.ts";
import { refuseEarlierStages } from "../stages.ts";
import { describeContributors } from "../contributors.ts";
import { adjustFitted } from "./params.ts";
import { findForest, unnamedFeatures } from "./score.ts";
import { severitySlope } from "./severity.ts";
import { NOTHING_FLAGGED } from "./threshold.ts";

/** A forest judges each row alone, so it has no state. */
export function watchWithForest(
  stages: readonly Transformer[],
  _: unknown,
  flags: ModelFlags,
  context: Context,
): LiveScorer {
  const { earlier, assembler: saved, forest } = findForest(stages, flags);
  refuseEarlierStages(earlier);
  const sensors = saved?.getInputCols() ?? flags.columns?.flatMap((list) => list.split(",")) ?? forest.featureNames;
  if (!sensors) throw unnamedFeatures(forest);
  const assembler = saved ?? new VectorAssembler();
  adjustFitted(flags.param ?? [], forest, assembler);
  const keepsMissing = assembler.getHandleInvalid() === "keep";
  if (forest.threshold === undefined) context.terminal.note(NOTHING_FLAGGED);
  const threshold = forest.threshold ?? Infinity;
  return {
    sensors,
    keys: [],
    timestamp: undefined,
    push(readings) {
      const missing = keepsMissing ? -1 : readings.findIndex(Number.isNaN);
      if (missing >= 0) return unscored(`Missing value in ${sensors[missing]}`);
      const score = forest.scoreRow(readings);
      const isAnomaly = score >= threshold;
      const severity = isAnomaly ? 1 - (1 - score) * severitySlope(threshold) : 0;
      const explains = isAnomaly && forest instanceof IsolationForestModel;
      const topContributors = explains ? describeContributors(forest.explainRow(readings, sensors)) : null;
      return { score, isAnomaly, severity, topContributors, error: null };
    },
    state: () => null,
  };
}
