// Which writes only add columns to one Parquet file, and gain by copying its pages.
import type { Plan } from "../../../frame/plan.ts";
import type { Relation } from "../../relation.ts";
import type { Run } from "../../run.ts";
import { CHUNK_ROWS } from "../../vectors/types.ts";
import type { WriteJob } from "../writing.ts";
import { fieldCount, type Footer, groupSizes, readFooter } from "./footer.ts";

/** Below this there is little to gain. */
const LEAST_ROWS = 250_000;
/** Every thread holds whole row groups of the added columns. */
const MOST_GROUP_VALUES = 8 * 2 ** 20;

const ROW_WISE_STEPS = ["select", "withColumns", "rename", "drop", "mapBatches"];
const ROW_WISE_EXPRESSIONS = ["column", "literal", "alias", "cast", "call", "item", "when", "vector", "fail"];

export interface CopiedInput {
  readonly path: string;
  readonly footer: Footer;
  /** The input's columns are the first so many of the job's. */
  readonly columnCount: number;
  readonly rowGroupSize: number;
}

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

function onlyAddsTo({ columns: kept }: Relation, { columns }: Relation): boolean {
  const areDistinct = new Set(columns.map(({ field }) => field.name.toLowerCase())).size === columns.length;
  return (
    areDistinct &&
    columns.length > kept.length &&
    kept.every(
      ({ id, field, definition }, index) =>
        !definition && id === columns[index].id && field.name === columns[index].field.name,
    )
  );
}

/** The added columns must fall into the same row groups, and DuckDB makes only equal ones of whole chunks. */
function evenGroupSize(sizes: readonly number[]): number | undefined {
  const even = Math.ceil(sizes[0] / CHUNK_ROWS) * CHUNK_ROWS;
  const fits = (size: number, index: number): boolean =>
    size === even || (index === sizes.length - 1 && size > 0 && size < even);
  return sizes.every(fits) ? even : undefined;
}

export async function inputToCopy(job: WriteJob): Promise<CopiedInput | undefined> {
  const { relation, run } = job;
  const [opened] = run.files.values();
  const path = run.files.size === 1 && "parquetFile" in opened ? opened.parquetFile : undefined;
  if (!path || job.partitionBy || Object.keys(job.options).length > 0) return undefined;
  const source = await untouchedSource(job.plan, run);
  if (!source || !onlyAddsTo(source, relation)) return undefined;
  const columnCount = source.columns.length;
  const footer = await readFooter(path);
  if (!footer || fieldCount(footer) !== columnCount) return undefined;

  const sizes = groupSizes(footer);
  const rowGroupSize = evenGroupSize(sizes);
  if (!rowGroupSize || sizes.reduce((sum, size) => sum + size, 0) < LEAST_ROWS) return undefined;
  if (rowGroupSize * (relation.columns.length - columnCount) > MOST_GROUP_VALUES) return undefined;
  return { path, footer, columnCount, rowGroupSize };
}
