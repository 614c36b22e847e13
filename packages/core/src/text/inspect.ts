// The way in: from paths and options to a table whose layout and types are settled.
import { describeValue, ErrantError } from "../errors.ts";
import { indexOfName, listNames, suggestNames } from "../names.ts";
import { declaredOrder, decideOrder, zoneOfName } from "./column-dates.ts";
import { decideKind, unitOf } from "./column-kind.ts";
import type { ColumnSurvey } from "./column-survey.ts";
import { decideMark, markOfFile } from "./decimal-mark.ts";
import { withEpochColumn } from "./epoch-column.ts";
import { FileSurvey, orderOf, type SurveyContext } from "./file-survey.ts";
import { findJoinedTime } from "./joined-time.ts";
import { noteOnUnit, notesOnFile } from "./notes.ts";
import type { DecimalMark } from "./numbers.ts";
import { patternParser } from "./stamp-pattern.ts";
import type { TextColumn, TextTable } from "./table.ts";
import { TextFile } from "./text-file.ts";
import { invalidOption, type ColumnKind, type TextOptions } from "./text-options.ts";

/** In characters. Many files share a few samples' worth. */
const SAMPLE_SIZE = 1 << 20;

const MOST_NOTES = 10;

const hasRows = (survey: FileSurvey): boolean => survey.rowCount > 0 || !survey.isComplete;

/** A file's names, less the empty columns that trailing separators make. */
function namesOf({ layout, columns }: FileSurvey, keeps: ReadonlySet<string>): string[] {
  const isReal = (name: string, column: number): boolean =>
    column === 0 ||
    Boolean(layout.header?.cells[column]) ||
    columns[column].filled + columns[column].missingWords.size > 0 ||
    keeps.has(name);
  return layout.names.slice(0, layout.names.findLastIndex(isReal) + 1);
}

function matchColumns(
  names: readonly string[],
  first: FileSurvey,
  own: readonly string[],
  other: FileSurvey,
): number[] {
  const positions = names.map((name, index) => (own[index] === name ? index : indexOfName(name, own)));
  const missing = names.filter((_, index) => positions[index] < 0);
  const matched = new Set(positions);
  const extra = own.filter((_, index) => !matched.has(index));
  if (missing.length + extra.length === 0) return positions;
  const differences = [
    missing.length > 0 && `lacks ${listNames(missing)}`,
    extra.length > 0 && `adds ${listNames(extra)}`,
  ];
  const problem = `${other.file.path} does not have the columns of ${first.file.path}: it ${differences.filter(Boolean).join(" and ")}`;
  throw new ErrantError("BAD_FILE", `${problem}. Read the files separately.`);
}

function givenKinds(names: readonly string[], { types, inferSchema }: TextOptions): (ColumnKind | undefined)[] {
  const kinds = names.map((): ColumnKind | undefined => (inferSchema === false ? "string" : undefined));
  for (const [name, kind] of types ?? []) {
    const index = indexOfName(name, names);
    if (index < 0)
      throw invalidOption(
        `the option types names ${describeValue(name)}, which is no column. ${suggestNames(name, names, "columns")}`,
      );
    kinds[index] = kind;
  }
  return kinds;
}

/** Fractions with the wrong mark count too: they are bad values in a column of measurements. */
function hasFractions({ numbers }: ColumnSurvey, mark: DecimalMark = "."): boolean {
  const other = numbers[mark === "." ? "," : "."];
  return numbers[mark].fractions > 0 || (other.fractions > 0 && other.proofs > 0);
}

async function settleDoubts(surveys: readonly FileSurvey[], context: SurveyContext): Promise<void> {
  const { options } = context;
  const filled = new Set(
    surveys.flatMap(({ layout, columns }) => layout.names.filter((_, column) => columns[column].filled > 0)),
  );
  for (const [index, survey] of surveys.entries()) {
    const { names, header } = survey.layout;
    await survey.lookFurther((column) => {
      const [name, tally] = [names[column], survey.columns[column]];
      const given = options.types?.get(name) ?? (options.inferSchema === false ? "string" : undefined);
      if (given === "string" || tally.patterned.total > 0) return undefined;
      if (!filled.has(name) && tally.filled === 0)
        return index === 0 && !given && header?.cells[column] ? "empty" : undefined;
      const isDates = tally.stamps.total > tally.filled / 2;
      return isDates && !declaredOrder(name, options) && orderOf(context, name).wantsMore ? "order" : undefined;
    });
  }
}

