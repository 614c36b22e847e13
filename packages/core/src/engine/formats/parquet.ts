import { DataType, type Field } from "apache-arrow";
import { isList, isVector, itemType, slotNamesOf, typeName, typeOf, vectorField } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import { option, readOptions } from "../../options.ts";
import { QueryFailure } from "../database.ts";
import { plainReason } from "../failures.ts";
import { fieldsIn } from "../relation.ts";
import { fileList, raise, RAISED, text } from "../sql/quote.ts";
import { sqlType } from "../vectors/types.ts";
import type { OpenContext, OpenFiles } from "./format.ts";
import { copyPartitioned } from "./partition-folders.ts";
import { isSparkVector, sparkVectorColumn } from "./spark-vectors.ts";
import { writeAddedColumns } from "./splice/added-columns.ts";
import { copyTo, type WriteJob, type WriteResult } from "./writing.ts";

/** Parquet has only lists. This key of the footer gives the slot names of those that are vectors. */
const VECTORS_KEY = "errant.vectors";
const DEFAULT_GROUP_ROWS = 122_880;

const READ_OPTIONS = { mergeSchema: option.boolean, vectorsAsLists: option.boolean };

const WRITE_OPTIONS = {
  compression: option.oneOf("snappy", "zstd", "gzip", "lz4", "none", "uncompressed"),
  rowGroupSize: option.integer(2048),
};

function reader(paths: readonly string[]): string {
  // Without union_by_name, later files are quietly cast to the first file's types.
  // Without can_have_nan, DuckDB trusts ranges in the footer that most writers work out without the NaNs.
  return `read_parquet(${fileList(paths)}, hive_partitioning = false, union_by_name = ${paths.length > 1}, can_have_nan = true)`;
}

function unreadable(path: string, cause: QueryFailure): ErrantError {
  const reason = plainReason(cause.message).replace(`Failed to read file "${path}": `, "");
  const isUnsupported = /unsupported|only supported|not implemented|requires two children/i.test(cause.message);
  const advice = isUnsupported
    ? "Errant does not read that part of the format. Write the file again with Spark's or pyarrow's default settings."
    : "It is damaged, incomplete or of another format. Write or copy it again.";
  return new ErrantError(
    isUnsupported ? "UNSUPPORTED" : "BAD_FILE",
    `Cannot read ${path} as Parquet (${reason}). ${advice}`,
    { cause },
  );
}

/** Spark's old INT96 times count days from 4713 BC. One before that has overflowed, and would be read as another year. */
async function columnReaders(
  fields: readonly Field[],
  paths: readonly string[],
  context: OpenContext,
): Promise<string[]> {
  const mayBeOld = (column: Field): boolean => typeName(typeOf(column)) === "timestamp_ntz";
  const old = fields.some(mayBeOld)
    ? await context.rows(`SELECT DISTINCT name FROM parquet_schema(${fileList(paths)}) WHERE type = 'INT96'`)
    : [];
  return fields.map((column, index) => {
    const value = `CAST(#${index + 1} AS ${sqlType(typeOf(column))})`;
    if (!mayBeOld(column) || !old.some(({ name }) => name === column.name)) return value;
    const problem = `Column "${column.name}" of ${paths[0]} holds a time beyond the range of Parquet's INT96 type. Correct it, or drop the column.`;
    return `CASE WHEN ${value} < TIMESTAMP '4714-01-01 (BC)' THEN ${raise("BAD_VALUE", problem)} ELSE ${value} END`;
  });
}

/** DuckDB seldom says which file is damaged, so each is tried alone. */
async function findDamage(
  paths: readonly string[],
  attempt: (from: string) => Promise<unknown>,
): Promise<ErrantError | undefined> {
  for (const path of paths) {
    try {
      await attempt(reader([path]));
    } catch (cause) {
      if (!(cause instanceof QueryFailure) || cause.message.startsWith("Out of Memory")) throw cause;
      return unreadable(path, cause);
    }
  }
  return undefined;
}

function findDamagedValues(paths: readonly string[], context: OpenContext): Promise<ErrantError | undefined> {
  return findDamage(paths, (file) => context.rows(`SELECT max(hash(*COLUMNS(*))) FROM ${file}`));
}

async function withVectors(fields: Field[], paths: readonly string[], context: OpenContext): Promise<Field[]> {
  const isCandidate = (column: Field): boolean =>
    isList(typeOf(column)) && typeName(itemType(typeOf(column))) === "double";
  if (!fields.some(isCandidate)) return fields;
  const footers =
    await context.rows(`SELECT decode(value, 'replace') AS slots FROM parquet_kv_metadata(${fileList(paths)})
    WHERE key = encode(${text(VECTORS_KEY)})`);
  if (footers.length !== paths.length || footers.some(({ slots }) => slots !== footers[0].slots)) return fields;
  try {
    const slots = new Map(JSON.parse(footers[0].slots as string) as [string, string[]][]);
    return fields.map((column) =>
      isCandidate(column) && slots.get(column.name)?.length
        ? vectorField(column.name, slots.get(column.name) ?? [])
        : column,
    );
  } catch {
    return fields;
  }
}

