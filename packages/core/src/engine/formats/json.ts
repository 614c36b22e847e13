import { DataType, type Field } from "apache-arrow";
import { MAX_NESTING } from "../../arrow/infer.ts";
import { field, isTemporal, toType, typeName, typeOf } from "../../arrow/types.ts";
import { describeValue, ErrantError } from "../../errors.ts";
import { option, readOptions } from "../../options.ts";
import { QueryFailure } from "../database.ts";
import { plainReason } from "../failures.ts";
import { fileList, identifier, raise, text } from "../sql/quote.ts";
import type { Term } from "../sql/term.ts";
import { sqlType } from "../vectors/types.ts";
import type { OpenContext, OpenFiles } from "./format.ts";
import { compressionOf, copyTo, TEXT_OPTIONS, timeText, type WriteJob, type WriteResult } from "./writing.ts";

// Spark needs multiLine for a file that is one array. Here that is detected.
const READ_OPTIONS = { multiLine: option.boolean };

// The whole file is inspected, as in Spark: from a sample, DuckDB would round a late 2.5 and drop a late key.
const DETECTION = `sample_size = -1, maximum_sample_files = -1, map_inference_threshold = -1,
  field_appearance_threshold = 0, dateformat = 'iso', timestampformat = 'iso', records = true, hive_partitioning = false`;

const ISO_DATE = String.raw`\d{4}-\d\d-\d\d`;
const ISO_TIME = String.raw`${ISO_DATE}[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?`;

interface JsonColumn {
  readonly field: Field;
  /** The type to parse it as, and the SQL that then makes it the field's. */
  readonly parsed: string;
  readonly sql: string;
}

function unreadable(paths: readonly string[], message: string): ErrantError {
  // Far past our own limit, DuckDB gives up on the type before it can be checked.
  if (/Max expression depth|memory exhausted at/.test(message))
    return new ErrantError("LIMIT_EXCEEDED", `${paths[0]} is nested more than ${MAX_NESTING} deep. Flatten it first.`);
  if (message.includes("maximum_object_size")) {
    const problem = `${paths.find((path) => message.includes(path)) ?? paths[0]} holds a JSON object of over 16MB, or one that never ends`;
    return new ErrantError("LIMIT_EXCEEDED", `${problem}. Write one object for each row.`);
  }
  const advice = "It must hold one JSON object a line, or one array of objects. Repair it, or export it again.";
  const reason = plainReason(message).replace(/\.? Try .*/, "");
  return new ErrantError(
    "BAD_FILE",
    `Cannot read ${paths.find((path) => message.includes(path)) ?? paths[0]} as JSON: ${reason}. ${advice}`,
  );
}

function reader(files: string, types: string): string {
  return `read_json(${files}, columns = {${types}}, format = 'auto', records = true, hive_partitioning = false)`;
}

function checkedCast(name: string, value: string, type: DataType): string {
  if (DataType.isUtf8(type)) return value;
  const problem = `", which is not a valid ${typeName(type)}. Correct it, or make it null.`;
  const failure = raise("BAD_VALUE", `Column "${name}" holds "`, { sql: value }, problem);
  return `coalesce(TRY_CAST(${value} AS ${sqlType(type)}), CASE WHEN ${value} IS NOT NULL THEN ${failure} END)`;
}

/** DuckDB's own guess would drop a time's offset, and make text of a numeric column with one stray word. */
async function looseColumns(names: readonly string[], files: string, context: OpenContext): Promise<JsonColumn[]> {
  if (names.length === 0) return [];
  const valueOf = (name: string): string => `json_extract_string(${identifier(name)}, '$')`;
  const kinds = names.map((name, index) => {
    const value = valueOf(name);
    const all = (pattern: string, type: string): string =>
      `bool_and(regexp_full_match(${value}, '${pattern}') AND TRY_CAST(${value} AS ${type}) IS NOT NULL) FILTER (${value} IS NOT NULL)`;
    const hasNumbers = `bool_or(json_type(${identifier(name)}) IN ('DOUBLE', 'BIGINT', 'UBIGINT'))`;
    return `CASE WHEN ${hasNumbers} AND count(TRY_CAST(${value} AS DOUBLE)) * 2 > count(${value}) THEN 'double'
      WHEN ${all(ISO_DATE, "DATE")} THEN 'date' WHEN ${all(ISO_TIME, "TIMESTAMP")} THEN 'timestamp' ELSE 'string' END AS k${index}`;
  });
  const types = names.map((name) => `${text(name)}: 'JSON'`).join(", ");
  const [found] = await context.rows(`SELECT ${kinds.join(", ")} FROM ${reader(files, types)}`);
  return names.map((name, index) => {
    const type = toType(found[`k${index}`] as string);
    return { field: field(name, type), parsed: "JSON", sql: checkedCast(name, valueOf(name), type) };
  });
}

