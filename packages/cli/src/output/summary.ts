// What scoring came to, as sentences.
import type { TimeRange } from "../input/time-range.ts";
import { formatCount, formatTime, percent, plural } from "../wording.ts";
import type { ResultTally } from "./result-tally.ts";
import type { Scored } from "./results.ts";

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

export function describeCounts(tally: ResultTally, scored: Scored, range: TimeRange | undefined): string[] {
  const { rows, flaggedRows, unscoredRows } = tally.counts;
  if (rows === 0 && range) return [`No row lies within ${range.description}. Check the times and --time-zone.`];
  const scoredRows = rows - unscoredRows;
  const within = range ? ` within ${range.description}` : "";
  const flagged = flaggedRows > 0 ? `${formatCount(flaggedRows)} (${percent(flaggedRows / scoredRows)})` : "none";
  return [`Scored ${plural(scoredRows, "row")}${within} and flagged ${flagged}.`, ...describeUnscored(tally, scored)];
}

/** For a command that prints no incidents. A lasting change may flag no row at all. */
export function describeLasting({ lasting }: ResultTally, { series }: Scored, timeZone: string): string[] {
  if (!series || lasting.rows === 0) return [];
  const found = `A lasting change shows in ${plural(lasting.rows, "row")}, first at ${formatTime(new Date(lasting.since), timeZone)}`;
  return [`${found}. It began within the ${series.window} rows before that. If it is the new normal, refit the model.`];
}
