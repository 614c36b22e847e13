// What scoring came to, as sentences.
import { ErrantError, formatCount, percent, plural } from "@errant/core";
import { formatDuration } from "@errant/stages";
import { describeAveraging } from "../input/repeats.ts";
import type { TimeRange } from "../input/time/range.ts";
import { asArgument, formatTime } from "../wording.ts";
import type { ResultTally } from "./result-tally.ts";
import type { Scored } from "./results.ts";
import type { Silence } from "./series-health.ts";

const MOST_FILLED = 12;
const MOST_DEAD = 5;

function describeUnscored({ counts, errors }: ResultTally, { dropsUnscored, series }: Scored): string[] {
  if (series)
    return [...errors].map(
      ([code, rows]) => `No score for ${plural(rows, "row")} ${series.reasons[code] ?? `(${code}).`}`,
    );
  if (counts.unscoredRows === 0) return [];
  const incomplete = `${plural(counts.unscoredRows, "row")} with a missing value`;
  if (dropsUnscored) return [`Skipped ${incomplete}, as handleInvalid says.`];
  const advice = "Fill the gaps, fit without sparse columns by --exclude, or use --param handleInvalid=keep.";
  return [`No score for ${incomplete}; the error column of --out says which. ${advice}`];
}

function isAllUnscored({ counts }: ResultTally): boolean {
  return counts.rows > 0 && counts.unscoredRows === counts.rows;
}

/** Or a scheduled job would take a broken input for a healthy plant. Call it last, since the output tells each row's error. */
export function requireScores(tally: ResultTally, scored: Scored): void {
  if (!isAllUnscored(tally)) return;
  throw new ErrantError("NOT_ENOUGH_DATA", ["No row could be scored.", ...describeUnscored(tally, scored)].join(" "));
}

export function describeCounts(tally: ResultTally, scored: Scored, range: TimeRange | undefined): string[] {
  const { rows, flaggedRows, unscoredRows } = tally.counts;
  if (rows === 0 && range) return [`No row lies within ${range.description}. Check the times and --time-zone.`];
  if (isAllUnscored(tally)) return [];
  const scoredRows = rows - unscoredRows;
  const within = range ? ` within ${range.description}` : "";
  const flagged = flaggedRows > 0 ? `${formatCount(flaggedRows)} (${percent(flaggedRows / scoredRows)})` : "none";
  return [`Scored ${plural(scoredRows, "row")}${within} and flagged ${flagged}.`, ...describeUnscored(tally, scored)];
}

/** For a command that prints no incidents. A lasting change may flag no row at all. */
export function describeLasting({ lasting, health }: ResultTally, { series }: Scored, timeZone: string): string[] {
  if (!series || lasting.rows === 0) return [];
  const found = `A lasting change shows in ${plural(lasting.rows, "row")}, first at ${formatTime(new Date(lasting.since), timeZone)}`;
  const advice = health?.dead.length
    ? "Rule out the dead sensor before you refit."
    : "If it is the new normal, refit the model.";
  return [`${found}. It began within the ${series.window} rows before that. ${advice}`];
}

function describeFilled(filled: ReadonlyMap<string, number>): string[] {
  if (filled.size === 0) return [];
  const sensors = [...filled].sort((a, b) => b[1] - a[1]);
  const total = sensors.reduce((sum, [, count]) => sum + count, 0);
  const shown = sensors.slice(0, MOST_FILLED).map(([name, count]) => `${formatCount(count)} in "${name}"`);
  if (sensors.length > MOST_FILLED) shown.push(`the rest in ${plural(sensors.length - MOST_FILLED, "more sensor")}`);
  const advice = "To leave such rows unscored, use --param alignMode=Inner.";
  return [`Filled in ${plural(total, "missing or infinite value")}: ${shown.join(", ")}. ${advice}`];
}

function describeDead({ sensor, group, since, times }: Silence, timeZone: string): string {
  const found = `"${sensor}"${group && ` of ${group}`} has gone dead: it has no value from ${formatTime(new Date(since), timeZone)} to the end (${plural(times, "time")})`;
  const advice = `Repair it, or fit without it by --exclude ${asArgument(sensor)}.`;
  return `Warning: ${found}. Flags from then on may be due to that, whichever sensor they name. ${advice}`;
}

export function describeDeadSensors({ health }: ResultTally, timeZone: string): string[] {
  const dead = health?.dead ?? [];
  const notes = dead.slice(0, MOST_DEAD).map((one) => describeDead(one, timeZone));
  if (dead.length > MOST_DEAD) notes.push(`... and ${plural(dead.length - MOST_DEAD, "more dead sensor")}.`);
  return notes;
}

/** What was filled in or averaged to make a series of the rows, and what else in them may mislead. */
export function describeHealth(tally: ResultTally, timeZone: string): string[] {
  const { health } = tally;
  if (!health) return [];
  const { counts, filled, longestBreak: gap } = health;
  const notes = [...describeFilled(filled), ...describeDeadSensors(tally, timeZone)];
  if (gap) {
    const found = `${formatDuration(gap.length)}, up to ${formatTime(new Date(gap.end), timeZone)}${gap.group && ` in ${gap.group}`}`;
    notes.push(`The longest gap in the times is ${found}. The first rows after a gap may be flagged for that alone.`);
  }
  return [...notes, ...describeAveraging(counts)];
}
