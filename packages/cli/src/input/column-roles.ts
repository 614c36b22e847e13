// Tells measurements from the other numbers in a table, by their names and first values.
import { wordsOf } from "./names.ts";
import { isTimeName, numericTimeOf } from "./timestamp.ts";

export interface NumericColumn {
  readonly name: string;
  /** The sample's values, less the missing ones. */
  readonly values: readonly number[];
  readonly sampleRows: number;
  /** How many files the input has. */
  readonly files: number;
  readonly isLast: boolean;
}

const UNNAMED = /^(_c\d+|Unnamed: \d+|__index_level_\d+__)$/;
const COUNTER_NAME =
  /^(row|record|seq|((row|record|line|sample|seq|sequence) ?)?(index|idx|nr|num|number)|(row|record|line) no)$/;
const ID_WORD = /^(id|uid|uuid|guid|key|serial)$/;
const LABEL_WORD =
  /^(is)?(label|class|target|truth|anomaly|anomalous|outlier|attack|fraud|fault|failure|changepoint)(s|es)?$/;

/** Fewer values than this can rise evenly by chance. */
const FEWEST_COUNTED = 5;
const MOST_CLASSES = 20;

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

function isId({ name, values }: NumericColumn): boolean {
  const words = wordsOf(name);
  const isNamedSo = [words[0], words.at(-1)].some((word) => ID_WORD.test(word ?? ""));
  return isNamedSo && values.every(Number.isInteger);
}

function isLabel({ name, values, isLast }: NumericColumn): boolean {
  const classes = [...new Set(values)];
  if (classes.length > MOST_CLASSES || !classes.every(Number.isInteger)) return false;
  if (wordsOf(name).some((word) => LABEL_WORD.test(word))) return true;
  // Without a telling name, only the customary place and values mark a label.
  return (name === "y" || (isLast && UNNAMED.test(name))) && classes.every((value) => Math.abs(value) <= 1);
}

function isTime({ name, values }: NumericColumn): boolean {
  return (
    isTimeName(name) &&
    (numericTimeOf(name, values) !== undefined || (neverFalls(values) && values[0] !== values.at(-1)))
  );
}

/** Why a detector should not learn from a column, if there is a reason. */
export function reasonToLeaveOut(column: NumericColumn): string | undefined {
  // A row needs every feature to get a score, so such a column would cost most rows theirs.
  if (column.values.length < column.sampleRows / 2) return "mostly empty";
  if (isTime(column)) return "time";
  if (isCounter(column)) return "row counter";
  if (isId(column)) return "id";
  return isLabel(column) ? "label" : undefined;
}
