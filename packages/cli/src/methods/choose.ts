// Picks the method when --method does not. Each reason completes "since …".
import { plural } from "@errant/core";
import { METHOD_NAMES, type MethodName, type TrainingFlags } from "../flags.ts";
import { hasManyRepeats, type TimeCounts } from "../input/repeats.ts";
import { METHODS } from "./index.ts";

export interface Choice {
  readonly method: MethodName;
  readonly reason?: string | undefined;
}

/** The methods that can obey the flags, and the flag that ruled the others out. */
export interface Candidates {
  readonly methods: readonly MethodName[];
  readonly reason?: string;
}

/** For mvad, a third of this is little enough to learn a sensor's habits from. */
const FEWEST_TIMES = { mvad: 150, univariate: 12 };

export function methodsByFlags({ method, groupBy, param = [] }: TrainingFlags): Candidates {
  if (method) return { methods: [method] };
  let found: Candidates = groupBy
    ? { methods: ["mvad", "univariate"], reason: "--group-by needs it" }
    : { methods: METHOD_NAMES };
  for (const { name } of param) {
    const methods = found.methods.filter((candidate) => METHODS[candidate].takes(name));
    if (methods.length > 0 && methods.length < found.methods.length)
      found = { methods, reason: `--param ${name} belongs to it` };
  }
  return found;
}

function methodByShape(sensors: number, counts: TimeCounts | undefined): Choice {
  const forest = (reason: string): Choice => ({ method: "iforest", reason });
  const method = sensors === 1 ? "univariate" : "mvad";
  if (!counts) return forest("the rows have no time");
  if (hasManyRepeats(counts)) return forest("the rows are not one series");
  if (counts.times < FEWEST_TIMES[method])
    return forest(`a series of ${plural(counts.times, "time")} is short for ${method}`);
  return { method, reason: `this is a time series of ${sensors === 1 ? "one value column" : "several sensors"}` };
}

export function chooseMethod({ methods, reason }: Candidates, sensors: number, counts: TimeCounts | undefined): Choice {
  if (methods.length === 1) return { method: methods[0], reason };
  const byShape = methodByShape(sensors, counts);
  if (reason === undefined || (byShape.method === "univariate" && methods.includes("univariate"))) return byShape;
  return { method: sensors === 1 && methods.includes("univariate") ? "univariate" : methods[0], reason };
}
