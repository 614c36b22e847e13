import type { StreamState } from "@errant/azure-mvad";
import type { Row, Transformer } from "@errant/core";
import type { Context } from "../../context.ts";
import type { ModelFlags } from "../../flags.ts";
import { describeGroup } from "../../wording.ts";
import type { LiveScorer } from "../method.ts";
import { refuseEarlierStages } from "../stages.ts";
import { findDetector } from "./detector.ts";
import { flatRow } from "./results.ts";

export async function watchWithMvad(
  stages: readonly Transformer[],
  state: unknown,
  flags: ModelFlags,
  context: Context,
): Promise<LiveScorer> {
  const { earlier, detector } = await findDetector(stages, flags, context);
  refuseEarlierStages(earlier);
  const stream = detector.stream(state as StreamState | undefined, { timeZone: context.timeZone });
  const { inputCols: sensors, slidingWindow } = detector.training;
  const [groups, segment, timestamp] = [
    detector.getGroupByCols(),
    detector.getSegmentCol(),
    detector.getTimestampCol(),
  ];
  const changed = new Set<string>();

  /** A line has no column for this, and a lasting change may flag no row at all. */
  const noteChange = (keys: Row, time: string | number | null, isLastingChange: boolean): void => {
    const group = describeGroup(Object.fromEntries(groups.map((name) => [name, keys[name]])));
    if (isLastingChange === changed.has(group)) return;
    const where = `${group && ` in ${group}`} at ${typeof time === "number" ? new Date(time * 1000).toISOString() : time}`;
    if (changed.delete(group)) return context.terminal.noteLines([`Back to the trained behaviour${where}.`]);
    changed.add(group);
    const advice = "If that is the new normal, refit the model.";
    context.terminal.noteLines([
      `A lasting change shows${where}. It began within the last ${slidingWindow} rows. ${advice}`,
    ]);
  };

  return {
    sensors,
    keys: segment === undefined ? groups : [...groups, segment],
    timestamp,
    push(readings, keys, time) {
      const values = Object.fromEntries(sensors.map((name, slot) => [name, readings[slot]]));
      const answer = stream.push({ ...keys, ...values, [timestamp]: time });
      if (answer.results) noteChange(keys, time, answer.results.isLastingChange);
      return flatRow(answer);
    },
    state: () => stream.state(),
  };
}
