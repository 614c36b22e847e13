// Judges the rows of a window, and makes columns of the verdicts.
import { type AddedColumns, type Compute, defineWorkerFunction, packBits } from "@errant/core";
import { type Alarm, type AlarmOptions, FEWEST_POINTS, findAlarms } from "@errant/detectors";
import type { Data } from "apache-arrow";
import {
  booleanColumn,
  doubleColumn,
  intColumn,
  listColumn,
  offsetsOf,
  structColumn,
  textColumn,
} from "../../arrow-columns.ts";
import type { RowError } from "../../multivariate/row-errors.ts";
import { joined, type SeriesWindow } from "../windows.ts";
import { historyBefore, type Memory } from "./memory.ts";
import { isSameStep, merged, regular, stepOf } from "./sampling.ts";

const NO_TIME: RowError = {
  code: "InvalidTimestamp",
  message: "The row has no time. Fill it in, or remove the row.",
};
export const NO_VALUE: RowError = {
  code: "MissingValue",
  message: "The row has no finite value, so it is a gap in its series.",
};
export const TOO_FEW: RowError = {
  code: "InsufficientHistoricalData",
  message: `The series has fewer than ${FEWEST_POINTS} values at different times so far. Give it more rows.`,
};

export type Verdict = Alarm | RowError;

export interface Setup extends AlarmOptions {
  readonly outputCol: string;
  readonly errorCol: string;
}

/** The history of training goes before the window, unless it has another step. */
function judgeOf(window: SeriesWindow, memory: Memory, options: AlarmOptions): (row: number) => Verdict {
  const own = merged(window);
  const step = own.times.length >= FEWEST_POINTS ? stepOf(own.times) : memory.step;
  const isAlike = memory.step === 0 || isSameStep(memory.step, step);
  const history = historyBefore(memory, isAlike ? own.times[0] : -Infinity);
  const points = joined([history, own]);
  const period = options.period ?? (isAlike ? memory.period : 0);
  const alarmAt =
    points.times.length >= FEWEST_POINTS
      ? findAlarms(regular(points, step || stepOf(points.times), period), options)
      : undefined;
  return (row) => {
    if (!Number.isFinite(window.times[row])) return NO_TIME;
    return own.pointOfRow[row] < 0 ? NO_VALUE : (alarmAt?.(history.times.length + own.pointOfRow[row]) ?? TOO_FEW);
  };
}

const NUMBERS = ["score", "severity", "expectedValue", "upperMargin", "lowerMargin"] as const;

/** The results and the errors. */
export function verdictColumns(length: number, verdictOn: (row: number) => Verdict): [Data, Data] {
  const numbers = NUMBERS.map(() => new Float64Array(length));
  const [periods, flags, failed] = [new Int32Array(length), new Uint8Array(length), new Uint8Array(length)];
  const errors: RowError[] = [];
  for (let row = 0; row < length; row++) {
    const verdict = verdictOn(row);
    if ("code" in verdict) {
      errors.push(verdict);
      failed[row] = 1;
      continue;
    }
    for (let field = 0; field < NUMBERS.length; field++) numbers[field][row] = verdict[NUMBERS[field]];
    periods[row] = verdict.period;
    flags[row] = Number(verdict.isAnomaly);
  }
  const scored = packBits(length, (row) => failed[row] === 0);
  const results = {
    isAnomaly: booleanColumn(
      length,
      packBits(length, (row) => flags[row] === 1),
      scored,
    ),
    ...Object.fromEntries(NUMBERS.map((name, field) => [name, doubleColumn(numbers[field], scored)])),
    period: intColumn(periods),
  };
  const reasons = structColumn({
    code: textColumn(errors.map(({ code }) => code)),
    message: textColumn(errors.map(({ message }) => message)),
  });
  return [
    structColumn(results, scored),
    listColumn(
      offsetsOf(length, (row) => failed[row]),
      reasons,
      packBits(length, (row) => failed[row] === 1),
    ),
  ];
}

export const judgeWindows: (setup: Setup) => Compute<[SeriesWindow, Memory]> = defineWorkerFunction(
  import.meta.url,
  "errant.univariate",
  (setup: Setup) =>
    (window: SeriesWindow, memory: Memory): AddedColumns => {
      const verdictOn = judgeOf(window, memory, setup);
      const [results, errors] = verdictColumns(window.to - window.from, (row) => verdictOn(window.from + row));
      return { [setup.outputCol]: results, [setup.errorCol]: errors };
    },
);
