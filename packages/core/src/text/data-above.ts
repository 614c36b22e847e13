// The commonest or widest rows of a file are not always its table. These checks keep data from passing for a preamble.
import { count, isLabel, isValue } from "./cells.ts";
import { isEmpty, type TextRecord } from "./records.ts";
import { parseStamp } from "./stamps.ts";

/** The table that was found further down. */
export interface TableBelow {
  readonly hasHeader: boolean;
  readonly startsTyped: boolean;
  readonly rowCount: number;
}

/** Lines of one width that follow each other, and that each hold a value. */
interface Block {
  readonly rows: TextRecord[];
  readonly hasHeader: boolean;
}

const isStamp = (cell: string): boolean => parseStamp(cell) !== undefined;
const isTimedReading = ({ cells }: TextRecord): boolean =>
  isStamp(cells[0]) && cells.some((cell) => isValue(cell) && !isStamp(cell));
const isBareValues = ({ cells }: TextRecord): boolean => !cells.some(isLabel) && count(cells, isValue) > 1;

function blocksOf(records: readonly TextRecord[]): Block[] {
  const blocks: Block[] = [];
  let previous: TextRecord | undefined;
  for (const record of records) {
    if (isEmpty(record) || record.isComment || /^#./.test(record.cells[0])) continue;
    if (record.cells.length > 1 && record.cells.some(isValue)) {
      const isAligned = previous?.cells.length === record.cells.length;
      const open = blocks.at(-1)?.rows;
      if (isAligned && open && open.at(-1) === previous) open.push(record);
      else blocks.push({ rows: [record], hasHeader: isAligned });
    }
    previous = record;
  }
  return blocks;
}

function isData({ rows, hasHeader }: Block, below: TableBelow): boolean {
  // One line of values may describe the site or the instrument, but only above a table with names of its own.
  const enough = below.hasHeader ? 2 : 1;
  if (count(rows, isTimedReading) >= enough) return true;
  if (count(rows, isBareValues) >= (hasHeader ? enough : enough + 1)) return true;

  // Rows with words look much like settings, or like a list of the channels of a series.
  const isList = count(rows, ({ cells }) => cells.some(isStamp)) <= rows.length / 2;
  if (!hasHeader || (isList && below.startsTyped && (below.hasHeader || isLabel(rows[0].cells[0])))) return false;
  return below.hasHeader ? rows.length >= 10 && rows.length > below.rowCount : rows.length >= enough + 1;
}

/** The last line of the first rows of data among the lines above a table, if there are any. */
export function endOfDataAbove(records: readonly TextRecord[], below: TableBelow): number | undefined {
  return blocksOf(records)
    .find((block) => isData(block, below))
    ?.rows.at(-1)?.lastLine;
}
