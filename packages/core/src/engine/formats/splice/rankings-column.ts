// A column of rankings, whose pages are made here and not by DuckDB. Batches are computed in no order, so their
// rankings wait in a file, and DuckDB writes a ticket for each. Read back, the tickets give the order.
import { field, INT } from "../../../arrow/types.ts";
import type { Relation } from "../../relation.ts";
import type { Run } from "../../run.ts";
import { fileList } from "../../sql/quote.ts";
import { type Output, sizeOf } from "./copy-bytes.ts";
import type { CopiedInput } from "./eligible.ts";
import { type Footer, groupSizes, replaceColumn } from "./footer.ts";
import { type KeptBatch, RankingsFile } from "./rankings-file.ts";
import { type GroupLayout, rankingsMetadata } from "./rankings-metadata.ts";
import { dataPages, dictionaryPage } from "./rankings-pages.ts";

/** A reader holds a page whole. */
const PAGE_ITEMS = 2 ** 17;
/**
 * A row group's labels wait in memory, at a byte or two each. Row groups have 2,048 rows or more, so two bytes are
 * always enough.
 */
const MOST_GROUP_ITEMS = 2 ** 27;

export interface DivertedRankings {
  /** The job's rows, with tickets in place of the rankings. */
  readonly relation: Relation;
  /**
   * Call it once the added columns are in the file `added`. It writes the rankings' pages, and enters them in that
   * file's footer as if they followed its own. It gives false if they do not fit the row groups.
   */
  write(added: string, footer: Footer, output: Output): Promise<boolean>;
}

async function ticketsIn(path: string, position: number, run: Run): Promise<number[]> {
  const column = `#${position + 1}`;
  // They are in order already. Sorting packs them, where each would otherwise come in a chunk of its own.
  const sql = `SELECT ${column} AS ticket FROM read_parquet(${fileList([path])}) WHERE ${column} IS NOT NULL
    ORDER BY row_number() OVER ()`;
  return (await run.rows(sql)).map(({ ticket }) => ticket as number);
}

/** Gives undefined if a batch lies across two row groups. */
function inGroups(batches: readonly KeptBatch[], sizes: readonly number[]): KeptBatch[][] | undefined {
  const groups: KeptBatch[][] = [];
  let next = 0;
  for (let left of sizes) {
    const first = next;
    while (left > 0 && next < batches.length) left -= batches[next++].rowCount;
    if (left !== 0) return undefined;
    groups.push(batches.slice(first, next));
  }
  return groups;
}

/** The values go out page by page. The labels, which are much smaller, follow them. */
async function writeGroup(
  batches: readonly KeptBatch[],
  file: RankingsFile,
  labels: readonly string[],
  output: Output,
): Promise<GroupLayout> {
  const labelPages: Uint8Array[] = [];
  let [entries, values] = [0, 0];
  for (let next = 0; next < batches.length;) {
    const first = next;
    let rowCount = 0;
    for (let items = 0; items < PAGE_ITEMS && next < batches.length; next++) {
      items += batches[next].rankedRows * labels.length;
      rowCount += batches[next].rowCount;
    }
    const pages = dataPages(file.read(batches.slice(first, next)), rowCount, labels.length);
    await output(Buffer.concat(pages.values));
    labelPages.push(...pages.labels);
    entries += pages.entries;
    values += sizeOf(pages.values);
  }
  const dictionary = dictionaryPage(labels);
  await output(Buffer.concat([...dictionary, ...labelPages]));
  return { entries, values, dictionary: sizeOf(dictionary), labels: sizeOf(labelPages) };
}

/** Gives undefined unless the added columns include one that can be diverted. */
export async function divertRankings(
  given: Relation,
  { columnCount, rowGroupSize }: CopiedInput,
  run: Run,
): Promise<DivertedRankings | undefined> {
  const { divertible } = given.source;
  const position = given.columns.findIndex(({ id }) => id === divertible?.id);
  if (!divertible || position < 0 || rowGroupSize * divertible.labels.length > MOST_GROUP_ITEMS) return undefined;
  const column = given.columns[position];
  const file = await RankingsFile.create(divertible.labels.length, run);
  const batches: KeptBatch[] = [];
  const source = divertible.divert((rankings, rowCount) => batches.push(file.keep(rankings, rowCount)) - 1);
  const columns = given.columns.with(position, { ...column, field: field(column.field.name, INT) });

  const write: DivertedRankings["write"] = async (added, footer, output) => {
    const inOrder = (await ticketsIn(added, position - columnCount, run)).map((ticket) => batches[ticket]);
    const groups = inGroups(inOrder, groupSizes(footer));
    if (!groups) return false;
    const layouts: GroupLayout[] = [];
    for (const group of groups) {
      run.check();
      layouts.push(await writeGroup(group, file, divertible.labels, output));
    }
    replaceColumn(footer, position - columnCount, rankingsMetadata(column.field, layouts, footer.start));
    return true;
  };
  return { relation: { ...given, source, columns }, write };
}
