// Has DuckDB read a clean file as it is.
import { TOTAL_WORDS } from "../../../text/row-filter.ts";
import type { TextSource, TextTable } from "../../../text/table.ts";
import { fileList, text } from "../../sql/quote.ts";
import { columnTypes, momentOf, NO_GUESSING, outputName, USUAL_LINE_SIZE, type Select } from "./column-sql.ts";
import type { OddCells } from "./odd-cells.ts";
import { quickColumn, textList } from "./quick-column.ts";

/** The message of a query that met something which the sample did not show. */
export const NEEDS_TIDYING = "errant-csv-needs-tidying";

/** The message of a query that met a number whose spelling matters. */
export const NEEDS_TEXT = "errant-csv-needs-text";

/** Every check takes memory and planning time, which thousands of columns cannot afford. */
const MOST_CHECKED_COLUMNS = 500;

/**
 * DuckDB's threads wait while a buffer is read, so one of a quarter the usual size starts a query sooner. A line limit
 * of half of it makes each thread take a whole one, the usual amount. Smaller batches are copied again to fill a table.
 */
const BUFFERS = `buffer_size = ${4 * USUAL_LINE_SIZE}, max_line_size = ${2 * USUAL_LINE_SIZE}`;

function isPlainlyLaidOut({ columns, options }: TextTable, { survey }: TextSource): boolean {
  const { separator, quote, escape } = survey.layout.dialect;
  return (
    !survey.isIrregular &&
    survey.fewestCells >= columns.length &&
    survey.mostValues <= columns.length &&
    (survey.isComplete || columns.length <= MOST_CHECKED_COLUMNS) &&
    survey.longestRow * 4 < USUAL_LINE_SIZE &&
    separator.length === 1 &&
    separator < "\x7f" &&
    !" \\\0".includes(separator) &&
    /^["']?$/.test(quote) &&
    escape === quote &&
    options.nanValue === undefined &&
    // DuckDB refuses such words for null.
    !options.nullValue?.some((word) => word.includes(separator) || (quote !== "" && word.includes(quote))) &&
    // Only the tidy reader counts bad rows.
    (survey.isComplete || (options.mode ?? "FAILFAST") === "FAILFAST")
  );
}

/** A test for lines that read well enough as rows, but may be empty rows, repeats of the header, totals or comments. */
function clutterTest({ columns }: TextTable, { survey, positions }: TextSource): string {
  const tests = [`(${positions.map((position) => `c${position} IS NULL`).join(" AND ")})`];
  const { header, dialect, typed } = survey.layout;
  if (columns[positions.indexOf(0)].kind === "string") {
    const totals = TOTAL_WORDS.flatMap((word) => [
      word,
      word.toUpperCase(),
      word.replace(/\b./g, (first) => first.toUpperCase()),
    ]);
    const name = header?.cells[0];
    const words = [...(name ? [name, `\ufeff${name}`] : []), ...(typed.length > 0 ? totals : [])];
    if (words.length > 0) tests.push(`list_contains([${textList(words)}], c0)`);
    if (dialect.comment) tests.push(`prefix(c0, ${text(dialect.comment)})`);
  }
  return tests.join(" OR ");
}

/** Semicolons come from places with either decimal mark, so among whole numbers 1.234 could be whole too. */
export function doubtsDots({ columns }: TextTable, { survey, marks }: TextSource, index: number): boolean {
  return survey.layout.dialect.separator === ";" && marks[index] === undefined && columns[index].looksWhole;
}

/** Undefined if the sample shows that the file has to be tidied. */
export function quickSelect(table: TextTable, source: TextSource, zone: string, trust?: OddCells): Select | undefined {
  if (!isPlainlyLaidOut(table, source)) return undefined;
  const { columns, options, joined } = table;
  if (joined && joined.parts.map((part) => columns[part].kind).join() !== "date,time") return undefined;
  const { survey, positions } = source;
  const marks = source.marks.map((mark) => mark ?? ".");
  const tallies = positions.map((position) => survey.columns[position]);
  const quick = columns.map((column, index) => {
    const names = { cell: `c${positions[index]}`, parsed: `p${index}` };
    return quickColumn({
      column,
      tally: tallies[index],
      mark: marks[index],
      ...names,
      isFirst: positions[index] === 0,
      isSure: survey.isComplete,
      trust,
      doubtsDots: doubtsDots(table, source, index),
      options,
      zone: column.offset ?? zone,
    });
  });
  if (!quick.every((column) => column !== undefined)) return undefined;

  // DuckDB takes one decimal mark for the whole file.
  const [mark = ".", otherMark] = new Set(marks.filter((_, index) => quick[index].type === "DOUBLE"));
  const { separator, quote } = survey.layout.dialect;
  if (otherMark || mark === separator) return undefined;

  const settings = [
    NO_GUESSING,
    BUFFERS,
    `skip = ${survey.layout.dataLine - 1}`,
    `delim = ${text(separator)}, quote = ${text(quote)}, escape = ${text(quote)}, decimal_separator = '${mark}'`,
    `nullstr = [${textList(["", ...(options.nullValue ?? [])])}]`,
    columnTypes(positions.map((_, position) => [`c${position}`, quick[positions.indexOf(position)].type])),
  ].join(", ");
  const parses = quick.map(({ parse }, index) => (parse ? `, ${parse} AS p${index}` : "")).join("");
  const giveWay = (reason: string): string =>
    `error(${text(`${reason}: file = ${table.sources[0].survey.file.path}`)})`;
  const unless = (doubt: string | undefined, value: string): string =>
    doubt ? `CASE WHEN ${doubt} THEN ${giveWay(NEEDS_TIDYING)} ELSE ${value} END` : value;
  // Each value carries its own check, since DuckDB may run the user's filters before the one below.
  const values = quick.map(({ doubt, value }) => unless(doubt, value));
  if (joined) values.push(momentOf(`(${joined.parts.map((part) => values[part]).join(" + ")})`, joined.offset ?? zone));
  // Lines that are no rows must be noticed whichever columns a query selects.
  const clutter = [clutterTest(table, source), quick[positions.indexOf(0)].doubt ?? "false"].join(" OR ");
  // One test of the whole row costs far less than a choice for each value.
  const needsText = quick.flatMap((column) => (column.needsText ? [column.needsText] : [])).join(" OR ");
  const isRow = needsText ? `CASE WHEN ${needsText} THEN ${giveWay(NEEDS_TEXT)} ELSE true END` : "true";
  const test = survey.isComplete || trust?.startsWithStamps ? isRow : unless(clutter, isRow);
  const where = test === "true" ? "" : ` WHERE ${test}`;
  const outputs = values.map((value, index) => `${value} AS ${outputName(index)}`).join(", ");
  return (paths) => `SELECT ${outputs} FROM (SELECT *${parses} FROM read_csv(${fileList(paths)}, ${settings}))${where}`;
}
