// The commonest or widest rows of a file are not always its table. These checks keep data from passing for a preamble.
import { count, isLabel, isValue } from "./cells.ts";
import { isEmpty, type TextRecord } from "./records.ts";
import { parseStamp } from "./stamps.ts";

/** The table that was found further down. */
export interface TableBelow {
  readonly header: TextRecord | undefined;
  readonly startsTyped: boolean;
  readonly rowCount: number;
}

/** Lines of one width that follow each other, and that each hold a value. */
interface Block {
  readonly rows: TextRecord[];
  readonly header: TextRecord | undefined;
}

const isStamp = (cell: string): boolean => parseStamp(cell) !== undefined;
const isTimedReading = ({ cells }: TextRecord): boolean =>
  isStamp(cells[0]) && cells.some((cell) => isValue(cell) && !isStamp(cell));
const isBareValues = ({ cells }: TextRecord): boolean => !cells.some(isLabel) && count(cells, isValue) > 1;

const hasColumnOfValues = (rows: readonly TextRecord[]): boolean =>
  rows[0].cells.some((_, column) => rows.every(({ cells }) => isValue(cells[column])));

function blocksOf(records: readonly TextRecord[]): Block[] {
  const blocks: Block[] = [];
  let previous: TextRecord | undefined;
  for (const record of records) {
    if (isEmpty(record) || record.isComment || /^#./.test(record.cells[0])) continue;
    if (record.cells.some(isValue)) {
      const isAligned = previous?.cells.length === record.cells.length;
      const open = blocks.at(-1)?.rows;
      if (isAligned && open && open.at(-1) === previous) open.push(record);
      else blocks.push({ rows: [record], header: isAligned ? previous : undefined });
    }
    previous = record;
  }
  return blocks;
}

/** Whether one header has every name of the other, as when a logger restarts with other channels. */
function isSameTable(one: TextRecord, other: TextRecord): boolean {
  const [ones, others] = [one, other].map(({ cells }) => new Set(cells.filter((cell) => cell !== "")));
  return count([...ones], (name) => others.has(name)) === Math.min(ones.size, others.size);
}

function isData({ rows, header }: Block, below: TableBelow): boolean {
  // A lone date and time may just say when the recording began.
  const hasReadings = rows.length > 1 || isTimedReading(rows[0]) || !rows[0].cells.some(isStamp);
  if (header && below.header && hasReadings && isSameTable(header, below.header)) return true;
  if (rows[0].cells.length === 1) return false;

  // One line of values may describe the site or the instrument, but only above a table with names of its own.
  const enough = below.header ? 2 : 1;
  if (count(rows, isTimedReading) >= enough) return true;
  if (count(rows, isBareValues) >= (header ? enough : enough + 1)) return true;

  // Rows with words look much like settings, or like a list of the channels of a series.
  const isList = count(rows, ({ cells }) => cells.some(isStamp)) <= rows.length / 2;
  if (!header || (isList && below.startsTyped && (below.header || isLabel(rows[0].cells[0])))) return false;
  if (!below.header) return rows.length >= enough + 1;
  // Settings are pairs, or mix words and values in one column.
  const isTable = rows.length >= 2 && header.cells.length > 2 && header.cells.every(isLabel) && hasColumnOfValues(rows);
  return (isTable && !below.startsTyped) || (rows.length >= 10 && rows.length > below.rowCount);
}

/** The last line of the first rows of data among the lines above a table, if there are any. */
export function endOfDataAbove(records: readonly TextRecord[], below: TableBelow): number | undefined {
  return blocksOf(records)
    .find((block) => isData(block, below))
    ?.rows.at(-1)?.lastLine;
}
