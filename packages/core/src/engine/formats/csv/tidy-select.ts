import type { TextTable } from "../../../text/table.ts";
import { fileList } from "../../sql/quote.ts";
import { columnTypes, momentOf, NO_GUESSING, outputName, USUAL_LINE_SIZE } from "./column-sql.ts";

const TYPES = {
  string: "VARCHAR",
  double: "DOUBLE",
  long: "BIGINT",
  boolean: "BOOLEAN",
  date: "DATE",
  timestamp: "TIMESTAMP",
  time: "TIME",
};

/** Reads what `tidyLines` wrote, in pieces of at most `longestPiece` bytes. */
export function tidySelect(path: string, { columns, joined }: TextTable, zone: string, longestPiece: number): string {
  const types: [string, string][] = [["lead", "VARCHAR"]];
  const kinds = [...columns.map(({ kind }) => kind), ...(joined ? ["timestamp" as const] : [])];
  const values = kinds.map((kind, index) => {
    const [cell, offset] = [`c${index}`, `offset${index}`];
    types.push([cell, TYPES[kind]]);
    if (kind !== "timestamp") return `${cell} AS ${outputName(index)}`;
    types.push([offset, "BIGINT"]);
    const zoned = `make_timestamptz(epoch_us(${cell}) - ${offset} * 1000000)`;
    return `coalesce(${zoned}, ${momentOf(cell, zone)}) AS ${outputName(index)}`;
  });
  const dialect = `delim = ',', quote = '"', escape = '"', new_line = '\\n'`;
  const limit = `max_line_size = ${Math.max(USUAL_LINE_SIZE, longestPiece + 1)}`;
  return `SELECT ${values.join(", ")} FROM read_csv(${fileList([path])}, ${NO_GUESSING}, ${dialect}, ${limit}, ${columnTypes(types)})`;
}
