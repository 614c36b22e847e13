// Hive's layout, as Spark writes it: a folder such as machine=a holds the rows with that value.
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { unescape } from "node:querystring";
import { type DataType, Schema } from "apache-arrow";
import { namesOf, requireColumn } from "../../arrow/schema.ts";
import { DATE, DOUBLE, field, isNested, LONG, STRING, TIMESTAMP, typeOf } from "../../arrow/types.ts";
import { checkArgument, ErrantError } from "../../errors.ts";
import { fieldsIn, subquery } from "../relation.ts";
import { cast } from "../sql/cast.ts";
import { identifier, text } from "../sql/quote.ts";
import type { Term } from "../sql/term.ts";
import { numbered } from "../sql/layers.ts";
import { sqlType } from "../vectors/types.ts";
import type { OpenedFiles } from "./format.ts";
import { copyTo, type WriteJob } from "./writing.ts";

const NO_VALUE = "__HIVE_DEFAULT_PARTITION__";

/** Leading zeros and digits that a number would lose keep a key as text. */
const KEY_TYPES: readonly (readonly [RegExp, DataType])[] = [
  [/^-?(0|[1-9]\d{0,17})$/, LONG],
  [/^-?(0|[1-9]\d{0,14})(\.\d+)?$/, DOUBLE],
  [/^\d{4}-(0[1-9]|1[0-2])-[0-3]\d$/, DATE],
  [/^\d{4}-(0[1-9]|1[0-2])-[0-3]\d \d\d:\d\d:\d\d(\.\d+)?$/, TIMESTAMP],
];

export async function copyPartitioned(
  job: WriteJob,
  partitionBy: readonly string[],
  settings: readonly string[],
): Promise<number> {
  const { relation, path, run } = job;
  const schema = new Schema(fieldsIn(relation));
  const keys = partitionBy.map((name) => requireColumn(schema, name, "partitionBy"));
  const names = namesOf(keys);
  const arePlain = new Set(names).size === names.length && !keys.map(typeOf).some(isNested);
  const isPossible = arePlain && keys.length > 0 && keys.length < schema.fields.length;
  checkArgument(isPossible, "partitionBy", "some columns of plain values, each once, but not all columns", partitionBy);
  const convert = (term: Term): string => {
    if (!names.includes(term.label)) return term.sql;
    return `coalesce(nullif(${cast(term, STRING, { timeZone: run.timeZone, subject: "partitionBy" }).sql}, ''), '${NO_VALUE}')`;
  };
  // Numbering the rows keeps the writing on one thread, and so in order.
  const inOrder = subquery(relation, (list, from) => `SELECT ${list} FROM ${numbered(from)} WHERE errant_row > 0`);
  const prefix = `part-${randomUUID()}`;
  const layout = [`PARTITION_BY (${names.map(identifier).join(", ")})`, `FILENAME_PATTERN '${prefix}-{i}'`];
  const rows = await copyTo({ ...job, relation: inOrder }, [...settings, ...layout], convert);
  // With no rows there is no partition, so one empty file keeps the columns.
  const empty = subquery(relation, (list, from) => `SELECT ${list} FROM ${from} LIMIT 0`);
  if (rows === 0)
    await copyTo({ ...job, relation: empty, path: join(path, `${prefix}.parquet`), partitionBy: undefined }, settings);
  return rows;
}

/** The key=value folders above a file, up to the one that the user named. */
function keysOf(name: string, locations: readonly string[]): Map<string, string> {
  // A web address escapes the escapes in a folder's name once more.
  const foldersOf = (path: string): string[] =>
    path.split(/[/\\]/).map((part) => (/^https?:/.test(path) ? unescape(part) : part));
  const named = new Set(locations.flatMap(foldersOf));
  const folders = foldersOf(name).slice(0, -1);
  const below = folders.slice(folders.findLastIndex((folder) => named.has(folder) || !/^[^=]+=/.test(folder)) + 1);
  return new Map(below.map((folder) => folder.split(/=(.*)/s, 2).map((part) => unescape(part)) as [string, string]));
}

/** Adds the columns that Parquet files keep in their folders' names. */
export function withPartitionColumns(
  opened: OpenedFiles,
  names: readonly string[],
  locations: readonly string[],
): OpenedFiles {
  const keysByFile = names.map((name) => keysOf(name, locations));
  const stored = new Set(namesOf(opened.fields));
  const keys = [...new Set(keysByFile.flatMap((found) => [...found.keys()]))].filter((key) => !stored.has(key));
  if (keys.length === 0) return opened;
  if (namesOf(opened.fields).some((name) => name.toLowerCase() === "file_index")) {
    throw new ErrantError(
      "UNSUPPORTED",
      `Partitioned files such as ${names[0]} cannot have a column "file_index". Read each partition alone.`,
    );
  }
  const columns = keys.map((key) => {
    const values = keysByFile.map((found) => found.get(key) ?? NO_VALUE);
    const given = values.filter((value) => value !== NO_VALUE);
    const [, type = STRING] =
      KEY_TYPES.find(([pattern]) => given.length > 0 && given.every((value) => pattern.test(value))) ?? [];
    const list = values.map((value) => (value === NO_VALUE ? "NULL" : text(value))).join(", ");
    return { field: field(key, type), sql: `CAST([${list}] AS ${sqlType(type)}[])[file_index::BIGINT + 1]` };
  });
  return {
    ...opened,
    fields: [...opened.fields, ...columns.map((column) => column.field)],
    async scan(context) {
      const scan = await opened.scan(context);
      return { ...scan, columns: [...scan.columns, ...columns.map((column) => column.sql)] };
    },
  };
}
