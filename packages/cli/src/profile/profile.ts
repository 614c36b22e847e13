// A profile, as `--json` prints it.
import { typeName, typeOf } from "@errant/core";
import type { ColumnSummary } from "@errant/stages";
import type { Field } from "apache-arrow";
import type { Timestamp } from "../input/time/timestamp.ts";

export interface ColumnProfile {
  readonly name: string;
  readonly type: string;
  /** "time", "group", "sensor", or the reason why `detect` would leave it out. */
  readonly role: string;
  readonly missingShare: number | null;
  readonly distinctValues: number;
  readonly min: number | null;
  readonly median: number | null;
  readonly max: number | null;
  /** In rows. */
  readonly longestStuckRun: number | null;
  readonly sentinels: readonly number[];
  readonly advice: readonly string[];
}

export interface Sampling {
  readonly columns: readonly string[];
  readonly description: string;
  readonly first: Date | null;
  readonly last: Date | null;
  readonly stepSeconds: number | null;
  readonly gaps: number;
  readonly longestGapSeconds: number | null;
  readonly longestGapStart: Date | null;
  readonly duplicates: number;
  readonly outOfOrder: number;
  readonly missing: number;
  readonly advice: readonly string[];
}

export interface Profile {
  /** Why the other commands would fail to read the input, and how it was read in spite of that. */
  readonly problem: { readonly message: string; readonly readWith: string } | null;
  readonly rows: number;
  readonly notes: readonly string[];
  readonly time: Sampling | null;
  readonly columns: readonly ColumnProfile[];
}

/** A table without rows has no summary. */
export function columnProfile(
  field: Field,
  role: string,
  summary: Partial<ColumnSummary> = {},
  advice: string[],
): ColumnProfile {
  return {
    name: field.name,
    type: typeName(typeOf(field)),
    role,
    missingShare: summary["Missing Share"] ?? null,
    distinctValues: summary["Unique Value Count"] ?? 0,
    min: summary.Min ?? null,
    median: summary.Median ?? null,
    max: summary.Max ?? null,
    longestStuckRun: summary["Longest Stuck Run"] ?? null,
    sentinels: summary["Sentinel Values"] ?? [],
    advice,
  };
}

export function samplingOf({ columns, description }: Timestamp, summary: ColumnSummary, advice: string[]): Sampling {
  return {
    columns,
    description,
    first: summary["First Time"] ?? null,
    last: summary["Last Time"] ?? null,
    stepSeconds: summary["Sampling Step"] ?? null,
    gaps: summary["Gap Count"] ?? 0,
    longestGapSeconds: summary["Longest Gap"] ?? null,
    longestGapStart: summary["Longest Gap Start"] ?? null,
    duplicates: summary["Duplicate Time Count"] ?? 0,
    outOfOrder: summary["Out Of Order Count"] ?? 0,
    missing: summary["Missing Value Count"],
    advice,
  };
}
