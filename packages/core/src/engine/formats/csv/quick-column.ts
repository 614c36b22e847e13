// DuckDB is lenient in ways that lose data: it rounds 2.5 into an integer, and drops zones. So wherever it could
// disagree with text/convert.ts, these expressions fail the query, and the file is tidied instead.
import type { ColumnSurvey } from "../../../text/column-survey.ts";
import type { DecimalMark } from "../../../text/numbers.ts";
import { spanOfCounts } from "../../../text/numeric-times.ts";
import { patternInOrder } from "../../../text/stamps.ts";
import type { TextColumn } from "../../../text/table.ts";
import type { TextOptions } from "../../../text/text-options.ts";
import { strptimeFormats } from "../../sql/date-pattern.ts";
import { text } from "../../sql/quote.ts";
import { momentOf } from "./column-sql.ts";
import type { OddCells } from "./odd-cells.ts";

const MOST_PATTERNS = 4;
const SHORT_ISO = String.raw`\d{4}-\d\d?-\d\d?([ T]\d\d?(:\d\d){1,2})?`;
const ISO = /^yyyy-M-d(?:(?: |'T')H:mm(?::ss(?:\.S+)?(?:'Z')?)?)?$/;

/** One column of one file. */
export interface ColumnInFile {
  readonly column: TextColumn;
  readonly tally: ColumnSurvey;
  readonly mark: DecimalMark;
  /** SQL names for the cell as read, and for the result of `parse`. */
  readonly cell: string;
  readonly parsed: string;
  readonly isFirst: boolean;
  /** Whether every row of the file has been examined. */
  readonly isSure: boolean;
  /** Set once a search of the file has shown that DuckDB's reader will misread no number. */
  readonly trust: OddCells | undefined;
  /** Whether 1.234 could as well be whole. */
  readonly doubtsDots: boolean;
  readonly options: TextOptions;
  readonly zone: string | number;
}

export interface QuickColumn {
  /** What DuckDB's reader makes of the cell. */
  readonly type: "VARCHAR" | "DOUBLE" | "BIGINT" | "TIMESTAMP";
  readonly parse?: string;
  readonly value: string;
  /** True where `value` cannot be trusted. */
  readonly doubt?: string;
  /** True where the cell must be seen as text, which the reader has not kept. */
  readonly needsText?: string;
}

export function textList(items: readonly string[]): string {
  return [...new Set(items)].map(text).join(", ");
}

/** DuckDB's own list of words for null would apply to text as well, where "NA" may be Namibia. */
function holdsValue({ cell, tally }: ColumnInFile): string {
  return tally.missingWords.size > 0 ? `${cell} NOT IN (${textList([...tally.missingWords])})` : `${cell} IS NOT NULL`;
}

function textColumn({ cell, tally, isSure, trust, options }: ColumnInFile): QuickColumn | undefined {
  if (tally.hasPaddedNumbers) return undefined;
  // Only the tidy reader can tell spaces inside quotes from spaces around a value.
  const spaces = trust && !trust.hasTabs ? [" "] : [" ", "\t"];
  const hasSpace = (side: string): string => spaces.map((space) => `${side}(${cell}, '${space}')`).join(" OR ");
  const paddings = [
    // The comparison is much quicker than the functions, and spares most cells them.
    options.ignoreLeadingWhiteSpace !== false && `(${cell} < '!' AND (${hasSpace("prefix")}))`,
    options.ignoreTrailingWhiteSpace !== false && hasSpace("suffix"),
  ];
  return { type: "VARCHAR", value: cell, doubt: isSure ? undefined : paddings.filter(Boolean).join(" OR ") };
}

function booleanColumn(input: ColumnInFile): QuickColumn | undefined {
  const { cell, parsed, tally } = input;
  if (tally.booleans < tally.filled) return undefined;
  const parse = `CASE lower(${cell}) WHEN 'true' THEN true WHEN 'false' THEN false END`;
  return { type: "VARCHAR", parse, value: parsed, doubt: `${parsed} IS NULL AND ${holdsValue(input)}` };
}

/** Numbers that DuckDB's reader parses by itself, which is quickest. */
function nativeNumbers({ column: { looksWhole }, cell }: ColumnInFile, trust: OddCells): QuickColumn {
  // Integers parse faster, and a file of nothing else has no fraction to lose.
  if (looksWhole && !trust.hasNonIntegers && !trust.hasLongDigits) return { type: "BIGINT", value: cell };
  const value = trust.hasNaN ? `nullif(${cell}, 'NaN'::DOUBLE)` : cell;
  const needsText = looksWhole && trust.hasLongDigits ? `abs(${cell}) >= ${2 ** 53} AND isfinite(${cell})` : undefined;
  return { type: "DOUBLE", value, needsText };
}

