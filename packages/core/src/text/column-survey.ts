import { BOOLEAN } from "./cells.ts";
import type { DateOrderSurvey } from "./date-order.ts";
import { isMissing } from "./missing.ts";
import {
  EXPONENT_CODE,
  fitsDouble,
  fitsLong,
  IDENTIFIER,
  PLAIN_NUMBER,
  plainNumber,
  WHOLE,
  type DecimalMark,
} from "./numbers.ts";
import type { TextRecord } from "./records.ts";
import type { StampParser } from "./stamp-pattern.ts";
import { calendarDay, parseStamp, type Stamp, timeOfDay } from "./stamps.ts";
import type { TextOptions } from "./text-options.ts";
import { splitUnit } from "./units.ts";

// The commonest numbers are tallied without being read in both ways.
const POINT_FRACTION = /^-?(?:\d+\.(?:\d\d?|\d{4,})|0\.\d{3})$/;
const POINT_BEFORE_THREE = /^-?[1-9]\d{0,2}\.\d{3}$/;
const ADDRESS = /^\d{1,3}(?:\.(?:1\d\d|2[0-4]\d|25[0-5])){3}$/;
const TRIPLETS = /^\d{3}(?: \d{3}){2,}$/;
/** More than any clean file has. */
const MOST_SPELLINGS = 12;
const MOST_TEXTS = 100;

/** The span of the times without a zone on one day, in seconds since midnight. */
export interface LocalDay {
  readonly stamp: Stamp;
  earliest: number;
  latest: number;
}

/** What the dates and times of a column look like. */
export class StampTally {
  dates = 0;
  timestamps = 0;
  times = 0;
  /** Undefined stands for shapes that have no pattern. */
  readonly patterns = new Set<string | undefined>();
  readonly localDays = new Map<string, LocalDay>();

  get total(): number {
    return this.dates + this.timestamps + this.times;
  }

  add(stamp: Stamp): boolean {
    if (stamp.date && !(calendarDay(stamp, "dmy") ?? calendarDay(stamp, "mdy") ?? calendarDay(stamp, "ymd")))
      return false;
    if (!stamp.date) this.times++;
    else if (stamp.clock) this.timestamps++;
    else this.dates++;
    if (this.patterns.size <= MOST_SPELLINGS) this.patterns.add(stamp.pattern);
    if (stamp.date && stamp.clock && stamp.clock.offset === undefined) {
      const [key, seconds] = [stamp.date.join(), stamp.clock.seconds];
      const day = this.localDays.get(key) ?? { stamp, earliest: seconds, latest: seconds };
      day.earliest = Math.min(day.earliest, seconds);
      day.latest = Math.max(day.latest, seconds);
      this.localDays.set(key, day);
    }
    return true;
  }
}

/** What the numbers of a column look like, if its decimal mark is a certain one. */
class NumberTally {
  wholes = 0;
  fractions = 0;
  /** Those that are no numbers with the other mark. */
  proofs = 0;
  /** Those that programs would not write. */
  fancy = 0;
}

/** A tally of the cells of one column of one file. */
export class ColumnSurvey {
  /** Cells that are neither empty nor a word for a missing value. */
  filled = 0;
  readonly missingWords = new Set<string>();
  booleans = 0;
  /** Plain whole numbers, which are the same with either decimal mark. */
  integers = 0;
  readonly numbers: Readonly<Record<DecimalMark, NumberTally>> = { ".": new NumberTally(), ",": new NumberTally() };
  /** A number such as 1,234, whose value depends on the decimal mark. */
  ambiguous: string | undefined;
  /** How many numbers are written with each unit, such as %. */
  readonly units = new Map<string, number>();
  /** Numbers such as 12E3, which may as well be codes. */
  exponentCodes = 0;
  /** Numbers such as 10.100.100.200 and 555 123 456, which may as well be network addresses and telephone numbers. */
  addresses = 0;
  triplets = 0;
  /** Whether a number has both marks, or one of them twice. */
  hasSureGroups = false;
  hasNegatives = false;
  hasIdentifiers = false;
  exceedsDouble = false;
  exceedsLong = false;
  shortestInteger = Infinity;
  longestInteger = 0;
  readonly stamps = new StampTally();
  /** Dates and times that fit the user's pattern. */
  readonly patterned = new StampTally();
  /** Whether anything but a number has spaces around it, or is the user's word for NaN or infinity. */
  needsTidying = false;
  hasPaddedNumbers = false;

  /** Cells that are no kind of value. They repeat, and trying every kind is slow. */
  readonly #texts = new Set<string>();
  readonly #options: TextOptions;
  readonly #order: DateOrderSurvey;
  readonly #byPattern: StampParser | undefined;

