import { type ActionOptions, option, readOptions, Transformer } from "@errant/core";

export interface ReportOptions extends ActionOptions {
  readonly title?: string | undefined;
  /** The fitted detector or pipeline. It gives the threshold, the training period and the sensors. */
  readonly model?: Transformer | undefined;
  readonly sensorCols?: readonly string[] | undefined;
  readonly timestampCol?: string | undefined;
  readonly groupByCols?: readonly string[] | undefined;
  /** These name the detector's output, as for AnomalyEvents, where it is not found by itself. */
  readonly resultCol?: string | undefined;
  readonly scoreCol?: string | undefined;
  readonly predictionCol?: string | undefined;
  readonly severityCol?: string | undefined;
  readonly contributorsCol?: string | undefined;
  /** The score from which rows are flagged. */
  readonly threshold?: number | undefined;
  /** Times, or row numbers where the rows have no times. One left out means the first or last row. */
  readonly trainStart?: Date | string | number | undefined;
  readonly trainEnd?: Date | string | number | undefined;
  /** Where the page's control starts, and what the SVG marks. The default is 0.1. */
  readonly minSeverity?: number | undefined;
  /** Sentences to list under data quality, before the report's own. */
  readonly warnings?: readonly string[] | undefined;
  /** False skips the data-quality checks, which take most of the time on a large frame. */
  readonly dataQuality?: boolean | undefined;
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

const names = option.accepting<readonly string[]>("a list of column names", isTextList);

const place = option.accepting<Date | string | number>(
  "a time, or a row number",
  (value) => typeof value === "string" || Number.isFinite(value instanceof Date ? +value : value),
);

const TYPES = {
  title: option.text,
  model: option.accepting<Transformer>("a fitted model", (value) => value instanceof Transformer),
  sensorCols: names,
  timestampCol: option.text,
  groupByCols: names,
  resultCol: option.text,
  scoreCol: option.text,
  predictionCol: option.text,
  severityCol: option.text,
  contributorsCol: option.text,
  threshold: option.number("a finite number", Number.isFinite),
  trainStart: place,
  trainEnd: place,
  minSeverity: option.number("a number from 0 to 1", (value) => value >= 0 && value <= 1),
  warnings: option.accepting<readonly string[]>("a list of sentences", isTextList),
  dataQuality: option.boolean,
};

/** What messages call the report. */
export const SUBJECT = "The report";

export function checkOptions({ signal, onProgress, ...others }: ReportOptions): ReportOptions {
  return { signal, onProgress, ...readOptions(SUBJECT, TYPES, others) };
}