/** Comparisons spare the pattern all cells but those that start with a space or a plus. */
function mayBeCode(cell: string): string {
  return `(${cell} >= '00' AND ${cell} < '0:') OR (${cell} < ',' AND regexp_matches(${cell}, '^\\s*(0\\d|\\+\\d{10})'))`;
}

function numbersAsText(input: ColumnInFile, type: "BIGINT" | "DOUBLE"): QuickColumn {
  const { column, mark, cell, parsed, isSure, doubtsDots } = input;
  const parse = `TRY_CAST(${mark === "," ? `translate(${cell}, ',.', '.,')` : cell} AS ${type})`;
  if (type === "BIGINT") {
    const isOdd = isSure ? `${parsed} IS NULL` : `${cell} IS DISTINCT FROM CAST(${parsed} AS VARCHAR)`;
    return { type: "VARCHAR", parse, value: parsed, doubt: `${isOdd} AND ${holdsValue(input)}` };
  }
  const doubts = [`((${parsed} IS NULL OR isnan(${parsed})) AND ${holdsValue(input)})`];
  if (column.looksWhole) doubts.push(`abs(${parsed}) BETWEEN ${2 ** 53} AND 1e308`);
  if (column.looksWhole) doubts.push(mayBeCode(cell));
  const signs = [
    ...(isSure || input.trust ? [] : ["_", "+-"]),
    ...(column.codesBelow === Infinity ? ["e", "E"] : []),
    ...(doubtsDots ? ["."] : []),
  ];
  doubts.push(...signs.map((sign) => `contains(${cell}, '${sign}')`));
  return { type: "VARCHAR", parse, value: `nullif(${parsed}, 'NaN'::DOUBLE)`, doubt: doubts.join(" OR ") };
}

function numberColumn(input: ColumnInFile): QuickColumn | undefined {
  const { column, tally, mark, cell, isSure, trust, options } = input;
  const type = column.kind === "long" ? "BIGINT" : "DOUBLE";
  const { wholes, fractions, fancy } = tally.numbers[mark];
  const fitting = tally.integers + (type === "DOUBLE" ? wholes + fractions : 0);
  if (fancy > 0 || fitting < tally.filled || (type === "BIGINT" && tally.exceedsLong)) return undefined;
  // A nullValue such as -9999 must match however it is padded.
  if (tally.hasPaddedNumbers && options.nullValue) return undefined;

  if (isSure && tally.missingWords.size === 0) return { type, value: cell };
  const readsItsWords = [...tally.missingWords].every((word) => /^[+-]?nan$/i.test(word));
  const mayHaveCodes = column.codesBelow === Infinity || (column.looksWhole && trust?.hasCodes);
  const isNative = trust && readsItsWords && type === "DOUBLE" && !mayHaveCodes;
  return isNative ? nativeNumbers(input, trust) : numbersAsText(input, type);
}

/** The strptime formats for the dates and times in the sample, if a few plain ones cover them all. */
function formatsOf({ column: { kind, byPattern, dateOrder }, tally }: ColumnInFile): string[] | undefined {
  const { patterns, dates, timestamps, times } = byPattern ? tally.patterned : tally.stamps;
  const seen = [...patterns];
  const fitting = kind === "time" ? times : dates + (kind === "date" ? 0 : timestamps);
  if (!seen.every((pattern) => pattern !== undefined) || seen.length > MOST_PATTERNS || fitting < tally.filled)
    return undefined;
  if (byPattern) return seen.flatMap(strptimeFormats);
  // With years of both lengths, the format for long ones would take the short ones too.
  if (new Set(seen.map((pattern) => pattern.replace(/[^123y]/g, ""))).size > 1) return undefined;
  // Many programs leave out a fraction of zero.
  const likely = [...seen, ...seen.map((pattern) => pattern.replace(/:ss(?![.,])/, ":ss.SSSSSS"))];
  return [...new Set(likely.flatMap((pattern) => strptimeFormats(patternInOrder(pattern, dateOrder))))];
}

