import type { FileSurvey } from "./file-survey.ts";
import type { JoinedTime } from "./joined-time.ts";
import type { DecimalMark } from "./numbers.ts";
import type { StampParser } from "./stamp-pattern.ts";
import type { DateOrder } from "./stamps.ts";
import type { ColumnKind, TextOptions } from "./text-options.ts";

export interface TextColumn {
  readonly name: string;
  readonly kind: ColumnKind;
  /** A double only because rows beyond the sample may have fractions. */
  readonly looksWhole: boolean;
  /**
   * For whole numbers that may be identifiers: a later value below this must not lose a leading zero. It is the least
   * number of their length, or Infinity if the name says that they are identifiers.
   */
  readonly codesBelow: number | undefined;
  /** What is written with each number, such as % or °C. */
  readonly unit: string | undefined;
  /** Set for timestamps that are written as a count since 1970. */
  readonly perSecond?: number;
  /** Seconds east of UTC, where the column's name gives the zone of its times. */
  readonly offset: number | undefined;
  readonly dateOrder: DateOrder;
  /** Whether no date in the sample needed an order, so that `dateOrder` rests on nothing. */
  readonly isOrderOpen: boolean;
  /** Set where dates follow the user's pattern. */
  readonly byPattern: StampParser | undefined;
}

/** One file's share of a table. */
export interface TextSource {
  readonly survey: FileSurvey;
  /** For each column of the table, its position in this file. */
  readonly positions: readonly number[];
  /** For each column of the table, its decimal mark in this file, if anything told. */
  readonly marks: readonly (DecimalMark | undefined)[];
}

/** Text files whose layout and types are settled. */
export interface TextTable {
  readonly options: TextOptions;
  readonly columns: readonly TextColumn[];
  /** The files that hold rows. */
  readonly sources: readonly TextSource[];
  /** Set where the time is spread over several columns. */
  readonly joined?: JoinedTime | undefined;
  /** Guesses about columns. */
  readonly notes: readonly string[];
}
