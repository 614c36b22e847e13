import { describeValue, ErrantError } from "../errors.ts";
import type { FileSurvey } from "./file-survey.ts";
import type { DecimalMark } from "./numbers.ts";

export interface MarkVerdict {
  /** Undefined for a column of whole numbers in a file that shows no mark. */
  readonly mark: DecimalMark | undefined;
  readonly note?: string;
}

/** The mark that the numeric columns of a file prove, if they agree. */
export function markOfFile({ columns }: FileSurvey): DecimalMark | undefined {
  const proves = (mark: DecimalMark): boolean =>
    columns.some(
      ({ numbers, filled, integers }) =>
        numbers[mark].proofs > 0 && integers + numbers[mark].wholes + numbers[mark].fractions > filled / 2,
    );
  const [point, comma] = [proves("."), proves(",")];
  return point === comma ? undefined : point ? "." : ",";
}

export function noteOnMark(subject: string, value: string): string {
  return `Read ${subject} as ${value}. If that is wrong, set the option decimal.`;
}

/** Settles whether 1,234 is about one or about a thousand: by its column, its file, and lastly the separator. */
export function decideMark(survey: FileSurvey, column: number, ofFile: DecimalMark | undefined): MarkVerdict {
  const { numbers, ambiguous, integers } = survey.columns[column];
  const lead = numbers["."].proofs - numbers[","].proofs;
  const ofColumn = lead === 0 ? undefined : lead > 0 ? "." : ",";
  if (ambiguous === undefined) return { mark: ofColumn ?? ofFile };

  const { separator } = survey.layout.dialect;
  const isDotted = ambiguous.includes(".");
  let mark: DecimalMark | undefined = ofFile;
  if (ofColumn) mark = ofColumn;
  else if (isDotted && separator === "," && ofFile === ",") mark = undefined;
  // Beside 7 and 35, "1.200" is as likely to be whole. Semicolons come from places with either habit.
  else if (separator === ";" && integers > 0) mark = ofFile;
  else if (isDotted) mark ??= ".";
  else if (separator === ";") mark ??= ",";
  else if (separator === "," || integers > 0) mark ??= ".";

  const subject = `${describeValue(ambiguous)} in column ${describeValue(survey.layout.names[column])}`;
  if (mark === undefined) {
    const problem = `${survey.file.path}: ${subject} may have a decimal mark or a thousands mark, and nothing in the file tells which`;
    throw new ErrantError("BAD_VALUE", `${problem}. Set the option decimal to "," or ".".`);
  }
  const isFraction = isDotted === (mark === ".");
  // Beside 1.234,5 it is plain that 1.234 is whole. Beside 2,5 alone it may be a slip.
  const showsGroups = ofColumn !== undefined && survey.columns[column].hasSureGroups;
  const isObvious = isFraction ? (ofColumn ?? ofFile) !== undefined || (isDotted && separator !== ";") : showsGroups;
  const value = ambiguous.replace(/[.,]/, isFraction ? "." : "");
  return {
    mark,
    note: isObvious ? undefined : noteOnMark(subject, value),
  };
}
