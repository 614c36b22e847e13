// Spark stores a vector (VectorUDT) as a struct, dense or sparse row by row. Such a column is read as one of our vectors.
import type { Field } from "apache-arrow";
import { DOUBLE, field, listOf, typeName, typeOf, vectorField } from "../../arrow/types.ts";
import { fileList, raise, text } from "../sql/quote.ts";
import type { OpenContext } from "./format.ts";

const VECTOR_STRUCT = "struct<type:byte,size:int,indices:array<int>,values:array<double>>";
const SPARK_SCHEMA_KEY = "org.apache.spark.sql.parquet.row.metadata";
/** Hashed text gives sparse vectors of 262,144 slots, of which one chunk of rows would fill gigabytes. */
const MAX_WIDTH = 8192;
const SAMPLE_ROWS = 2048;

interface VectorAttributes {
  readonly num_attrs?: number;
  readonly attrs?: Record<string, { idx: number; name?: string }[]>;
}

interface SparkSchema {
  readonly fields: { name: string; metadata?: { ml_attr?: VectorAttributes } }[];
}

export interface SparkFiles {
  readonly paths: readonly string[];
  readonly from: string;
  readonly asLists: boolean;
  readonly context: OpenContext;
}

export function isSparkVector(column: Field): boolean {
  return typeName(typeOf(column)) === VECTOR_STRUCT;
}

function namesInSchema(json: string, column: string): string[] | undefined {
  try {
    const stored = (JSON.parse(json) as SparkSchema).fields.find(({ name }) => name === column)?.metadata?.ml_attr;
    if (!stored?.num_attrs || stored.num_attrs > MAX_WIDTH) return undefined;
    const names = new Map(
      Object.values(stored.attrs ?? {}).flatMap((slots) => slots.map(({ idx, name }) => [idx, name])),
    );
    return Array.from({ length: stored.num_attrs }, (_, slot) => String(names.get(slot) ?? slot));
  } catch {
    // A bad footer should not cost the user the values.
    return undefined;
  }
}

/** The slots that Spark recorded, if all files agree on them. */
async function storedNames(column: string, { paths, context }: SparkFiles): Promise<string[] | undefined> {
  const footers = await context.rows(`SELECT DISTINCT decode(value, 'replace') AS json
    FROM parquet_kv_metadata(${fileList(paths)}) WHERE key = encode(${text(SPARK_SCHEMA_KEY)})`);
  const [first, ...others] = footers.map(({ json }) => namesInSchema(json as string, column));
  return others.every((names) => JSON.stringify(names) === JSON.stringify(first)) ? first : undefined;
}

const part = (struct: string, name: string): string => `struct_extract(${struct}, '${name}')`;

function widthSql(struct: string): string {
  return `CASE WHEN ${part(struct, "type")} = 0 THEN ${part(struct, "size")} ELSE len(${part(struct, "values")}) END`;
}

async function sampledWidths(struct: string, { from, context }: SparkFiles): Promise<number[]> {
  const sample = `SELECT ${widthSql(struct)} AS width FROM ${from} WHERE ${struct} IS NOT NULL LIMIT ${SAMPLE_ROWS}`;
  return (await context.rows(`SELECT DISTINCT width FROM (${sample})`)).map(({ width }) => Number(width));
}

/** Pads each stored value with the zeros that follow it, which takes time in proportion to the width. */
function denseSql(struct: string, damaged: string): string {
  const [size, indices, values] = ["size", "indices", "values"].map((name) => part(struct, name));
  const run = (items: string, length: string, least: number): string =>
    `list_resize(${items}, CASE WHEN ${length} BETWEEN ${least} AND ${size} THEN ${length} ELSE ${damaged} END, 0)`;
  const leading = run("[]::DOUBLE[]", `coalesce(${indices}[1], ${size})`, 0);
  const each = run(`[${values}[nth]]`, `coalesce(${indices}[nth + 1], ${size}) - slot`, 1);
  return `CASE WHEN ${part(struct, "type")} != 0 THEN ${values} WHEN len(${indices}) = len(${values})
    THEN list_concat(${leading}, flatten(list_transform(${indices}, lambda slot, nth: ${each}))) ELSE ${damaged} END`;
}

/** The field and the SQL for a column of Spark's vectors, or undefined if they are too wide to be made dense. */
export async function sparkVectorColumn(
  name: string,
  struct: string,
  files: SparkFiles,
): Promise<{ field: Field; sql: string } | undefined> {
  const names = await storedNames(name, files);
  const widths = names ? [names.length] : await sampledWidths(struct, files);
  if (widths.some((width) => width > MAX_WIDTH)) return undefined;

  const isFixed = !files.asLists && widths.length === 1 && widths[0] > 0;
  const width = widthSql(struct);
  const subject = `Column "${name}" of ${files.paths[0]} holds a`;
  const expected = isFixed
    ? `where ${widths[0]} are expected. Read it with the option vectorsAsLists.`
    : `and the limit is ${MAX_WIDTH}. Drop the column.`;
  const misfit = raise("BAD_VALUE", `${subject} vector of `, { sql: width }, ` values, ${expected}`);
  const damaged = raise("BAD_FILE", `${subject} sparse vector whose indices do not fit it. Write the file again.`);
  const fits = isFixed ? `${width} = ${widths[0]}` : `${width} <= ${MAX_WIDTH}`;
  return {
    field: isFixed
      ? vectorField(name, names ?? Array.from({ length: widths[0] }, (_, slot) => String(slot)))
      : field(name, listOf(DOUBLE)),
    sql: `CASE WHEN ${struct} IS NULL THEN NULL WHEN ${fits} THEN ${denseSql(struct, damaged)} ELSE ${misfit} END`,
  };
}
