// Has DuckDB read a clean file as it is. DuckDB is lenient in ways that lose data (it rounds 2.5 into an integer and
// drops zones), so wherever it could disagree with text/convert.ts, the query fails and the file is tidied instead.
import type { ColumnSurvey } from "../../../text/column-survey.ts";
import { TOTAL_WORDS } from "../../../text/row-filter.ts";
import { patternInOrder } from "../../../text/stamps.ts";
import type { TextColumn, TextSource, TextTable } from "../../../text/table.ts";
import { strptimeFormats } from "../../sql/date-pattern.ts";
import { fileList, text } from "../../sql/quote.ts";
import { columnTypes, momentOf, NO_GUESSING, outputName, type Select } from "./column-sql.ts";

export const NEEDS_TIDYING = "errant-csv-needs-tidying";
const GIVE_WAY = `error('${NEEDS_TIDYING}')`;

/** Every cell is compared with each of these, so rarer words are added only where the sample has them. */
const USUAL_MISSING = ["NaN", "nan", "NAN", "NA"];
const MOST_PATTERNS = 4;

interface QuickColumn {
  readonly type: "VARCHAR" | "DOUBLE" | "BIGINT";
  readonly value: string;
  /** A step before `value`, which knows the result by the name `parsed`. */
  readonly parse?: string;
}

const list = (items: readonly string[]): string => [...new Set(items)].map(text).join(", ");
const unless = (doubt: string, value: string): string => `CASE WHEN ${doubt} THEN ${GIVE_WAY} ELSE ${value} END`;

function stampColumn(
  cell: string,
  parsed: string,
  column: TextColumn,
  tally: ColumnSurvey,
  zone: string,
): QuickColumn | undefined {
  const { kind, byPattern, dateOrder } = column;
  const stamps = byPattern ? tally.patterned : tally.stamps;
  const seen = [...stamps.patterns];
  const fitting = kind === "time" ? stamps.times : stamps.dates + (kind === "date" ? 0 : stamps.timestamps);
  if (!seen.every((pattern) => pattern !== undefined) || seen.length > MOST_PATTERNS || fitting < tally.filled)
    return undefined;
  // With years of both lengths, the format for long ones would take the short ones too.
  if (!byPattern && new Set(seen.map((pattern) => pattern.includes("3yy"))).size > 1) return undefined;
  // Many programs leave out a fraction of zero.
  const patterns = byPattern
    ? seen
    : seen
        .flatMap((pattern) => [pattern, pattern.replace(/:ss(?![.,])/, ":ss.SSSSSS")])
        .map((pattern) => patternInOrder(pattern, dateOrder));
  const formats = [...new Set(patterns.flatMap(strptimeFormats))];
  if (kind !== "timestamp" && formats.some((format) => format.includes("%z"))) return undefined;

  const readings = formats.map((format) => {
    const read = `try_strptime(${cell}, ${text(format)})`;
    if (format.includes("%z")) return read;
    const clock = format.includes("%n")
      ? `make_timestamp(epoch_us(date_trunc('second', ${read})) + nanosecond(${read}) // 1000 % 1000000)`
      : read;
    return kind === "timestamp" ? momentOf(clock, /(Z|UTC|GMT)$/i.test(format) ? "UTC" : zone) : clock;
  });
  const parse =
    readings.length > 0
      ? `coalesce(${readings.join(", ")})`
      : `NULL::${kind === "timestamp" ? "TIMESTAMPTZ" : "TIMESTAMP"}`;
  // %Y takes the 24 of a short year for the year 24.
  const doubt = `${cell} IS NOT NULL AND NOT coalesce(${parsed} > '0999-12-30' AND ${parsed} < 'infinity', false)`;
  const value = kind === "timestamp" ? parsed : `CAST(${parsed} AS ${kind === "date" ? "DATE" : "TIME"})`;
  return { type: "VARCHAR", parse, value: unless(doubt, value) };
}

function numberColumn(cell: string, column: TextColumn, isSure: boolean): QuickColumn {
  const type = column.kind === "long" ? "BIGINT" : "DOUBLE";
  if (isSure || (type === "DOUBLE" && !column.looksWhole)) return { type, value: cell };
  if (type === "DOUBLE" && !column.mayBeIdentifier)
    return { type, value: unless(`abs(${cell}) > ${Number.MAX_SAFE_INTEGER}`, cell) };
  const number = `TRY_CAST(${cell} AS ${type})`;
  const doubt =
    type === "BIGINT"
      ? `${cell} IS DISTINCT FROM CAST(${number} AS VARCHAR)`
      : `${cell} IS NOT NULL AND (${number} IS NULL OR strlen(${cell}) > 15 AND abs(${number}) > ${Number.MAX_SAFE_INTEGER} OR (${cell} < '1' AND regexp_matches(${cell}, '^\\s*0\\d')))`;
  return { type: "VARCHAR", value: unless(doubt, number) };
}

function textColumn(cell: string, { options }: TextTable, isSure: boolean): QuickColumn {
  const value = `CASE WHEN ${cell} NOT IN (${list(["", ...(options.nullValue ?? [])])}) THEN ${cell} END`;
  const sides = [
    options.ignoreLeadingWhiteSpace !== false && "prefix",
    options.ignoreTrailingWhiteSpace !== false && "suffix",
  ];
  // Only the tidy reader can tell spaces inside quotes from spaces around a value.
  const padded = sides.flatMap((side) => (side && !isSure ? [`${side}(${cell}, ' ')`, `${side}(${cell}, '\t')`] : []));
  return { type: "VARCHAR", value: padded.length > 0 ? unless(padded.join(" OR "), value) : value };
}