async function detectColumns(files: string, context: OpenContext): Promise<JsonColumn[]> {
  const described = await context.rows(`DESCRIBE FROM read_json(${files}, ${DETECTION})`);
  const found = described.map((row) => ({ name: row.column_name as string, parsed: row.column_type as string }));
  const isLoose = (parsed: string): boolean => /^(JSON|VARCHAR|UUID|DATE|TIME[A-Z ]*)$/.test(parsed);
  const looseNames = found.filter(({ parsed }) => isLoose(parsed)).map(({ name }) => name);
  const loose = await looseColumns(looseNames, files, context);
  const fields = await context.describe(`SELECT ${found.map(({ parsed }) => `CAST(NULL AS ${parsed})`).join(", ")}`);
  return found.map(({ name, parsed }, index) => {
    if (isLoose(parsed)) return loose[looseNames.indexOf(name)];
    const type = typeOf(fields[index]);
    return { field: field(name, type), parsed, sql: `CAST(${identifier(name)} AS ${sqlType(type)})` };
  });
}

/** DuckDB renames a blank key, or one that differs from another only in letter case, and would then not find it. */
async function checkKeys(names: readonly string[], paths: readonly string[], context: OpenContext): Promise<void> {
  const folded = new Set(names.map((name) => name.toLowerCase()));
  const mayBeRenamed = (name: string): boolean =>
    /^C\d+$/.test(name) || folded.has(/^(.*)_\d+$/s.exec(name.toLowerCase())?.[1] ?? "\0");
  if (!names.some(mayBeRenamed)) return;
  const rows = await context.rows(
    `SELECT DISTINCT unnest(json_keys(json)) AS key FROM read_json_objects(${fileList(paths)}, format = 'auto')`,
  );
  const lost = rows.find(({ key }) => !names.includes(key as string));
  if (!lost) return;
  const problem = `The key ${describeValue(lost.key)} in ${paths[0]} is blank, or differs from another only in letter case`;
  throw new ErrantError("UNSUPPORTED", `${problem}. Rename it, or parse the objects yourself and use fromRows.`);
}

async function areEmpty(files: string, context: OpenContext): Promise<boolean> {
  const first = await context
    .rows(`SELECT 1 FROM read_json_objects(${files}, format = 'auto') LIMIT 1`)
    .catch(() => undefined);
  return first?.length === 0;
}

export const openJson: OpenFiles = async (paths, options, context) => {
  readOptions("Reading JSON", READ_OPTIONS, options);
  const files = fileList(paths);
  if (await areEmpty(files, context)) {
    return {
      fields: [],
      notes: [],
      checksValues: false,
      scan: () => Promise.resolve({ from: "range(0)", columns: [] }),
    };
  }
  const columns = await detectColumns(files, context).catch((error: unknown) => {
    throw error instanceof QueryFailure ? Object.assign(unreadable(paths, error.message), { cause: error }) : error;
  });
  await checkKeys(
    columns.map((column) => column.field.name),
    paths,
    context,
  );
  const types = columns.map((column) => `${text(column.field.name)}: ${text(column.parsed)}`).join(", ");
  const from = reader(files, types);
  return {
    fields: columns.map((column) => column.field),
    notes: [],
    checksValues: true,
    scan: () => Promise.resolve({ from, columns: columns.map((column) => column.sql) }),
    explain: (message) =>
      Promise.resolve(/JSON.* in file|maximum_object_size/.test(message) ? unreadable(paths, message) : undefined),
  };
};

export async function writeJson(job: WriteJob): Promise<WriteResult> {
  const options = readOptions("Writing JSON", TEXT_OPTIONS, job.options);
  const value = (term: Term): string => {
    const { sql, type } = term;
    if (isTemporal(type)) return timeText(term, options, job.run.timeZone);
    if (DataType.isBinary(type)) return `to_base64(${sql})`;
    // JSON has no NaN or infinity. Spark writes them as text too.
    return DataType.isFloat(type)
      ? `CASE WHEN isfinite(${sql}) THEN to_json(${sql}) ELSE to_json(CAST(to_json(${sql}) AS VARCHAR)) END`
      : sql;
  };
  const settings = ["FORMAT json", `COMPRESSION ${text(options.compression ?? compressionOf(job.name))}`];
  return { rows: await copyTo(job, settings, value), notes: [] };
}
