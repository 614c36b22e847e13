import { resolve } from "node:path";
import { DataType, type Field } from "apache-arrow";
import { field, TIMESTAMP, typeOf } from "../../arrow/types.ts";
import type { PlanOf } from "../../frame/plan.ts";
import type { FileSource } from "../../storage/file-source.ts";
import { schemeOf } from "../../storage/location.ts";
import type { StoredFile } from "../../storage/place.ts";
import { renameInError } from "../../storage/rename-in-error.ts";
import { Scratch } from "../../storage/staging/scratch.ts";
import type { StagedFiles } from "../../storage/staging/staged-files.ts";
import type { OpenedFiles, Scan } from "../formats/format.ts";
import { withPartitionColumns } from "../formats/partition-folders.ts";
import { formatNamed, formatOfFiles, type Opened, readableExtensions } from "../formats/registry.ts";
import {
  type BoundColumn,
  newColumns,
  once,
  type Relation,
  selectList,
  type Source,
  withColumns,
} from "../relation.ts";
import type { Run } from "../run.ts";
import type { Session } from "../session.ts";
import { batchSource } from "../spool.ts";
import { hasZone, instantOf } from "../sql/time.ts";
import { withOriginalNames } from "../staged-format.ts";

/** Kept beside the plans and not in them, since plans are printed and sources hold credentials. */
const sources = new WeakMap<PlanOf<"files">, FileSource>();
/** Inspecting files is costly, so a frame remembers the result until they change. */
const inspected = new WeakMap<StagedFiles, Opened>();
const scratches = new WeakMap<Session, Scratch>();

export function attachSource(plan: PlanOf<"files">, source: FileSource): void {
  sources.set(plan, source);
}

function scratchOf(session: Session): Scratch {
  const scratch = scratches.get(session) ?? new Scratch(session.settings.tempDir);
  scratches.set(session, scratch);
  return scratch;
}

async function inspect(
  plan: PlanOf<"files">,
  files: readonly StoredFile[],
  staged: StagedFiles,
  run: Run,
): Promise<Opened> {
  try {
    const name = plan.format === "auto" ? await formatOfFiles(staged.paths) : plan.format.toLowerCase();
    let opened = await formatNamed(name).open(staged.paths, plan.options, run);
    if (name === "parquet")
      opened = withPartitionColumns(
        opened as OpenedFiles,
        files.map((file) => file.name),
        plan.paths.map((path) => (schemeOf(path) ? path : resolve(plan.cwd, path))),
      );
    return staged.areAllLocal ? opened : withOriginalNames(opened, staged.rename);
  } catch (error) {
    throw renameInError(error, staged.rename);
  }
}

async function open(plan: PlanOf<"files">, run: Run): Promise<Opened> {
  const source = sources.get(plan) as FileSource;
  const files = await source.list(readableExtensions(plan.format), run.signal);
  run.check();
  const scratch = scratchOf(run.session);
  const staged = source.staged(files, scratch);
  if (!staged.areAllLocal) {
    // The engine stops these when it closes.
    run.session.runs.add(scratch);
    run.report("Fetching", undefined);
    run.defer(() => staged.release());
    await staged.acquire(files, run);
  }
  const opened = inspected.get(staged) ?? (await inspect(plan, files, staged, run));
  inspected.set(staged, opened);
  return opened;
}

function sourceOf(opened: Opened, columns: readonly BoundColumn[], run: Run): Source {
  if ("batches" in opened) return batchSource(columns, () => opened.batches(), run);
  const scanned = once(() => opened.scan(run));
  const clause = async (valuesOf: (scan: Scan) => readonly string[]): Promise<string> => {
    const scan = await scanned();
    const rows = `(SELECT ${selectList(valuesOf(scan).map((sql, index) => `${sql} AS ${columns[index].id}`))} FROM ${scan.from})`;
    // Such a join adds nothing, but hides the file's parts, each of which a thread would otherwise gather whole.
    return scan.isSerial ? `(SELECT kept.* FROM ${rows} kept POSITIONAL JOIN (SELECT 1 WHERE false))` : rows;
  };
  return {
    from: () => clause((scan) => scan.columns),
    narrowFrom: () => clause((scan) => scan.narrowColumns ?? scan.columns),
  };
}

/** Times that a file stores without a zone are in the engine's. */
function inEngineZone(column: BoundColumn, run: Run): BoundColumn {
  const type = typeOf(column.field);
  if (run.timeZone === "UTC" || !DataType.isTimestamp(type) || hasZone(type)) return column;
  const zoned: Field = field(column.field.name, TIMESTAMP);
  return { field: zoned, id: run.session.newName(), definition: instantOf({ sql: column.id, type }, run.timeZone) };
}

export async function files(plan: PlanOf<"files">, run: Run): Promise<Relation> {
  // The engine starts while the files are looked at. If it cannot, the first query says so.
  run.session.database().catch(() => undefined);
  const opened = await open(plan, run);
  run.files.set(plan, opened);
  const columns = newColumns(opened.fields, run);
  const relation = { columns, source: sourceOf(opened, columns, run), checksValues: opened.checksValues };
  return withColumns(
    relation,
    columns.map((column) => inEngineZone(column, run)),
    plan.paths.join(", "),
  );
}
