import type { TimeRange } from "../input/time-range.ts";
import { formatCount, percent, plural } from "../wording.ts";
import type { Scored } from "./results.ts";

export interface Counts {
  readonly rows: number;
  readonly flaggedRows: number;
  readonly unscoredRows: number;
}

/** What scoring came to, as sentences. */
export function describeCounts(counts: Counts, { dropsUnscored }: Scored, range: TimeRange | undefined): string[] {
  const { rows, flaggedRows, unscoredRows } = counts;
  if (rows === 0 && range) return [`No row lies within ${range.description}. Check the times and --time-zone.`];
  const scoredRows = rows - unscoredRows;
  const within = range ? ` within ${range.description}` : "";
  const flagged = flaggedRows > 0 ? `${formatCount(flaggedRows)} (${percent(flaggedRows / scoredRows)})` : "none";
  const scoring = `Scored ${plural(scoredRows, "row")}${within} and flagged ${flagged}.`;
  if (unscoredRows === 0) return [scoring];
  const incomplete = `${plural(unscoredRows, "row")} with a missing value`;
  if (dropsUnscored) return [scoring, `Skipped ${incomplete}, as handleInvalid says.`];
  const advice = "Fill the gaps, fit without sparse columns by --exclude, or use --param handleInvalid=keep.";
  return [scoring, `No score for ${incomplete}; the error column of --out says which. ${advice}`];
}
