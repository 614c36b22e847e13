// Scoring only adds columns. From Parquet to Parquet, the input's pages are copied as they are, not encoded again.
import { appendFile, chmod, constants, copyFile, open, rm, stat, truncate, writeFile } from "node:fs/promises";
import { ErrantError } from "../../../errors.ts";
import { type Relation, subquery } from "../../relation.ts";
import type { Run } from "../../run.ts";
import type { WriteJob } from "../writing.ts";
import { inputToCopy } from "./eligible.ts";
import { groupSizes, isCurrent, joinFooters, readFooter } from "./footer.ts";

/** The system copies a whole file fastest, but takes its permissions along. */
async function copyStart(from: string, length: number, to: string): Promise<void> {
  await writeFile(to, "");
  const { mode } = await stat(to);
  // Copying over a file would have ext4 force the copy to disk.
  await rm(to);
  await copyFile(from, to, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
  await chmod(to, mode);
  await truncate(to, length);
}

/** A stream would take fresh memory for every piece, which costs more than the copying. */
async function appendStart(from: string, length: number, to: string, run: Run): Promise<void> {
  const [file, piece] = [await open(from), Buffer.allocUnsafe(2 ** 21)];
  try {
    for (let at = 0; at < length;) {
      run.check();
      const { bytesRead } = await file.read(piece, 0, Math.min(piece.length, length - at), at);
      if (bytesRead === 0)
        throw new ErrantError("IO_FAILURE", `The temporary file ${from} was cut short. Run the action again.`);
      await appendFile(to, piece.subarray(0, bytesRead));
      at += bytesRead;
    }
  } finally {
    await file.close();
  }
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
  const addedJob = { ...job, relation: addedTo(job.relation, columnCount), path: added, options: { rowGroupSize } };
  const copying = copyStart(input.path, footer.start, path);
  // The copy must be over before anyone cleans up after a failure.
  const copied = copying.catch(() => undefined);
  const rows = await write(addedJob).finally(() => copied);
  await copying;
  const addedFooter = await readFooter(added);
  if (!addedFooter || groupSizes(addedFooter).join() !== groupSizes(footer).join()) return undefined;
  if (!(await isCurrent(footer, input.path))) return undefined;

  await appendStart(added, addedFooter.start, path, run);
  await appendFile(path, joinFooters(footer, addedFooter));
  return rows;
}
