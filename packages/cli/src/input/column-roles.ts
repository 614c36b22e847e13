// Tells measurements from the other numbers in a table, by their names and first values.
import { isTimeName, wordsOf } from "./names.ts";
import { numericTimeOf } from "./time/numeric-times.ts";
import { countChanges } from "./turns.ts";

export interface NumericColumn {
  readonly name: string;
  /** The sample's values, less the missing ones. */
  readonly values: readonly number[];
  readonly sampleRows: number;
  /** How many files the input has. */
  readonly files: number;
  readonly isLast: boolean;
  /** Whether its values take turns as the machines of a fleet. */
  readonly takesTurns?: () => boolean;
}

const UNNAMED = /^(_c\d+|Unnamed: \d+|__index_level_\d+__)$/;
const COUNTER_NAME =
  /^(row|record|seq|((row|record|line|sample|seq|sequence) ?)?(index|idx|nr|num|number)|(row|record|line) no)$/;
const ID_WORD = /^(id|uid|uuid|guid|key|serial)$/;
const CALENDAR_NAME = /^(year|month|day|hour|minute|second)$/i;
const LABEL_WORD =
  /^(is)?(label|class|target|truth|anomaly|anomalous|outlier|attack|fraud|fault|failure|changepoint)(s|es)?$/;

/** Fewer values than this can rise evenly by chance. */
const FEWEST_COUNTED = 5;
const MOST_CLASSES = 20;
/** Leaves room for a few repeated or lost rows. */
const NEARLY_ALL = 0.9;

function neverFalls(values: readonly number[]): boolean {
  return values.every((value, row) => row === 0 || value >= values[row - 1]);
}

/** Whether values move by one fixed step. They may start again in each file. */
function countsEvenly({ values, files }: NumericColumn): boolean {
  const step = values[1] - values[0];
  const restarts = values.filter((value, row) => row > 0 && value !== values[row - 1] + step);
  const runsAreLong = values.length >= FEWEST_COUNTED * (restarts.length + 1);
  return step !== 0 && runsAreLong && restarts.length < files && restarts.every((value) => value === values[0]);
}

function isCounter(column: NumericColumn): boolean {
  const { name, values } = column;
  if (!values.every(Number.isInteger)) return false;
  if (countsEvenly(column)) return true;
  if (UNNAMED.test(name)) return neverFalls(values) && new Set(values).size === values.length;
  return COUNTER_NAME.test(wordsOf(name).join(" "));
}

/** Whether each row has its own value, or each value has one stretch of rows. */
function isArrangedAsIds(values: readonly number[]): boolean {
  const distinct = new Set(values).size;
  return distinct >= NEARLY_ALL * values.length || countChanges(values) < distinct;
}

/** Whether values keep moving up and down, by steps that are small beside their spread. */
function wanders(values: readonly number[]): boolean {
  const mean = (numbers: readonly number[]): number =>
    numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
  const steps = values
    .slice(1)
    .map((value, row) => value - values[row])
    .filter((step) => step !== 0);
  const falling = steps.filter((step) => step < 0).length / steps.length;
  const centre = mean(values);
  const spread = mean(values.map((value) => Math.abs(value - centre)));
  return Math.abs(falling - 0.5) < 0.25 && mean(steps.map(Math.abs)) < spread / 2;
}

function isId({ name, values, takesTurns }: NumericColumn): boolean {
  const words = wordsOf(name);
  const [begins, ends] = [words[0], words.at(-1)].map((word) => ID_WORD.test(word ?? ""));
  if (!(begins || ends) || !values.every(Number.isInteger)) return false;
  if (isArrangedAsIds(values) || takesTurns?.()) return true;
  // Ids in no order look like noise. Then only the name tells "fan ID" from "ID fan", an induced-draught fan.
  return ends && !wanders(values);
}

function isLabel({ name, values, isLast }: NumericColumn): boolean {
  if (!values.every(Number.isInteger)) return false;
  const classes = [...new Set(values)];
  if (classes.length > MOST_CLASSES) return false;
  if (wordsOf(name).some((word) => LABEL_WORD.test(word))) return true;
  // Without a telling name, only the customary place and values mark a label.
  return (name === "y" || (isLast && UNNAMED.test(name))) && classes.every((value) => Math.abs(value) <= 1);
}

function isTime({ name, values }: NumericColumn): boolean {
  if (CALENDAR_NAME.test(name.trim()) && values.every(Number.isInteger)) return true;
  return (
    isTimeName(name) &&
    (numericTimeOf(name, values) !== undefined || (neverFalls(values) && values[0] !== values.at(-1)))
  );
}

/** Why a detector should not learn from a column, if there is a reason. */
export function reasonToLeaveOut(column: NumericColumn): string | undefined {
  if (column.values.length === 0) return "empty";
  // A row needs every feature to get a score, so such a column would cost most rows theirs.
  if (column.values.length < column.sampleRows / 2) return "mostly empty";
  if (isTime(column)) return "time";
  if (isCounter(column)) return "row counter";
  if (isId(column)) return "id";
  return isLabel(column) ? "label" : undefined;
}