/** Other writers' row groups often have a million rows. If the answer cannot be had, the first failure stands. */
async function hasLongGroups(paths: readonly string[], context: OpenContext): Promise<boolean> {
  const sql = `SELECT 1 FROM parquet_metadata(${fileList(paths)}) WHERE row_group_num_rows > ${DEFAULT_GROUP_ROWS} LIMIT 1`;
  return (await context.rows(sql).catch(() => [])).length > 0;
}

export const openParquet: OpenFiles = async (paths, options, context) => {
  // Schemas are always merged.
  const { vectorsAsLists: asLists = false } = readOptions("Reading Parquet", READ_OPTIONS, options);
  const from = reader(paths);
  const stored = await context.describe(`FROM ${from}`).catch(async (error: unknown) => {
    throw (await findDamage(paths, (file) => context.describe(`FROM ${file}`))) ?? error;
  });
  const columns = await columnReaders(stored, paths, context);
  const fields = [...(await withVectors(stored, paths, context))];
  const notes: string[] = [];
  for (const [index, { name }] of stored.entries()) {
    if (!isSparkVector(stored[index])) continue;
    const vector = await sparkVectorColumn(name, `#${index + 1}`, { paths, from, asLists, context }).catch(
      async (error: unknown) => {
        throw (await findDamagedValues(paths, context)) ?? error;
      },
    );
    if (vector) [fields[index], columns[index]] = [vector.field, vector.sql];
    else notes.push(`The vectors of column "${name}" are too wide to be made dense, so they stay Spark's structs.`);
  }
  let isSerial = false;
  return {
    fields,
    notes,
    checksValues: false,
    get parquetFile() {
      return paths.length === 1 && !isSerial ? paths[0] : undefined;
    },
    scan: () => Promise.resolve({ from, columns, isSerial }),
    async recover(message, scanContext) {
      if (isSerial || !message.startsWith("Out of Memory")) return false;
      return (isSerial = await hasLongGroups(paths, scanContext));
    },
    async explain(message, scanContext) {
      if (RAISED.test(message) || /^(Binder|Parser|Catalog|Out of \w+) Error|No space left/.test(message))
        return undefined;
      return findDamagedValues(paths, scanContext);
    },
  };
};

/** Every thread holds whole row groups, so those of a wide table must be shorter. */
function groupRows(fields: readonly Field[], { memoryBytes, threads }: WriteJob["run"]["session"]["settings"]): number {
  const values = fields
    .map(typeOf)
    .reduce((sum, type) => sum + (DataType.isFixedSizeList(type) ? type.listSize : 1), 0);
  const chunks = Math.floor(memoryBytes / threads / 8 / (values * 16) / 2048);
  return Math.min(DEFAULT_GROUP_ROWS, Math.max(1, chunks) * 2048);
}

async function encode(job: WriteJob): Promise<number> {
  const fields = fieldsIn(job.relation);
  const options = readOptions("Writing Parquet", WRITE_OPTIONS, job.options);
  const { compression = "snappy", rowGroupSize = groupRows(fields, job.run.session.settings) } = options;
  // Each dictionary has a Bloom filter, which is held until the file ends. A short row group must not always get one.
  const dictionaryLimit = Math.min(4096, Math.floor(rowGroupSize / 8));
  const vectors = fields
    .filter((column) => isVector(typeOf(column)))
    .map((column) => [column.name, slotNamesOf(column)]);
  const settings = [
    `FORMAT parquet, COMPRESSION ${text(compression === "none" ? "uncompressed" : compression)}, ROW_GROUP_SIZE ${rowGroupSize}`,
    // Readings seldom repeat, and a third of the writing time went on finding that out.
    // A fixed limit also gives every small table a dictionary, so the program's own rows keep DuckDB's rule.
    ...(job.run.files.size > 0 ? [`DICTIONARY_SIZE_LIMIT ${dictionaryLimit}`] : []),
    ...(vectors.length > 0 ? [`KV_METADATA {${text(VECTORS_KEY)}: ${text(JSON.stringify(vectors))}}`] : []),
  ];
  return job.partitionBy ? copyPartitioned(job, job.partitionBy, settings) : copyTo(job, settings);
}

export async function writeParquet(job: WriteJob): Promise<WriteResult> {
  return { rows: (await writeAddedColumns(job, encode)) ?? (await encode(job)), notes: [] };
}
