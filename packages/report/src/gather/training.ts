// The period that the model learned from.
import { type ActionOptions, describeValue, ErrantError, lit, timeRules } from "@errant/core";
import { type ReportOptions, SUBJECT } from "../options.ts";
import type { Span } from "../view/data.ts";
import type { ModelFacts, TrainingPeriod } from "./model-facts.ts";
import type { Rows } from "./rows.ts";
import type { GroupSurvey } from "./survey.ts";

function invalid(problem: string): ErrantError {
  return new ErrantError("INVALID_OPTION", `${SUBJECT}: ${problem}.`);
}

/** Text is read by the engine, as a cell would be, and so in the frame's zone. */
async function placeOf(
  name: "trainStart" | "trainEnd",
  rows: Rows,
  options: ReportOptions,
): Promise<number | undefined> {
  const { [name]: given, signal } = options;
  if (given === undefined) return undefined;
  const isTimed = rows.timestamp !== undefined;
  if (isTimed ? given instanceof Date : typeof given === "number") return Number(given);
  if (isTimed && typeof given === "string") {
    const time = await readTime(given, rows, { signal });
    if (time instanceof Date) return +time;
  }
  const form = isTimed ? 'a time such as "2021-01-01T00:00:00Z"' : "a row number, since the rows have no times";
  throw invalid(`the option ${name} must be ${form}, but is ${describeValue(given)}`);
}

async function readTime(text: string, { frame }: Rows, options: ActionOptions): Promise<unknown> {
  const [row] = await frame
    .limit(1)
    .select(timeRules.readTimes(lit(text), true).alias("time"))
    .collect(options);
  return row?.time;
}

function spanOf({ startTime, endTime }: TrainingPeriod): Span | undefined {
  return startTime && endTime ? [Date.parse(startTime), Date.parse(endTime)] : undefined;
}

export interface TrainingSpans {
  readonly overall: Span | undefined;
  readonly of: (group: GroupSurvey) => Span | undefined;
}

/** As the options say, or else as the model does. `span` is that of all rows. */
export async function findTraining(
  rows: Rows,
  span: Span | undefined,
  facts: ModelFacts,
  options: ReportOptions,
): Promise<TrainingSpans> {
  if (!span) return { overall: undefined, of: () => undefined };
  const [start, end] = [await placeOf("trainStart", rows, options), await placeOf("trainEnd", rows, options)];
  if ((start ?? -Infinity) > (end ?? Infinity)) throw invalid("trainStart is after trainEnd. Swap them");
  if (start !== undefined || end !== undefined) {
    const overall = [
      start ?? Math.min(span[0], end ?? Infinity),
      end ?? Math.max(span[1], start ?? -Infinity),
    ] as const;
    return { overall, of: () => overall };
  }
  const overall = rows.timestamp === undefined ? undefined : spanOf(facts);
  const trainedOn = ({ row }: GroupSurvey): TrainingPeriod | undefined =>
    facts.groups?.find(({ group }) =>
      rows.groups.every((name, index) => String(group[name]) === row[rows.keys[index]]),
    );
  return { overall, of: (group) => overall && (rows.groups.length > 0 ? spanOf(trainedOn(group) ?? facts) : overall) };
}
