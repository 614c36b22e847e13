import type { Transformer } from "@errant/core";
import type { Context } from "../../context.ts";
import type { ModelFlags } from "../../flags.ts";
import type { LiveScorer } from "../method.ts";
import { failedRow } from "../series.ts";
import { refuseEarlierStages } from "../stages.ts";
import { blameOn, findDetector } from "./detector.ts";

export function watchWithUnivariate(
  stages: readonly Transformer[],
  state: unknown,
  flags: ModelFlags,
  context: Context,
): LiveScorer {
  const { earlier, detector } = findDetector(stages, flags, context);
  refuseEarlierStages(earlier);
  const stream = detector.stream(state, { timeZone: context.timeZone });
  const [sensor, timestamp] = [detector.getValueCol(), detector.getTimestampCol()];
  return {
    sensors: [sensor],
    keys: detector.getGroupByCols(),
    timestamp,
    push([reading], keys, time) {
      const { results, errors } = stream.push({ ...keys, [sensor]: reading, [timestamp]: time });
      if (!results) return failedRow(errors);
      const { score, isAnomaly, severity } = results;
      return { score, isAnomaly, severity, topContributors: isAnomaly ? blameOn(sensor) : null, error: null };
    },
    state: () => stream.state(),
  };
}
