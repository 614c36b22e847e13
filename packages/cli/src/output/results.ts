// The columns that every method adds, and how they share a file with the input's.
import type { Column, DataFrame } from "@errant/core";

export const RESULT_NAMES = ["score", "isAnomaly", "severity", "topContributors", "error"] as const;

/** In a row that could not be scored, all but `error` are null. */
export type Results = Readonly<Record<(typeof RESULT_NAMES)[number], Column>>;

/** The same for one live row. */
export interface RowResults {
  readonly score: number | null;
  readonly isAnomaly: boolean | null;
  readonly severity: number | null;
  readonly topContributors: string | null;
  readonly error: string | null;
}

export function unscored(error: string): RowResults {
  return { score: null, isAnomaly: null, severity: null, topContributors: null, error };
}

/** What a detector of time series tells besides. */
export interface SeriesResults {
  readonly groups: readonly string[];
  readonly window: number;
  readonly isLastingChange: Column;
  readonly sensors: readonly string[];
  /** The positions in `sensors` of a row's missing or infinite values, such as "0,2". Null if it has none. */
  readonly lacking: Column;
  /** By the code that an error begins with, what completes "No score for 12 rows …". */
  readonly reasons: Readonly<Record<string, string | undefined>>;
}

export interface Scored {
  /** The input's columns, and those that `results` are computed from. */
  readonly frame: DataFrame;
  readonly results: Results;
  /** The list behind `topContributors`, whose items may also hold `expected` and `actual`. */
  readonly contributors?: Column | undefined;
  /** The band of normal values, where a detector follows one sensor. */
  readonly margins?: Readonly<Record<"expectedValue" | "lowerMargin" | "upperMargin", Column>> | undefined;
  /** The score from which a row is flagged, or null if none is. */
  readonly threshold: number | null;
  /** Whether rows without a score are left out of the output. */
  readonly dropsUnscored: boolean;
  readonly time: Column | undefined;
  readonly series?: SeriesResults | undefined;
}

const LIBRARY_RESULTS = ["outlierScore", "predictedLabel"];

/** New names for the input columns that a result would hide. They share a prefix, such as "input_". */
export function renamedInputs(names: readonly string[]): Map<string, string> {
  // Readers of the file may ignore letter case.
  const taken = new Set(names.map((name) => name.toLowerCase()));
  const clashing = names.filter((name) => RESULT_NAMES.some((result) => result.toLowerCase() === name.toLowerCase()));
  for (let round = 1; ; round++) {
    const prefix = round === 1 ? "input_" : `input${round}_`;
    const isFree = clashing.every((name) => !taken.has(prefix + name.toLowerCase()));
    if (isFree) return new Map(clashing.map((name) => [name, prefix + name]));
  }
}

/** The columns that earlier scoring added. Only a whole set counts, since "score" alone may be a measurement. */
export function earlierResults(names: readonly string[]): Set<string> {
  const prefixes = names.flatMap((name) => /^(input\d*_|)isAnomaly$/.exec(name)?.[1] ?? []);
  const sets = [LIBRARY_RESULTS, ...prefixes.map((prefix) => RESULT_NAMES.map((name) => prefix + name))];
  return new Set(sets.filter((set) => set.every((name) => names.includes(name))).flat());
}
