// Finds the separator, and with it the number of columns.
import { count, isLabel, isValue } from "./cells.ts";
import { isEmpty, RecordSplitter, WHITESPACE, type Dialect, type TextRecord } from "./records.ts";
import type { TextOptions } from "./text-options.ts";

const SEPARATORS = ["\t", ";", "|", ","];
/** The separator of a file with one column: ASCII's unit separator, which text does not hold. */
const NO_SEPARATOR = "\x1f";

/** The first line as R writes it by default. */
const QUOTED_NAMES = /^"[^"\r\n]*"(?: "[^"\r\n]*")+[\r\n]/;

/** A way to cut text into a table. */
export interface Cut {
  readonly dialect: Dialect;
  readonly records: readonly TextRecord[];
  readonly width: number;
  /** The records of that width. */
  readonly rows: readonly TextRecord[];
}

const lastLine = (cut: Cut): number => cut.rows[cut.rows.length - 1].line;

/** Every width that some record has. Comments are no evidence. */
function cutsOf(dialect: Dialect, records: readonly TextRecord[]): Cut[] {
  const byWidth = new Map<number, TextRecord[]>();
  for (const record of records) {
    if (isEmpty(record) || record.isComment || record.cells[0].startsWith("# ")) continue;
    const rows = byWidth.get(record.cells.length) ?? [];
    byWidth.set(record.cells.length, rows);
    rows.push(record);
  }
  return [...byWidth].map(([width, rows]) => ({ dialect, records, width, rows }));
}

/** The right separator gives cells that are values, and that hold no quotes or other separators. */
function merit({ rows }: Cut): number {
  const cells = rows.slice(-10).flatMap((row) => row.cells.slice(0, 50));
  return (
    (count(cells, (cell) => !isLabel(cell)) - count(cells, (cell) => /[\t;|]|^"|"$/.test(cell)) / 2) / cells.length
  );
}

/** Of two widths that are as common, the wider is more likely the table's. */
const score = (cut: Cut): number => cut.rows.length * (1 + merit(cut)) + cut.width / 1e6;