async function surveyFiles(paths: readonly string[], context: SurveyContext): Promise<FileSurvey[]> {
  const surveys: FileSurvey[] = [];
  for (const path of paths) {
    const survey = await FileSurvey.of(await TextFile.open(path, context.options.encoding), context);
    if (survey) surveys.push(survey);
  }
  if (surveys.length === 0) {
    const skipped = context.options.skipRows
      ? ` after the ${context.options.skipRows} lines of the option skipRows`
      : "";
    const subject = paths.length > 1 ? `${paths[0]} and the other files are` : `${paths[0]} is`;
    throw new ErrantError(
      "BAD_FILE",
      `${subject} empty${skipped}: there is no header and no row. Check that the export worked.`,
    );
  }
  await settleDoubts(surveys, context);
  return surveys;
}

export async function inspectText(
  paths: readonly string[],
  options: TextOptions,
  signal?: AbortSignal,
): Promise<TextTable> {
  const sampleSize = Math.max(SAMPLE_SIZE >> 4, Math.min(SAMPLE_SIZE, (4 * SAMPLE_SIZE) / paths.length));
  const context: SurveyContext = { options, byPattern: patternParser(options), orders: new Map(), sampleSize, signal };
  const all = await surveyFiles(paths, context);
  const surveys = all.filter(hasRows);
  const first = surveys.at(0) ?? all[0];
  const real = new Set([...surveys.flatMap((survey) => namesOf(survey, new Set())), ...(options.types?.keys() ?? [])]);
  const names = namesOf(first, real);
  const sources = surveys.map((survey) => ({
    survey,
    positions: matchColumns(names, first, namesOf(survey, real), survey),
    marks: names.map((): DecimalMark | undefined => options.decimal),
    ofFile: markOfFile(survey),
  }));
  const isComplete = surveys.every((survey) => survey.isComplete);
  const kinds = givenKinds(names, options);
  // A file may have no rows because all its lines were set aside.
  const notes = all
    .filter((survey) => !hasRows(survey))
    .flatMap((survey) => notesOnFile(survey, options))
    .slice(0, MOST_NOTES);

  const columns = names.map((name, index): TextColumn => {
    const tallies: ColumnSurvey[] = sources.map(({ survey, positions }) => survey.columns[positions[index]]);
    const settleMarks = (): boolean => {
      for (const { survey, positions, marks, ofFile } of options.decimal ? [] : sources) {
        const { mark, note } = decideMark(survey, positions[index], ofFile);
        marks[index] = mark;
        if (note) notes.push(note);
      }
      return tallies.some((tally, file) => hasFractions(tally, sources[file].marks[index]));
    };
    const given = kinds[index];
    if (given === "double" || given === "long") settleMarks();
    const verdict = given ? { kind: given } : decideKind(name, tallies, isComplete, options, settleMarks);
    const { kind, looksWhole = false, codesBelow, note } = verdict;
    if (note) notes.push(note);
    const unit = kind === "double" || kind === "long" ? unitOf(tallies) : undefined;
    if (unit) notes.push(noteOnUnit(name, unit));
    const offset = kind === "timestamp" ? zoneOfName(name, tallies, options, notes) : undefined;
    const isDated = kind === "date" || kind === "timestamp";
    const byPattern = tallies.some((tally) => tally.patterned.total > 0) ? context.byPattern : undefined;
    const dateOrder = isDated && !byPattern ? decideOrder(name, first.file.path, context, notes) : "ymd";
    const isOrderOpen = !declaredOrder(name, options) && !orderOf(context, name).hasDates;
    return { name, kind, looksWhole, codesBelow, unit, offset, dateOrder, isOrderOpen, byPattern };
  });
  if (context.byPattern && !columns.some((column) => column.byPattern)) {
    notes.push("No column fits the option timestampFormat or dateFormat, so dates were detected without it.");
  }
  const table = withEpochColumn({ options, columns, sources, notes });
  const joined = findJoinedTime(table);
  return joined ? { ...table, joined, notes: [...table.notes, joined.note] } : table;
}
