// Scoring only adds columns. From Parquet to Parquet, the input's pages are copied as they are, not encoded again.
import { open } from "node:fs/promises";
import { type Relation, subquery } from "../../relation.ts";
import type { WriteJob } from "../writing.ts";
import { copyStart, outputAt, pourStart } from "./copy-bytes.ts";
import { inputToCopy } from "./eligible.ts";
import { groupSizes, isCurrent, joinFooters, readFooter } from "./footer.ts";
import { divertRankings } from "./rankings-column.ts";

/** Like `Promise.all`, but both must be over before anyone cleans up after a failure. */
async function both<First, Second>(first: Promise<First>, second: Promise<Second>): Promise<[First, Second]> {
  await Promise.allSettled([first, second]);
  return [await first, await second];
}

/** The columns after the first `kept`. Those before are still decoded, so that damage is found and not passed on. */
function addedTo(relation: Relation, kept: number): Relation {
  const ids = relation.columns.slice(0, kept).map(({ id }) => id);
  // Naming a column has it decoded, though only the first is hashed. Should a row be lost, the groups' sizes tell.
  const namesAll = `CASE WHEN hash(${ids[0]}) != 1 THEN true ELSE hash(${ids.join(", ")}) != 1 END`;
  const checked = subquery(subquery(relation), (list, from) => `SELECT ${list} FROM ${from} WHERE ${namesAll}`);
  return { ...checked, columns: checked.columns.slice(kept) };
}

/** Gives the row count, or undefined if the job is of another kind. `write` writes any job as Parquet. */
export async function writeAddedColumns(
  job: WriteJob,
  write: (job: WriteJob) => Promise<number>,
): Promise<number | undefined> {
  const input = await inputToCopy(job);
  if (!input) return undefined;
  const { footer, columnCount, rowGroupSize } = input;
  const { path, run } = job;
  const added = await run.tempFile("parquet");
  const rankings = await divertRankings(job.relation, input, run);
  const relation = addedTo(rankings?.relation ?? job.relation, columnCount);
  const addedJob = { ...job, relation, path: added, options: { rowGroupSize } };
  const [rows] = await both(write(addedJob), copyStart(input.path, footer.start, path));
  const addedFooter = await readFooter(added);
  if (!addedFooter || groupSizes(addedFooter).join() !== groupSizes(footer).join()) return undefined;
  if (!(await isCurrent(footer, input.path))) return undefined;

  const file = await open(path, "r+");
  try {
    const end = outputAt(file, footer.start + addedFooter.start);
    const [, isWhole] = await both(
      pourStart(added, addedFooter.start, outputAt(file, footer.start), run),
      rankings?.write(added, addedFooter, end) ?? Promise.resolve(true),
    );
    if (!isWhole) return undefined;
    await end(joinFooters(footer, addedFooter));
    return rows;
  } finally {
    await file.close();
  }
}