/** A cast reads ISO times much faster than strptime does, but would ignore an offset. */
function isoMoment({ column, tally, cell, zone }: ColumnInFile): string | undefined {
  const isIso = [...tally.stamps.patterns].every((pattern) => ISO.test(pattern ?? ""));
  if (column.kind !== "timestamp" || column.byPattern || !isIso) return undefined;
  const clock = `TRY_CAST(${cell} AS TIMESTAMP)`;
  const zones = [`${cell} LIKE '%:%-%'`, `contains(${cell}, '+')`];
  if (zone !== "UTC") zones.push(`contains(${cell}, 'C')`, `contains(${cell}, 'c')`);
  // A cast also takes "epoch", and a time that was cut short.
  const isLocal = [
    `(strlen(${cell}) = 19 OR strlen(${cell}) > 20) AND NOT (${zones.join(" OR ")})`,
    `strlen(${cell}) = 16 AND ${cell} LIKE '%-%:__'`,
    `regexp_full_match(${cell}, '${SHORT_ISO}')`,
  ];
  const locals = isLocal.map((test) => `WHEN ${test} THEN ${momentOf(clock, zone)}`).join(" ");
  return `CASE WHEN suffix(${cell}, 'Z') THEN ${momentOf(clock, "UTC")} ${locals} END`;
}

function byFormats(formats: readonly string[], { column: { kind }, cell, zone }: ColumnInFile): string {
  const readings = formats.map((format) => {
    const read = `try_strptime(${cell}, ${text(format)})`;
    if (format.includes("%z")) return read;
    // A cast would round the nanoseconds.
    const clock = format.includes("%n") ? `make_timestamp(epoch_ns(${read}) // 1000)` : read;
    return kind === "timestamp" ? momentOf(clock, /(Z|UTC|GMT)$/i.test(format) ? "UTC" : zone) : clock;
  });
  return `coalesce(${[...readings, `NULL::${kind === "timestamp" ? "TIMESTAMPTZ" : "TIMESTAMP"}`].join(", ")})`;
}

function stampColumn(input: ColumnInFile): QuickColumn | undefined {
  const { column, cell, parsed } = input;
  const { kind } = column;
  const formats = formatsOf(input);
  if (!formats || (kind !== "timestamp" && formats.some((format) => format.includes("%z")))) return undefined;
  if (input.isFirst && input.trust?.startsWithStamps) return { type: "TIMESTAMP", value: momentOf(cell, input.zone) };
  const isWord = `${cell} NOT BETWEEN '0' AND ':' AND regexp_matches(${cell}, '(?i)epoch|infinity')`;
  const parse = isoMoment(input) ?? `CASE WHEN ${isWord} THEN NULL ELSE ${byFormats(formats, input)} END`;
  // Both take the 24 of a short year for the year 24.
  const doubt = `(${parsed} <= '0999-12-30' OR ${parsed} >= '10000-01-01' OR (${parsed} IS NULL AND ${holdsValue(input)}))`;
  const value = kind === "timestamp" ? parsed : `CAST(${parsed} AS ${kind === "date" ? "DATE" : "TIME"})`;
  return { type: "VARCHAR", parse, value, doubt };
}

function countColumn(input: ColumnInFile, perSecond: number): QuickColumn | undefined {
  const { tally, mark, cell, parsed, trust } = input;
  if (mark === "," && tally.integers < tally.filled) return undefined;
  const isNative =
    trust && !trust.hasNaN && mark === "." && tally.missingWords.size === 0 && tally.numbers["."].fancy === 0;
  const count = isNative ? cell : parsed;
  const value = `make_timestamptz(round(${count} * ${1e6 / perSecond})::BIGINT)`;
  const isInSpan = `${count} BETWEEN ${spanOfCounts(perSecond).join(" AND ")}`;
  if (isNative) return { type: "DOUBLE", value, doubt: `NOT (${isInSpan})` };
  const doubt = `(NOT coalesce(${isInSpan}, false) OR contains(${cell}, '_')) AND ${holdsValue(input)}`;
  return { type: "VARCHAR", parse: `TRY_CAST(${cell} AS DOUBLE)`, value, doubt };
}

/** Undefined if the sample has cells that only the tidy reader understands. */
export function quickColumn(input: ColumnInFile): QuickColumn | undefined {
  if (input.tally.needsTidying) return undefined;
  const { kind } = input.column;
  if (input.column.perSecond) return countColumn(input, input.column.perSecond);
  if (kind === "string") return textColumn(input);
  if (kind === "boolean") return booleanColumn(input);
  return kind === "long" || kind === "double" ? numberColumn(input) : stampColumn(input);
}
