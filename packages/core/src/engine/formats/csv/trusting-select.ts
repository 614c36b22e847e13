import { noteMissingIn } from "../../../text/late-notes.ts";
import type { TextSource, TextTable } from "../../../text/table.ts";
import type { Select } from "./column-sql.ts";
import { findOddCells } from "./odd-cells.ts";
import { doubtsDots, quickSelect } from "./quick-select.ts";

const USUAL_STAMP = /^yyyy-M-d(?: |'T')H:mm:ss$/;

function expectsStamps({ columns }: TextTable, { survey, positions }: TextSource): boolean {
  const { kind, byPattern, perSecond } = columns[positions.indexOf(0)];
  const isUsual = [...survey.columns[0].stamps.patterns].every((pattern) => USUAL_STAMP.test(pattern ?? ""));
  return kind === "timestamp" && !byPattern && !perSecond && isUsual && survey.lineEnd !== "\r";
}

/** The reading that leaves numbers to DuckDB's reader, if a search of the file's plain text at `path` allows it. */
export async function trustingSelect(
  table: TextTable,
  source: TextSource,
  zone: string,
  path: string,
  signal: AbortSignal | undefined,
): Promise<Select | undefined> {
  const [{ columns }, { survey, positions }] = [table, source];
  if (survey.isComplete || !columns.some(({ kind }) => kind === "double")) return undefined;
  const search = {
    from: survey.bytesAbove,
    separator: survey.layout.dialect.separator,
    quote: survey.layout.dialect.quote,
    doubtsDots: columns.some((_, index) => doubtsDots(table, source, index)),
    wholes: new Set(positions.filter((_, index) => columns[index].looksWhole)),
    hasText: columns.some(({ kind }) => kind === "string"),
    expectsStamps: expectsStamps(table, source),
  };
  const odd = await findOddCells(path, search, signal).catch((error: unknown) => {
    // DuckDB will say what is wrong with the file.
    if (signal?.aborted) throw error;
  });
  if (!odd) return undefined;
  noteMissingIn(odd.linesWithNaN, table, source);
  return odd.found ? undefined : quickSelect(table, source, zone, odd);
}
