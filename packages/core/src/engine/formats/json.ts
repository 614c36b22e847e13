import { DataType, type Field } from "apache-arrow";
import { DOUBLE, field, isTemporal, STRING, TIMESTAMP, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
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

interface JsonColumn {
  readonly field: Field;
  /** The type to parse it as, and the SQL that then makes it the field's. */
  readonly parsed: string;
  readonly sql: string;
}

function unreadable(paths: readonly string[], message: string): ErrantError {
  const advice = "It must hold one JSON object a line, or one array of objects. Repair it, or export it again.";
  const reason = plainReason(message).replace(/\.? Try .*/, "");
  return new ErrantError(
    "BAD_FILE",
    `Cannot read ${paths.find((path) => message.includes(path)) ?? paths[0]} as JSON: ${reason}. ${advice}`,
  );
}

function checkedCast(name: string, value: string, type: DataType, kind: string): string {
  const failure = raise(
    "BAD_VALUE",
    `Column "${name}" holds "`,
    { sql: value },
    `" among ${kind}. Correct it, or make it null.`,
  );
  return `coalesce(TRY_CAST(${value} AS ${sqlType(type)}), CASE WHEN ${value} IS NOT NULL THEN ${failure} END)`;
}

/** A column of mixed kinds is numeric if most of it is, so that stray text is an error and not a column of text. */
async function mixedColumn(name: string, files: string, context: OpenContext): Promise<JsonColumn> {
  const value = `json_extract_string(${identifier(name)}, '$')`;
  const [{ numeric }] = await context.rows(`SELECT count(TRY_CAST(${value} AS DOUBLE)) * 2 > count(${value}) AS numeric
    FROM read_json(${files}, columns = {${text(name)}: 'JSON'}, format = 'auto', hive_partitioning = false)`);
  if (numeric) return { field: field(name, DOUBLE), parsed: "JSON", sql: checkedCast(name, value, DOUBLE, "numbers") };
  return { field: field(name, STRING), parsed: "JSON", sql: value };
}

async function detectColumns(files: string, context: OpenContext): Promise<JsonColumn[]> {
  const described = await context.rows(`DESCRIBE FROM read_json(${files}, ${DETECTION})`);
  const columns: JsonColumn[] = [];
  for (const { column_name: name, column_type: parsed } of described as Record<string, string>[]) {
    const type = typeOf((await context.describe(`SELECT CAST(NULL AS ${parsed})`))[0]);
    if (parsed === "JSON") columns.push(await mixedColumn(name, files, context));
    else if (DataType.isTimestamp(type)) {
      // DuckDB's own reading would drop the offset.
      columns.push({
        field: field(name, TIMESTAMP),
        parsed: "VARCHAR",
        sql: checkedCast(name, identifier(name), TIMESTAMP, "times"),
      });
    } else
      columns.push({
        field: field(name, type),
        parsed: parsed === "UUID" ? "VARCHAR" : parsed,
        sql: `CAST(${identifier(name)} AS ${sqlType(type)})`,
      });
  }
  return columns;
}

export const openJson: OpenFiles = async (paths, options, context) => {
  readOptions("Reading JSON", READ_OPTIONS, options);
  const files = fileList(paths);
  const columns = await detectColumns(files, context).catch((error: unknown) => {
    throw error instanceof QueryFailure ? Object.assign(unreadable(paths, error.message), { cause: error }) : error;
  });
  const types = columns.map((column) => `${text(column.field.name)}: ${text(column.parsed)}`).join(", ");
  const from = `read_json(${files}, columns = {${types}}, format = 'auto', records = true, hive_partitioning = false)`;
  return {
    fields: columns.map((column) => column.field),
    notes: [],
    checksValues: true,
    scan: () => Promise.resolve({ from, columns: columns.map((column) => column.sql) }),
    explain: (message) => Promise.resolve(/JSON.* in file/.test(message) ? unreadable(paths, message) : undefined),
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