function bestCut(cuts: readonly Cut[]): Cut | undefined {
  const scores = new Map(cuts.map((cut) => [cut, score(cut)]));
  const ranked = cuts.toSorted((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
  const best = ranked.at(0);
  if (best === undefined) return undefined;
  // A long list of settings can outnumber the rows of the table below it.
  const below = ranked.find(
    (cut) =>
      cut.rows.length >= 2 &&
      (cut.rows[0].line > lastLine(best) ||
        (cut.rows[0].line > best.rows[0].line &&
          lastLine(cut) >= lastLine(best) &&
          cut.dialect.separator !== best.dialect.separator &&
          merit(cut) > merit(best))) &&
      (cut.width > best.width || cut.dialect.separator !== best.dialect.separator) &&
      count(cut.rows[0].cells, isLabel) > cut.width / 2 &&
      cut.rows[cut.rows.length - 1].cells.some(isValue),
  );
  return below ?? best;
}

/** Where every line has as many cells as the first has names, another separator is one of lists such as 1|2|3 in a cell. */
function holdsLists({ dialect, records, rows }: Cut, rival: Cut): boolean {
  const { separator } = rival.dialect;
  return (
    separator !== dialect.separator &&
    rows.length > 1 &&
    rows.length === count(records, (record) => !isEmpty(record)) &&
    // A title has a space after its comma.
    rows[0].padded === undefined &&
    rows[0].cells.every((cell) => isLabel(cell) && !cell.includes(separator)) &&
    rows.every(({ cells }) => !cells[0].includes(separator))
  );
}

/** Whether the separators that made this cut are just part of the text of a single column. */
function isOneColumn({ dialect, records, rows, width }: Cut): boolean {
  const first = records.indexOf(rows[0]);
  const singles = records.slice(first).filter((record) => record.cells.length === 1 && !/^#/.test(record.cells[0]));
  const hasTitle = first > 0 && records[first - 1].cells.length === 1 && !/^#/.test(records[first - 1].cells[0]);
  const isOneValue = (row: TextRecord): boolean => isValue(row.cells.join(dialect.separator));
  if (dialect.separator === "," && hasTitle && width <= 3 && rows.every(isOneValue)) return true;
  const isWords = hasTitle && !rows.some((row) => row.cells.some(isValue));
  if (isWords && singles.some((single) => single.line < rows[rows.length - 1].line)) return true;
  // Titles above two names and no row are rarer than a column whose last text holds a separator.
  if (isWords && width === 2 && rows.length === 1 && !/time|date/i.test(rows[0].cells[0])) return true;
  if (singles.length <= rows.length) return false;
  if (hasTitle && rows.length === 1 && rows[0].line <= 2) return true;
  // Below a header of several names, single values are short rows, and single words may be a footer.
  const isTable = rows.length > 1 && rows[rows.length - 1].line < singles[0].line;
  return !isTable && (first > 0 || isLabel(singles[0].cells[0]));
}

/** Detects how text is cut into cells, from line `firstLine` on. */
export function detectDialect(text: string, isWhole: boolean, firstLine: number, options: TextOptions): Cut {
  const quote = options.quote ?? '"';
  const split = (separator: string, escape: string, joinsTimes = false): [Dialect, TextRecord[]] => {
    const { comment = "", ignoreLeadingWhiteSpace = true, ignoreTrailingWhiteSpace = true } = options;
    const dialect = {
      separator,
      quote,
      escape,
      comment,
      trimsStart: ignoreLeadingWhiteSpace,
      trimsEnd: ignoreTrailingWhiteSpace,
      joinsTimes,
    };
    return [dialect, new RecordSplitter(dialect, firstLine).push(text, isWhole)];
  };
  const cutsBy = (separator: string): Cut[] => {
    const usual = split(separator, options.escape || quote);
    if (options.escape !== undefined || !text.includes(`\\${quote}`)) return cutsOf(...usual);
    // Spark puts a backslash before a quote, where everyone else doubles it.
    const sparks = split(separator, "\\");
    const faults = (records: TextRecord[]): number => count(records, (record) => record.quoting !== undefined);
    return cutsOf(...(faults(sparks[1]) < faults(usual[1]) ? sparks : usual));
  };

  const spacedCut = (): Cut | undefined => {
    const apart = bestCut(cutsBy(WHITESPACE));
    const names = apart?.records.findLast((record) => record.line < apart.rows[0].line && !isEmpty(record));
    if (!apart || !names || names.cells.length >= apart.width || apart.rows[0].cells.every(isLabel)) return apart;
    // The header may have one name for a date and its time of day, and none for R's row names.
    const joined = bestCut(cutsOf(...split(WHITESPACE, apart.dialect.escape, true)));
    const unnamed = (joined?.width ?? 0) - names.cells.length;
    return names.cells.length > 1 && (unnamed === 0 || unnamed === 1) ? joined : apart;
  };

  const isSpaced = options.sep === undefined ? quote === '"' && QUOTED_NAMES.test(text) : options.sep === WHITESPACE;
  const declared = isSpaced ? spacedCut() : undefined;
  if (declared && declared.width > 1) return declared;

  const separators = options.sep === undefined ? SEPARATORS.filter((mark) => text.includes(mark)) : [options.sep];
  const cuts = separators.flatMap(cutsBy).filter((cut) => cut.width > 1);
  const likeliest = bestCut(cuts);
  const best = likeliest && (cuts.find((cut) => holdsLists(cut, likeliest)) ?? likeliest);
  if (best && (options.sep !== undefined || !isOneColumn(best))) return best;

  if (options.sep === undefined) {
    const spaced = spacedCut();
    const isNumbers = ({ cells }: TextRecord): boolean =>
      count(cells, isValue) > cells.length / 2 && !isValue(cells.join(" "));
    const isTable = spaced && spaced.width > 1 && spaced.rows.length > Math.max(1, spaced.records.length / 2);
    const hasUnits = isTable && spaced.rows.length > 3 && !spaced.rows[1].cells.some(isValue);
    if (
      isTable &&
      spaced.rows
        .slice(hasUnits ? 2 : 1)
        .slice(-10)
        .every(isNumbers)
    )
      return spaced;
  }
  const separator = options.sep ?? NO_SEPARATOR;
  const [dialect, records] = split(separator, options.escape || quote);
  return cutsBy(separator).find((cut) => cut.width === 1) ?? { dialect, records, width: 0, rows: [] };
}
