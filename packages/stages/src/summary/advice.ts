// What a summary's figures mean for someone about to fit a detector.
import { percent, plural } from "@errant/core";
import { formatDuration } from "../duration.ts";
import type { ColumnScan } from "./column-scan.ts";
import type { Sampling } from "./columns.ts";
import { looksLikeCode, type ValueCount } from "./sentinels.ts";

/** Fewer missing values than this are filled without harm. */
const NOTABLE_MISSING_SHARE = 0.05;
/** A column with no more values than this is a state or a set point, which is meant to stay put. */
const MOST_LEVELS = 10;
/** A coarse sensor repeats itself all the time, so a run is measured against its usual ones. */
const STUCK_FACTOR = 20;

export function presenceAdvice({ count, missing }: ColumnScan, isConstant: boolean): string[] {
  if (count === 0) return ["It has no values. Leave it out."];
  const advice = isConstant ? ["It never changes, so a detector learns nothing from it. Leave it out."] : [];
  const share = missing / (count + missing);
  if (share < NOTABLE_MISSING_SHARE) return advice;
  const remedy =
    share > 0.5 ? "Leave it out, or resample to the step at which it is read." : "Fill or drop those rows.";
  return [...advice, `${percent(share)} of its values are missing. ${remedy}`];
}

function sentinelAdvice({ value, count }: ValueCount): string {
  const found = `${value} appears ${count === 1 ? "once" : plural(count, "time")}, far from the other values`;
  // Any other value may be what a machine really reads when it trips.
  return looksLikeCode(value) || (value < 0 && Number.isInteger(value))
    ? `${found}, and probably means "no reading". Treat it as missing.`
    : `${found}. If it means "no reading", treat it as missing.`;
}

export function readingAdvice(scan: ColumnScan, distinct: number, sentinels: readonly ValueCount[]): string[] {
  const advice = sentinels.map(sentinelAdvice);
  if (scan.infinite > 0) advice.push(`It holds ${plural(scan.infinite, "infinite value")}. Treat them as missing.`);
  const usualRun = (scan.count - scan.longestRun) / (scan.runs - 1);
  const isStuck = scan.stuckRows > 0 && distinct > MOST_LEVELS && scan.longestRun >= STUCK_FACTOR * usualRun;
  if (isStuck && !sentinels.some(({ value }) => value === scan.longestRunValue)) {
    advice.push(
      `It stays at ${scan.longestRunValue} for ${plural(scan.longestRun, "row")} on end. If the sensor froze or the machine was off, keep that period out of training.`,
    );
  }
  return advice;
}

export function samplingAdvice(sampling: Sampling<number>, hasGroups: boolean): string[] {
  const span = (seconds: number | null): string => formatDuration((seconds ?? 0) * 1000);
  const ifAny = (count: number | null, noun: string, sentence: (amount: string) => string): string[] =>
    count ? [sentence(plural(count, noun))] : [];
  const duplicateRemedy = hasGroups
    ? "Resample to merge them."
    : "If the rows come from several machines, group by the column that names them; otherwise resample to merge them.";
  return [
    ...ifAny(
      sampling["Unreadable Time Count"],
      "value",
      (values) => `${values} cannot be read as a time. Correct them, or give the format when reading.`,
    ),
    ...ifAny(
      sampling["Gap Count"],
      "gap",
      (gaps) =>
        `The step of ${span(sampling["Sampling Step"])} is broken by ${gaps}, of up to ${span(sampling["Longest Gap"])}. Resample to fill short gaps, and treat long ones as downtime.`,
    ),
    ...ifAny(
      sampling["Duplicate Time Count"],
      "row",
      (rows) => `An earlier row's time is repeated in ${rows}. ${duplicateRemedy}`,
    ),
    ...ifAny(
      sampling["Out Of Order Count"],
      "row",
      (rows) => `Time runs backwards at ${rows}. The time-series stages sort for you, but check for a clock change.`,
    ),
  ];
}