  constructor(options: TextOptions, order: DateOrderSurvey, byPattern: StampParser | undefined) {
    this.#options = options;
    this.#order = order;
    this.#byPattern = byPattern;
  }

  /** Some text that is no kind of value. */
  get stray(): string | undefined {
    const [first] = this.#texts;
    return first;
  }

  /** Whether some time names no zone. */
  get hasLocalTimes(): boolean {
    return this.stamps.localDays.size + this.patterned.localDays.size > 0;
  }

  /** Takes the whole row, since a date may have its time of day in the next column. */
  add(row: TextRecord, column: number): void {
    const cell = row.cells.at(column) ?? "";
    if (row.padded?.includes(column)) {
      if (PLAIN_NUMBER["."].test(cell) || PLAIN_NUMBER[","].test(cell)) this.hasPaddedNumbers = true;
      else this.needsTidying = true;
    }
    if (cell === "" || this.#options.nullValue?.includes(cell)) return;
    this.filled++;
    const patterned = this.#byPattern?.(cell);
    if (patterned) this.patterned.add(patterned);
    if (this.#texts.size > 0 && this.#texts.has(cell)) return;
    if (POINT_FRACTION.test(cell)) {
      this.numbers["."].fractions++;
      this.numbers["."].proofs++;
    } else if (POINT_BEFORE_THREE.test(cell)) {
      this.numbers["."].fractions++;
      this.numbers[","].wholes++;
      this.numbers[","].fancy++;
      this.ambiguous ??= cell;
    } else if (WHOLE.test(cell)) this.#addInteger(cell);
    else if (!this.#addStamp(cell, row.cells, column) && !this.#addNumber(cell)) this.#addWord(cell);
  }

  addMissingWord(word: string): void {
    if (this.missingWords.size < MOST_SPELLINGS) this.missingWords.add(word);
    else this.needsTidying = true;
  }

  #addInteger(cell: string): void {
    this.integers++;
    this.hasNegatives ||= cell.startsWith("-");
    this.hasIdentifiers ||= IDENTIFIER.test(cell);
    this.shortestInteger = Math.min(this.shortestInteger, cell.length);
    this.longestInteger = Math.max(this.longestInteger, cell.length);
    this.#measure(cell);
  }

  #measure(whole: string): void {
    this.exceedsDouble ||= !fitsDouble(whole);
    this.exceedsLong ||= !fitsLong(whole);
  }

  #addNumber(written: string): boolean {
    const [cell, unit] = splitUnit(written);
    const read = { ".": plainNumber(cell, "."), ",": plainNumber(cell, ",") };
    for (const [mark, other] of [
      [".", ","],
      [",", "."],
    ] as const) {
      const [number, tally] = [read[mark], this.numbers[mark]];
      if (number === undefined) continue;
      if (WHOLE.test(number)) {
        tally.wholes++;
        this.#measure(number);
      } else tally.fractions++;
      if (!PLAIN_NUMBER[mark].test(written)) tally.fancy++;
      if (read[other] === undefined) tally.proofs++;
      else if (read[other] !== number) this.ambiguous ??= cell;
    }
    this.hasIdentifiers ||= IDENTIFIER.test(cell);
    if ((read["."] ?? read[","]) === undefined) return false;
    this.hasSureGroups ||= /[.,]\d{3}[.,]/.test(cell);
    if (ADDRESS.test(written)) this.addresses++;
    if (TRIPLETS.test(written)) this.triplets++;
    if (unit) this.units.set(unit, (this.units.get(unit) ?? 0) + 1);
    if (EXPONENT_CODE.test(written)) {
      this.exponentCodes++;
      this.hasIdentifiers ||= Number(written) === Infinity;
    }
    return true;
  }

  #addStamp(cell: string, cells: readonly string[], column: number): boolean {
    const stamp = parseStamp(cell);
    if (!stamp || !this.stamps.add(stamp)) return false;
    const needsTime = stamp.date && !stamp.order && !stamp.clock;
    const time = needsTime ? (timeOfDay(cells[column + 1]) ?? timeOfDay(cells[column - 1])) : undefined;
    this.#order.add(stamp, cell, time?.seconds);
    return true;
  }

  #addWord(cell: string): void {
    const { nanValue, positiveInf, negativeInf } = this.#options;
    if (cell === nanValue || cell === positiveInf || cell === negativeInf) {
      this.numbers["."].fractions++;
      this.numbers[","].fractions++;
      this.needsTidying = true;
    } else if (isMissing(cell)) {
      this.filled--;
      this.addMissingWord(cell);
    } else if (BOOLEAN.test(cell)) this.booleans++;
    else if (this.#texts.size < MOST_TEXTS) this.#texts.add(cell);
  }
}