function quickColumn(table: TextTable, source: TextSource, index: number, zone: string): QuickColumn | undefined {
  const column = table.columns[index];
  const { survey, positions, marks } = source;
  const tally = survey.columns[positions[index]];
  const cell = `c${positions[index]}`;
  if (tally.needsTidying) return undefined;
  switch (column.kind) {
    case "string":
      return tally.hasPaddedNumbers ? undefined : textColumn(cell, table, survey.isComplete);
    case "boolean": {
      const value = `CASE WHEN lower(${cell}) = 'true' THEN true WHEN lower(${cell}) = 'false' THEN false WHEN ${cell} IS NOT NULL THEN ${GIVE_WAY} END`;
      return tally.booleans === tally.filled ? { type: "VARCHAR", value } : undefined;
    }
    case "long":
    case "double": {
      const { wholes, fractions, fancy } = tally.numbers[marks[index]];
      const fitting = tally.integers + (column.kind === "double" ? wholes + fractions : 0);
      if (fancy > 0 || fitting < tally.filled || (column.kind === "long" && tally.exceedsLong)) return undefined;
      // "-9999" as nullValue must match however it is padded.
      if (tally.hasPaddedNumbers && table.options.nullValue) return undefined;
      return numberColumn(cell, column, survey.isComplete);
    }
    default:
      return stampColumn(cell, `p${index}`, column, tally, zone);
  }
}

/** A test for lines that read well enough as rows, but may be empty rows, repeats of the header, totals or comments. */
function clutterTest({ columns }: TextTable, { survey, positions }: TextSource): string {
  const isText = (position: number): boolean => columns[positions.indexOf(position)].kind === "string";
  const blanks = positions.map((position) => (isText(position) ? `c${position} = ''` : `c${position} IS NULL`));
  const tests = [`(${blanks.join(" AND ")})`];
  const { header, dialect, typed } = survey.layout;
  if (isText(0)) {
    const totals = TOTAL_WORDS.flatMap((word) => [
      word,
      word.toUpperCase(),
      word.replace(/\b./g, (first) => first.toUpperCase()),
    ]);
    const words = [
      ...(header?.cells[0] ? [header.cells[0], `\ufeff${header.cells[0]}`] : []),
      ...(typed.length > 0 ? totals : []),
    ];
    if (words.length > 0) tests.push(`list_contains([${list(words)}], c0)`);
    if (dialect.comment) tests.push(`prefix(c0, ${text(dialect.comment)})`);
  }
  return tests.join(" OR ");
}

function isPlainlyLaidOut({ columns, options }: TextTable, { survey }: TextSource): boolean {
  const { separator, quote, escape } = survey.layout.dialect;
  const isLenient = (options.mode ?? "FAILFAST") !== "FAILFAST";
  return (
    !survey.isIrregular &&
    survey.fewestCells >= columns.length &&
    survey.mostValues <= columns.length &&
    /^[\t\x1f!-[\]-~]$/.test(separator) && // eslint-disable-line no-control-regex
    /^["']?$/.test(quote) &&
    escape === quote &&
    options.nanValue === undefined &&
    // DuckDB refuses such words, and only the tidy reader counts bad rows.
    !options.nullValue?.some((word) => word.includes(separator) || (quote !== "" && word.includes(quote))) &&
    (survey.isComplete || !isLenient)
  );
}

/** Undefined if the sample shows that the file has to be tidied. */
export function quickSelect(table: TextTable, source: TextSource, zone: string): Select | undefined {
  if (!isPlainlyLaidOut(table, source)) return undefined;
  const { survey, positions, marks } = source;
  const quick = table.columns.map((_, index) => quickColumn(table, source, index, zone));
  if (!quick.every((column) => column !== undefined)) return undefined;

  const tallies = positions.map((position) => survey.columns[position]);
  const isText = (index: number): boolean => table.columns[index].kind === "string";
  const usedMarks = new Set(
    marks.filter((mark, index) => quick[index].type === "DOUBLE" && tallies[index].numbers[mark].fractions > 0),
  );
  const [mark = marks.find((_, index) => quick[index].type === "DOUBLE") ?? "."] = usedMarks;
  const { separator, quote } = survey.layout.dialect;
  if (usedMarks.size > 1 || mark === separator) return undefined;

  const missing = tallies.flatMap((tally, index) => (isText(index) ? [] : [...tally.missingWords]));
  if (missing.some((word) => word.includes(separator))) return undefined;
  const texts = positions.filter((_, index) => isText(index)).map((position) => `c${position}`);
  const types = positions.map((_, position) => [`c${position}`, quick[positions.indexOf(position)].type] as const);
  const settings = [
    NO_GUESSING,
    `skip = ${survey.layout.dataLine - 1}`,
    `delim = ${text(separator)}, quote = ${text(quote)}, escape = ${text(quote)}, decimal_separator = '${mark}'`,
    `nullstr = [${list(["", ...(survey.isComplete ? [] : USUAL_MISSING), ...missing, ...(table.options.nullValue ?? [])])}]`,
    ...(texts.length > 0 ? [`force_not_null = [${list(texts)}]`] : []),
    columnTypes(types),
  ].join(", ");
  // Since the test reads every column, a bad value is an error whichever columns a query selects.
  const where = survey.isComplete ? "" : ` WHERE ${unless(clutterTest(table, source), "true")}`;
  const parses = quick.map(({ parse }, index) => (parse ? `, ${parse} AS p${index}` : "")).join("");
  const values = quick.map(({ value }, index) => `${value} AS ${outputName(index)}`).join(", ");
  return (paths) => `SELECT ${values} FROM (SELECT *${parses} FROM read_csv(${fileList(paths)}, ${settings})${where})`;
}
