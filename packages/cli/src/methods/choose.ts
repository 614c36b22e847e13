// Picks the method when --method does not. Each reason completes "since …".
import { METHOD_NAMES, type MethodName, type TrainingFlags } from "../flags.ts";
import { hasManyRepeats, type TimeCounts } from "../input/repeats.ts";
import { plural } from "../wording.ts";
import { METHODS } from "./index.ts";

export interface Choice {
  readonly method: MethodName;
  readonly reason?: string;
}

/** A third of this is little enough to learn a sensor's habits from. */
const FEWEST_TIMES = 150;

/** The method that the flags name, or that alone can obey them. */
export function methodByFlags({ method, groupBy, param = [] }: TrainingFlags): Choice | undefined {
  if (method) return { method };
  if (groupBy) return { method: "mvad", reason: "--group-by needs it" };
  for (const { name } of param) {
    const takers = METHOD_NAMES.filter((candidate) => METHODS[candidate].takes(name));
    if (takers.length === 1) return { method: takers[0], reason: `--param ${name} belongs to it` };
  }
  return undefined;
}

export function methodByShape(sensors: number, counts: TimeCounts | undefined): Choice {
  const forest = (reason: string): Choice => ({ method: "iforest", reason });
  if (!counts) return forest("the rows have no time");
  if (hasManyRepeats(counts)) return forest("the rows are not one series");
  if (sensors < 2) return forest("there is only one sensor");
  if (counts.times < FEWEST_TIMES) return forest(`a series of ${plural(counts.times, "time")} is short for mvad`);
  return { method: "mvad", reason: "this is a time series of several sensors" };
}
