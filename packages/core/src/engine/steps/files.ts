import { DataType, type Field } from "apache-arrow";
import { field, TIMESTAMP, typeOf } from "../../arrow/types.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { listFiles } from "../../storage/list-files.ts";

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
import { batchSource } from "../spool.ts";
import { hasZone, instantOf } from "../sql/time.ts";

/** Inspecting files is costly, so a frame remembers the result until they change. */
const inspected = new WeakMap<object, { fingerprint: string; opened: Opened }>();

async function open(plan: PlanOf<"files">, run: Run): Promise<Opened> {
  const files = await listFiles(plan.paths, plan.cwd, readableExtensions(plan.format));
  const fingerprint = JSON.stringify(files);
  const earlier = inspected.get(plan);
  if (earlier?.fingerprint === fingerprint) return earlier.opened;
  const paths = files.map((file) => file.path);
  const format = formatNamed(plan.format === "auto" ? await formatOfFiles(paths) : plan.format);
  const opened = await format.open(paths, plan.options, run);
  inspected.set(plan, { fingerprint, opened });
  return opened;
}

function sourceOf(opened: Opened, columns: readonly BoundColumn[], run: Run): Source {
  if ("batches" in opened) return batchSource(columns, () => opened.batches(), run);
  const from = once(async () => {
    const scan = await opened.scan(run);
    return `(SELECT ${selectList(scan.columns.map((sql, index) => `${sql} AS ${columns[index].id}`))} FROM ${scan.from})`;
  });
  return { from };
}

/** Times that a file stores without a zone are in the engine's. */
function inEngineZone(column: BoundColumn, run: Run): BoundColumn {
  const type = typeOf(column.field);
  if (run.timeZone === "UTC" || !DataType.isTimestamp(type) || hasZone(type)) return column;
  const zoned: Field = field(column.field.name, TIMESTAMP);
  return { field: zoned, id: run.session.newName(), definition: instantOf({ sql: column.id, type }, run.timeZone) };
}

export async function files(plan: PlanOf<"files">, run: Run): Promise<Relation> {
  const opened = await open(plan, run);
  run.files.push(opened);
  const columns = newColumns(opened.fields, run);
  const relation = { columns, source: sourceOf(opened, columns, run), checksValues: opened.checksValues };
  return withColumns(
    relation,
    columns.map((column) => inEngineZone(column, run)),
    plan.paths.join(", "),
  );
}
