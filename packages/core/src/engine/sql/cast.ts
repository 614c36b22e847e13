// Casts by Spark's rules, where DuckDB's differ: it rounds to whole numbers, and reads "2.5" and "1_0" as such.
import { DataType } from "apache-arrow";
import * as types from "../../arrow/types.ts";
import { isList, isNested, isNumeric, isTemporal, typeName } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import { sqlType } from "../vectors/types.ts";
import { raise } from "./quote.ts";
import type { Term } from "./term.ts";
import { clockOf, hasZone, instantOf } from "./time.ts";

export interface CastRules {
  readonly timeZone: string;
  /** Whether a value that does not convert becomes null, and not an error. */
  readonly lenient?: boolean;
  /** Who asked for the cast, for messages. */
  readonly subject: string;
}

/** A double that was a whole number in its source, printed as one again. */
export function wholeNumberText(sql: string, otherwise = `CAST(${sql} AS VARCHAR)`): string {
  const isWhole = `${sql} = trunc(${sql}) AND abs(${sql}) < 1e18`;
  return `CASE WHEN ${isWhole} THEN CAST(CAST(${sql} AS BIGINT) AS VARCHAR) ELSE ${otherwise} END`;
}

function isCastable(from: DataType, to: DataType): boolean {
  const isQuantity = (type: DataType): boolean => isNumeric(type) || DataType.isBool(type);
  if (DataType.isUtf8(to) || from.typeId === to.typeId || (isList(from) && isList(to))) return true;
  if (isNested(from) || isNested(to)) return DataType.isUtf8(from) && isList(to);
  if (DataType.isUtf8(from) || (isQuantity(from) && isQuantity(to))) return true;
  if (DataType.isTimestamp(from)) return isNumeric(to) || isTemporal(to) || DataType.isTime(to);
  return DataType.isTimestamp(to) && (isNumeric(from) || DataType.isDate(from));
}

/** SQL for a conversion that cannot fail, if this is one. */
function certainCast(term: Term, to: DataType, zone: string): string | undefined {
  const { sql, type: from } = term;
  // A term without a type is null, unless it fails.
  if (DataType.isNull(from)) return `CAST(${sql} AS ${sqlType(to)})`;
  if (DataType.isFixedSizeList(to) && typeName(from) !== typeName(to)) return undefined;
  if (sqlType(from) === sqlType(to)) return sql;
  if (DataType.isInt(from) && DataType.isInt(to) && to.isSigned && to.bitWidth > from.bitWidth)
    return `CAST(${sql} AS ${sqlType(to)})`;
  if (DataType.isUtf8(to)) {
    if (DataType.isBinary(from)) return undefined;
    if (types.looksWhole(types.field("", from, term.metadata))) return wholeNumberText(sql);
    return `CAST(${DataType.isTimestamp(from) ? clockOf(term, zone) : sql} AS VARCHAR)`;
  }
  if (isTemporal(from) && typeName(to) === "timestamp") return instantOf(term, zone);
  if (isTemporal(from) && !isNumeric(to)) return `CAST(${clockOf(term, zone)} AS ${sqlType(to)})`;
  return typeName(to) === "double" && (isNumeric(from) || DataType.isBool(from)) ? `CAST(${sql} AS DOUBLE)` : undefined;
}

/** DuckDB would read "epoch", take "01-02-03" for the year 1, and refuse a zone that follows the minutes. */
function timeFromText(sql: string, to: DataType, zone: string): string {
  const withSeconds = `regexp_replace(${sql}, '([T ]\\d\\d:\\d\\d)(\\s*[A-Z+-])', '\\1:00\\2')`;
  const zoned = `WHEN regexp_matches(${sql}, ':[\\d.]+\\s*[A-Za-z+-]') THEN TRY_CAST(${withSeconds} AS ${sqlType(to)})`;
  // Text without a zone goes its own way, or it would take the last zone that an earlier row named.
  const local = hasZone(to)
    ? instantOf({ sql: `TRY_CAST(${sql} AS TIMESTAMP)`, type: types.TIMESTAMP_NTZ }, zone)
    : `TRY_CAST(${sql} AS ${sqlType(to)})`;
  return `CASE WHEN NOT regexp_matches(${sql}, '^\\s*-?\\d{4}') THEN NULL ${zoned} ELSE ${local} END`;
}

/** SQL that gives null for a value that does not convert. */
function attemptedCast(term: Term, to: DataType, zone: string): string {
  const { sql, type: from } = term;
  const attempt = (value: string): string => `TRY_CAST(${value} AS ${sqlType(to)})`;
  if (DataType.isFixedSizeList(to)) return `CASE WHEN len(${attempt(sql)}) = ${to.listSize} THEN ${attempt(sql)} END`;
  if (DataType.isUtf8(from)) {
    if (DataType.isBinary(to)) return `encode(${sql})`;
    if (DataType.isInt(to)) return `CASE WHEN regexp_full_match(${sql}, '\\s*[+-]?\\d+\\s*') THEN ${attempt(sql)} END`;
    if (isNumeric(to)) return `CASE WHEN NOT contains(${sql}, '_') THEN ${attempt(sql)} END`;
    if (isTemporal(to)) return timeFromText(sql, to, zone);
    return attempt(`trim(${sql})`);
  }
  if (DataType.isBinary(from)) return `decode(${sql}, 'replace')`;
  if (DataType.isTimestamp(from)) {
    const seconds = `(epoch_us(${instantOf(term, zone)}) / 1e6)`;
    return attempt(DataType.isInt(to) ? `floor(${seconds})` : seconds);
  }
  if (DataType.isTimestamp(to)) {
    const instant = `CASE WHEN abs(CAST(${sql} AS DOUBLE)) < 9e12 THEN make_timestamptz(CAST(CAST(${sql} AS DOUBLE) * 1e6 AS BIGINT)) END`;
    return attempt(instant);
  }
  return attempt(DataType.isInt(to) && (DataType.isFloat(from) || DataType.isDecimal(from)) ? `trunc(${sql})` : sql);
}

export function cast(term: Term, to: DataType, { timeZone, lenient, subject }: CastRules): Term {
  const { label } = term;
  if (!DataType.isNull(term.type) && !isCastable(term.type, to)) {
    const problem = `"${label}" is of type ${typeName(term.type)}, which cannot become ${typeName(to)}`;
    throw new ErrantError("WRONG_TYPE", `${subject}: ${problem}. Choose another column or type.`);
  }
  if (!DataType.isNull(term.type) && typeName(term.type) === typeName(to) && sqlType(term.type) === sqlType(to))
    return term;
  const certain = certainCast(term, to, timeZone);
  if (certain !== undefined) return { sql: certain, type: to, label };
  const attempt = attemptedCast(term, to, timeZone);
  if (lenient) return { sql: attempt, type: to, label };
  const isConstant = term.constant !== undefined;
  const problem = `is not a valid ${typeName(to)}. Correct it${isConstant ? "" : ", or use tryCast to turn such values into null"}.`;
  const failure = isConstant
    ? raise("BAD_VALUE", `${subject}: ${label} ${problem}`)
    : raise("BAD_VALUE", `${subject}: column "${label}" holds "`, term, `", which ${problem}`);
  return { sql: `coalesce(${attempt}, CASE WHEN ${term.sql} IS NOT NULL THEN ${failure} END)`, type: to, label };
}
