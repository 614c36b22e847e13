// Spark's SQL in DuckDB's. The two read much of the same text differently, so what is not known to agree is refused.
import { type Part, partsOf, untranslatable, wordOf } from "./sql-tokens.ts";

const wordsIn = (text: string): Set<string> => new Set(text.toUpperCase().split(/\s+/));

/** Keywords that a bracket may follow. */
const KEYWORDS = wordsIn(`all and as between by case distinct else except exists from having in intersect join like not
  on or over select then union using when where`);

const SAME_FUNCTIONS = wordsIn(`abs atan avg ceil ceiling coalesce cos count day dense_rank exp floor greatest hour if
  ifnull lag lead least length lower max mean min minute month nullif pow power rank row_number sin sqrt stddev
  stddev_pop stddev_samp sum tan upper var_pop var_samp variance year`);

const SAME_TYPES = wordsIn("boolean date double float string");
const WHOLE_TYPES = wordsIn("int integer smallint tinyint");
const ENDS_SORT_KEYS = wordsIn("limit offset range rows");

/** Spark gives null for the logarithm of 0 or less. */
const logarithm = (name: string) => (value: string) => `${name}(nullif(greatest(${value}, 0), 0))`;

const OF_ONE_ARGUMENT = new Map<string, (value: string) => string>([
  ["ISNAN", (value) => `coalesce(isnan(${value}), false)`],
  ["ISNOTNULL", (value) => `((${value}) IS NOT NULL)`],
  ["ISNULL", (value) => `((${value}) IS NULL)`],
  ["LN", logarithm("ln")],
  ["LOG", logarithm("ln")],
  ["LOG10", logarithm("log10")],
  ["LOG2", logarithm("log2")],
  ["ROUND", (value) => `round(${value})`],
  ["TRIM", (value) => `trim(${value}, ' ')`],
]);

function splitAtCommas(parts: readonly Part[]): Part[][] {
  const items: Part[][] = [[]];
  for (const part of parts) {
    if (part === ",") items.push([]);
    else items[items.length - 1].push(part);
  }
  return items;
}

/** Spark cuts a fraction off, where DuckDB would round it. */
function cast(parts: readonly Part[]): string {
  const type = wordOf(parts.at(-2)) === "AS" ? wordOf(parts.at(-1)) : "a type with a size";
  const value = translated(parts.slice(0, -2));
  if (SAME_TYPES.has(type)) return `CAST(${value} AS ${type})`;
  if (WHOLE_TYPES.has(type)) return `CAST(trunc(CAST(${value} AS DOUBLE)) AS ${type})`;
  throw untranslatable(`a cast to ${type}`);
}

function call(name: string, parts: readonly Part[]): string {
  const word = wordOf(name);
  if (word === "CAST") return cast(parts);
  if (SAME_FUNCTIONS.has(word)) return `${name}(${translated(parts)})`;
  const values = splitAtCommas(parts).map(translated);
  if (word === "NVL") return `coalesce(${values.join(", ")})`;
  // DuckDB's concat would pass over a null.
  if (word === "CONCAT") return `(${values.map((value) => `(${value})`).join(" || ")})`;
  const rewrite = OF_ONE_ARGUMENT.get(word);
  if (rewrite && values.length === 1) return rewrite(values[0]);
  throw untranslatable(`the function ${name}${rewrite ? ` with ${values.length} arguments` : ""}`);
}

/** Where the operand that begins at `start` ends. */
function operandEnd(parts: readonly Part[], start: number): number {
  let end = start;
  while (parts[end] === "-" || parts[end] === "+") end++;
  if (wordOf(parts[end]) === "CASE") throw untranslatable("a CASE without brackets as a divisor");
  end += typeof parts[end] === "string" && Array.isArray(parts[end + 1]) ? 2 : 1;
  while (parts[end] === "." || wordOf(parts[end]) === "OVER") end += 2;
  return end;
}

/** Spark puts nulls first in a rising order. */
function sortKey(parts: readonly Part[]): string {
  const isSettled = parts.some((part) => ["DESC", "NULLS"].includes(wordOf(part)));
  return `${translated(parts)}${isSettled ? "" : " NULLS FIRST"}`;
}

function sortKeysEnd(parts: readonly Part[], start: number): number {
  const end = parts.findIndex((part, index) => index > start && ENDS_SORT_KEYS.has(wordOf(part)));
  return end < 0 ? parts.length : end;
}

/** The text for the piece that begins at `at`, and where the next one begins. */
function pieceAt(parts: readonly Part[], at: number): [text: string, end: number] {
  const [part, next] = [parts[at], parts[at + 1]];
  if (Array.isArray(part)) return [`(${translated(part)})`, at + 1];
  if (part === "/" || part === "%") {
    // Dividing by 0 gives null in Spark, or fails, and never an infinity.
    const end = operandEnd(parts, at + 1);
    return [`${part} nullif(${translated(parts.slice(at + 1, end))}, 0)`, end];
  }
  if (wordOf(part) === "ORDER" && wordOf(next) === "BY") {
    const end = sortKeysEnd(parts, at + 2);
    return [
      `ORDER BY ${splitAtCommas(parts.slice(at + 2, end))
        .map(sortKey)
        .join(", ")}`,
      end,
    ];
  }
  const isCall = Array.isArray(next) && /^[\w"]/.test(part) && !KEYWORDS.has(wordOf(part));
  return isCall ? [call(part, next), at + 2] : [part, at + 1];
}

function translated(parts: readonly Part[]): string {
  let text = "";
  for (let at = 0; at < parts.length;) {
    const [piece, end] = pieceAt(parts, at);
    const isJoined = at === 0 || piece === "," || piece === "." || parts[at - 1] === ".";
    text += isJoined ? piece : ` ${piece}`;
    at = end;
  }
  return text;
}

export function fromSparkSql(statement: string): string {
  return translated(partsOf(statement));
}
