import { DataType } from "apache-arrow";
import { field, isNested, isTemporal, looksWhole, typeName } from "../../arrow/types.ts";
import { option, readOptions } from "../../options.ts";
import { wholeNumberText } from "../sql/cast.ts";
import { text } from "../sql/quote.ts";
import type { Term } from "../sql/term.ts";
import { FormulaGuard } from "./formula-guard.ts";
import { compressionOf, copyTo, TEXT_OPTIONS, timeText, type WriteJob, type WriteResult } from "./writing.ts";

const OPTIONS = {
  ...TEXT_OPTIONS,
  header: option.boolean,
  sep: option.text,
  delimiter: option.text,
  quote: option.text,
  escape: option.text,
  quoteAll: option.boolean,
  nullValue: option.text,
  escapeFormulas: option.boolean,
};

/** The shortest text that reads back the same. DuckDB's JSON library finds it several times as fast as its cast. */
function doubleText(sql: string): string {
  return `CAST(to_json(${sql}) AS VARCHAR)`;
}

export async function writeCsv(job: WriteJob): Promise<WriteResult> {
  const options = readOptions("Writing CSV", OPTIONS, job.options);
  const { header = true, quote = '"', escape = quote, nullValue = "" } = options;
  const separator = options.sep ?? options.delimiter ?? (/\.tsv(\.\w+)?$/i.test(job.name) ? "\t" : ",");
  const settings = [
    `FORMAT csv, HEADER ${header}, DELIMITER ${text(separator)}, QUOTE ${text(quote)}, ESCAPE ${text(escape)}`,
    `NULL ${text(nullValue)}, COMPRESSION ${text(options.compression ?? compressionOf(job.name))}`,
    ...(options.quoteAll ? ["FORCE_QUOTE *"] : []),
  ];
  const guard = options.escapeFormulas ? await FormulaGuard.start(job.run) : undefined;
  const cell = (term: Term): string => {
    if (guard && DataType.isUtf8(term.type)) return guard.cell(term.sql);
    if (isTemporal(term.type)) return timeText(term, options, job.run.timeZone);
    if (isNested(term.type)) return `to_json(${term.sql})`;
    if (DataType.isBinary(term.type)) return `to_base64(${term.sql})`;
    if (looksWhole(field(term.label, term.type, term.metadata))) return wholeNumberText(term.sql, doubleText(term.sql));
    return typeName(term.type) === "double" ? doubleText(term.sql) : term.sql;
  };
  const columns = job.relation.columns.map((column) => ({
    ...column,
    field: column.field.clone({ name: guard?.name(column.field.name) ?? column.field.name }),
  }));
  // A row of one null would be a blank line, which readers pass over. Empty text is written in quotes.
  const neverBlank = (term: Term): string => `coalesce(CAST(${cell(term)} AS VARCHAR), '')`;
  const convert = columns.length === 1 && nullValue === "" ? neverBlank : cell;
  const rows = await copyTo({ ...job, relation: { ...job.relation, columns } }, settings, convert);
  return { rows, notes: (await guard?.notes(job.run)) ?? [] };
}
