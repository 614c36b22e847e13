import { DataType } from "apache-arrow";
import { BOOLEAN, INT, isList, listOf, STRING } from "../../../arrow/types.ts";
import { ErrantError } from "../../../errors.ts";
import { text } from "../quote.ts";
import type { Term } from "../term.ts";
import { asLong, asText } from "./arguments.ts";
import type { CallSite, SqlFunction } from "./function.ts";

function ofTexts(type: DataType, compute: (...values: string[]) => string): SqlFunction {
  return (args, site) => ({ sql: compute(...args.map((term) => asText(term, site))), type });
}

function badPattern(pattern: string, problem: string, site: CallSite): never {
  throw new ErrantError("INVALID_ARGUMENT", `${site.subject}: the pattern ${JSON.stringify(pattern)} ${problem}.`);
}

/** A regular expression as SQL, once it is known to be valid and to have that many groups. */
async function regex({ constant }: Term, groups: number, site: CallSite): Promise<string> {
  const pattern = constant as string;
  await site.check(`regexp_matches('', ${text(pattern)})`, (reason) =>
    badPattern(
      pattern,
      `cannot be read: ${reason}. Patterns follow RE2, which has no lookaround or backreferences`,
      site,
    ),
  );
  const withoutPlainParts = pattern.replace(/\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/gs, "_");
  if ((withoutPlainParts.match(/\((?!\?)|\(\?P?</g) ?? []).length < groups) {
    badPattern(
      pattern,
      `has no group ${groups}. Put a part of it in brackets, or use group 0 for the whole match`,
      site,
    );
  }
  return text(pattern);
}

const substring: SqlFunction = ([term, position, count], site) => {
  const [value, from, most] = [asText(term, site), asLong(position, site), asLong(count, site)];
  const start = `CASE WHEN ${from} < 0 THEN length(${value}) + ${from} WHEN ${from} = 0 THEN 0 ELSE ${from} - 1 END`;
  // What lies before the first character still counts against the length.
  const piece = `substring(${value}, greatest(${start}, 0) + 1, least(greatest(${most} + least(${start}, 0), 0), ${2 ** 31}))`;
  return { sql: `CASE WHEN ${from} + ${most} IS NOT NULL THEN ${piece} END`, type: STRING };
};

const split: SqlFunction = async ([term, pattern, most], site) => {
  const [value, separator, limit] = [asText(term, site), await regex(pattern, 0, site), most.constant as number];
  const pieces = `string_split_regex(${value}, ${separator})`;
  if (limit <= 0) return { sql: pieces, type: listOf(STRING) };
  const head = (list: string): string => `list_slice(${list}, 1, ${limit - 1})`;
  const used = `list_concat(${head(pieces)}, ${head(`regexp_extract_all(${value}, ${separator})`)})`;
  const rest = `substring(${value}, length(coalesce(list_aggregate(${used}, 'string_agg', ''), '')) + 1)`;
  const sql = `CASE WHEN len(${pieces}) > ${limit} THEN list_append(${head(pieces)}, ${rest}) ELSE ${pieces} END`;
  return { sql, type: listOf(STRING) };
};

const regexpReplace: SqlFunction = async ([term, pattern, replacement], site) => {
  let groups = 0;
  // From Java's notation to RE2's.
  const rewrite = (replacement.constant as string).replace(/\\(.?)|\$(\d)/gs, (_, plain?: string, group?: string) => {
    if (group === undefined) return plain === "\\" || !plain ? "\\\\" : plain;
    groups = Math.max(groups, Number(group));
    return `\\${group}`;
  });
  const sql = `regexp_replace(${asText(term, site)}, ${await regex(pattern, groups, site)}, ${text(rewrite)}, 'g')`;
  return { sql, type: STRING };
};

export const TEXT: Record<string, SqlFunction> = {
  lower: ofTexts(STRING, (value) => `lower(${value})`),
  upper: ofTexts(STRING, (value) => `upper(replace(${value}, 'ß', 'SS'))`),
  trim: ofTexts(STRING, (value) => `trim(${value}, ' ')`),
  ltrim: ofTexts(STRING, (value) => `ltrim(${value}, ' ')`),
  rtrim: ofTexts(STRING, (value) => `rtrim(${value}, ' ')`),
  contains: ofTexts(BOOLEAN, (value, part) => `contains(${value}, ${part})`),
  startsWith: ofTexts(BOOLEAN, (value, part) => `starts_with(${value}, ${part})`),
  endsWith: ofTexts(BOOLEAN, (value, part) => `ends_with(${value}, ${part})`),
  like: ofTexts(BOOLEAN, (value, pattern) => `(${value} LIKE ${pattern} ESCAPE '\\')`),
  length: ([term], site) => {
    const length = DataType.isBinary(term.type) ? `octet_length(${term.sql})` : `length(${asText(term, site)})`;
    return { sql: `CAST(${length} AS INTEGER)`, type: INT };
  },
  concat: (args, site) => {
    const joined = (parts: readonly Term[]): string => `(${parts.map((term) => term.sql).join(" || ") || "''"})`;
    if (args.some(({ type }) => isList(type))) return { sql: joined(args) };
    return { sql: `CAST(${joined(args.map((term) => site.cast(term, STRING)))} AS VARCHAR)`, type: STRING };
  },
  concatWs: ([separator, ...args], site) => {
    // Plain values need no lists built for them.
    if (args.length > 0 && !args.some(({ type }) => isList(type)))
      return { sql: `concat_ws(${separator.sql}, ${args.map((term) => asText(term, site)).join(", ")})`, type: STRING };
    const lists = args.map((term) =>
      isList(term.type) ? site.cast(term, listOf(STRING)).sql : `[${asText(term, site)}]`,
    );
    const parts = `flatten(CAST([${lists.join(", ")}] AS VARCHAR[][]))`;
    return { sql: `coalesce(list_aggregate(${parts}, 'string_agg', ${separator.sql}), '')`, type: STRING };
  },
  substring,
  split,
  rlike: async ([term, pattern], site) => ({
    sql: `regexp_matches(${asText(term, site)}, ${await regex(pattern, 0, site)})`,
    type: BOOLEAN,
  }),
  regexpExtract: async ([term, pattern, { constant }], site) => ({
    sql: `regexp_extract(${asText(term, site)}, ${await regex(pattern, Number(constant), site)}, ${Number(constant)})`,
    type: STRING,
  }),
  regexpReplace,
};
