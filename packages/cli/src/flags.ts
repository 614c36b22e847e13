// What each command is given. The help reads this file, so it must not load the library.

export const METHOD_NAMES = ["iforest", "mvad", "univariate"] as const;

export type MethodName = (typeof METHOD_NAMES)[number];

export const EXIT_CODES = { done: 0, failure: 1, usage: 2 } as const;

/** The `--out` that means CSV on standard output. */
export const STANDARD_OUTPUT = "-";

/** The file name that means standard input. */
export const STANDARD_INPUT = "-";

/** One `name=value`. */
export interface Setting {
  readonly name: string;
  readonly text: string;
}

export interface CommonFlags {
  readonly import?: readonly string[];
  readonly threads?: number;
  readonly memoryLimit?: string;
  readonly timeZone?: string;
  readonly quiet?: boolean;
}

export interface InputFlags {
  readonly option?: readonly Setting[];
  readonly timestamp?: string;
}

export interface SavedOptionsFlags {
  readonly savedOptions?: boolean;
}

export interface ModelFlags {
  /** Lists stay as typed, since only the file can tell whether a comma is part of a name. */
  readonly columns?: readonly string[];
  readonly param?: readonly Setting[];
}

export interface TrainingFlags extends ModelFlags {
  readonly method?: MethodName;
  readonly exclude?: readonly string[];
  readonly groupBy?: readonly string[];
  readonly trainStart?: string;
  readonly trainEnd?: string;
}

export interface RangeFlags {
  readonly start?: string;
  readonly end?: string;
}

export interface OutputFlags {
  readonly out?: string;
  readonly report?: string;
  readonly overwrite?: boolean;
  readonly escapeFormulas?: boolean;
  readonly json?: boolean;
}

export type DetectFlags = InputFlags & TrainingFlags & RangeFlags & OutputFlags;

export type FitFlags = InputFlags &
  TrainingFlags &
  Pick<OutputFlags, "overwrite" | "json"> & { readonly model: string };

export type ScoreFlags = InputFlags &
  SavedOptionsFlags &
  ModelFlags &
  RangeFlags &
  OutputFlags & { readonly model: string; readonly out: string };

export type WatchFlags = InputFlags &
  SavedOptionsFlags &
  ModelFlags & { readonly model: string; readonly state?: string };

export type ProfileFlags = InputFlags & Pick<TrainingFlags, "groupBy"> & Pick<OutputFlags, "json">;
