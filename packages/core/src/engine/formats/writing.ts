import { DataType } from "apache-arrow";
import { typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import type { Plan } from "../../frame/plan.ts";
import { option } from "../../options.ts";
import { type Relation, subquery } from "../relation.ts";
import type { Run } from "../run.ts";
import { formatTime } from "../sql/date-pattern.ts";
import { identifier, text } from "../sql/quote.ts";
import type { Term } from "../sql/term.ts";
import { clockOf, localTimeOf } from "../sql/time.ts";
import type { FormatOptions } from "./format.ts";

export interface WriteJob {
  readonly plan: Plan;
  readonly relation: Relation;
  /** Where to write. */
  readonly path: string;
  /** The name that the file will get. */
  readonly name: string;
  /** The columns whose values name subfolders. With these, `path` is a folder to make. */
  readonly partitionBy?: readonly string[] | undefined;
  readonly options: FormatOptions;
  readonly run: Run;
}

export interface WriteResult {
  readonly rows: number;
  /** What the user should know about the file, as sentences. */
  readonly notes: readonly string[];
}

export const TEXT_OPTIONS = {
  compression: option.oneOf("none", "gzip", "zstd"),
  timestampFormat: option.text,
  dateFormat: option.text,
};

export function compressionOf(name: string): string {
  return /\.gz$/i.test(name) ? "gzip" : /\.zstd?$/i.test(name) ? "zstd" : "none";
}

/** A time as text: by a pattern, or else in ISO 8601 and UTC, with as much of a fraction as it has. */
export function timeText(
  term: Term,
  patterns: { timestampFormat?: string; dateFormat?: string },
  zone: string,
): string {
  const pattern = DataType.isDate(term.type) ? patterns.dateFormat : patterns.timestampFormat;
  if (pattern !== undefined) return formatTime(localTimeOf(term, zone), pattern);
  if (DataType.isDate(term.type)) return term.sql;
  return `replace(CAST(${clockOf(term, "UTC")} AS VARCHAR), ' ', 'T') || 'Z'`;
}

/** Has DuckDB write the file. `convert` gives the SQL for each column. */
export async function copyTo(
  { relation, path, partitionBy, run }: WriteJob,
  settings: readonly string[],
  convert = (term: Term): string => term.sql,
): Promise<number> {
  const { columns, source } = subquery(relation);
  const seen = new Map<string, string>();
  const list = columns.map(({ id, field }) => {
    if (field.name === "")
      throw new ErrantError("INVALID_ARGUMENT", 'A column has no name. Give it one with withColumnRenamed("", name).');
    // DuckDB would quietly rename one of them. It folds only ASCII letters.
    const folded = field.name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    if (seen.has(folded)) {
      const problem = `The columns "${seen.get(folded)}" and "${field.name}" differ only in letter case`;
      throw new ErrantError("COLUMN_EXISTS", `${problem}, which readers of the file would confuse. Rename one.`);
    }
    seen.set(folded, field.name);
    return `${convert({ sql: id, type: typeOf(field), label: field.name, metadata: field.metadata })} AS ${identifier(field.name)}`;
  });
  const query = `SELECT ${list.join(", ")} FROM ${await source.from()}`;
  return run.execute(
    `COPY (${query}) TO ${text(path)} (${(partitionBy ? settings : [...settings, "USE_TMP_FILE false"]).join(", ")})`,
    "Writing",
  );
}
