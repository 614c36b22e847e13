// Scoring only adds columns. From Parquet to Parquet, the input's pages are copied as they are, not encoded again.
import { createReadStream, createWriteStream } from "node:fs";
import { appendFile, chmod, constants, copyFile, stat, truncate, writeFile } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import type { Plan } from "../../../frame/plan.ts";
import { type Relation, subquery } from "../../relation.ts";
import type { Run } from "../../run.ts";
import { CHUNK_ROWS } from "../../vectors/types.ts";
import type { WriteJob } from "../writing.ts";
import { fieldCount, groupSizes, joinFooters, readFooter } from "./footer.ts";

/** Below this there is little to gain. */
const LEAST_ROWS = 250_000;
/** Every thread holds whole row groups of the added columns. */
const MOST_GROUP_VALUES = 8 * 2 ** 20;

const ROW_WISE_STEPS = ["select", "withColumns", "rename", "drop", "mapBatches"];
const ROW_WISE_EXPRESSIONS = ["column", "literal", "alias", "cast", "call", "item", "when", "vector", "fail"];

function isRowWise(part: unknown): boolean {
  if (typeof part !== "object" || part === null) return true;
  const { kind } = part as { kind?: string };
  if (kind === "column" || kind === "literal") return true;
  if (kind !== undefined && !ROW_WISE_EXPRESSIONS.includes(kind)) return false;
  return Object.values(part).every(isRowWise);
}

/** The files at the bottom of a plan that keeps all their rows, in order. */
async function untouchedSource(plan: Plan | undefined, run: Run): Promise<Relation | undefined> {
  if (plan?.kind === "files") return run.relations.get(plan);
  if (plan?.kind === "deferred") return untouchedSource(run.builtPlans.get(plan), run);
  if (!plan || !("input" in plan) || !ROW_WISE_STEPS.includes(plan.kind)) return undefined;
  return "columns" in plan && !isRowWise(plan.columns) ? undefined : untouchedSource(plan.input, run);
}

/** The system copies a whole file fastest, but takes its permissions along. */
async function copyStart(from: string, length: number, to: string): Promise<void> {
  await writeFile(to, "");
  const { mode } = await stat(to);
  await copyFile(from, to, constants.COPYFILE_FICLONE);
  await chmod(to, mode);
  await truncate(to, length);
}

/** Gives the row count, or undefined if the job is of another kind. `write` writes any job as Parquet. */
export async function writeAddedColumns(
  job: WriteJob,
  write: (job: WriteJob) => Promise<number>,
): Promise<number | undefined> {
  const { relation, path, run } = job;
  const input = run.files.length === 1 && "parquetFile" in run.files[0] ? run.files[0].parquetFile : undefined;
  const kept = (await untouchedSource(job.plan, run))?.columns;
  if (!input || !kept || job.partitionBy || Object.keys(job.options).length > 0) return undefined;
  const { columns } = relation;
  const isKept = kept.every(
    ({ id, field, definition }, index) =>
      !definition && id === columns[index]?.id && field.name === columns[index].field.name,
  );
  const areDistinct = new Set(columns.map(({ field }) => field.name.toLowerCase())).size === columns.length;
  const footer = isKept && areDistinct && columns.length > kept.length ? await readFooter(input) : undefined;
  if (!footer || fieldCount(footer) !== kept.length) return undefined;

  // The added columns must fall into the same row groups, and DuckDB makes only equal ones of whole chunks.
  const sizes = groupSizes(footer);
  const rowGroupSize = Math.ceil(sizes[0] / CHUNK_ROWS) * CHUNK_ROWS;
  const areEven = sizes.every(
    (size, index) => size === rowGroupSize || (index === sizes.length - 1 && size > 0 && size < rowGroupSize),
  );
  const areWorthIt = sizes.reduce((sum, size) => sum + size, 0) >= LEAST_ROWS;
  if (!areEven || !areWorthIt || rowGroupSize * (columns.length - kept.length) > MOST_GROUP_VALUES) return undefined;

  // Every column is still decoded, so that damage is found and not passed on. Should a row be lost, the sizes tell.
  const everyValue = `hash(${kept.map(({ id }) => id).join(", ")}) != 1`;
  const checked = subquery(subquery(relation), (list, from) => `SELECT ${list} FROM ${from} WHERE ${everyValue}`);
  const added = await run.tempFile("parquet");
  const addedJob = {
    ...job,
    relation: { ...checked, columns: checked.columns.slice(kept.length) },
    path: added,
    options: { rowGroupSize },
  };
  const copying = copyStart(input, footer.start, path);
  // The copy must be over before anyone cleans up after a failure.
  const copied = copying.catch(() => undefined);
  const rows = await write(addedJob).finally(() => copied);
  await copying;
  const addedFooter = await readFooter(added);
  if (
    !addedFooter ||
    groupSizes(addedFooter).join() !== sizes.join() ||
    (await readFooter(input))?.start !== footer.start
  )
    return undefined;

  const pages = createReadStream(added, { end: addedFooter.start - 1, highWaterMark: 2 ** 22 });
  await pipeline(pages, createWriteStream(path, { flags: "a" }), { signal: run.signal });
  await appendFile(path, joinFooters(footer, addedFooter));
  return rows;
}
