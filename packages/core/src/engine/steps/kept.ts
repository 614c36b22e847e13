// Rows that come from the program, and rows that are cached.
import type { Field, RecordBatch } from "apache-arrow";
import pLimit from "p-limit";
import { splitBatch } from "../../arrow/batch.ts";
import type { BatchSource, PlanOf } from "../../frame/plan.ts";
import { packed, unpacked } from "../cache-layout.ts";
import { fieldsIn, narrowFrom, newColumns, once, type Relation, sqlOf, withColumns } from "../relation.ts";
import type { Run } from "../run.ts";
import { appendBatches, batchSource, createTable, tableClause } from "../spool.ts";
import { CHUNK_ROWS } from "../vectors/types.ts";

type Opened = Awaited<ReturnType<BatchSource["open"]>>;

async function* inChunks({ batches }: Opened): AsyncGenerator<RecordBatch> {
  for await (const batch of batches) yield* splitBatch(batch, CHUNK_ROWS);
}

/** Spools a source that can be read only once. A cancelled action leaves it where the next can go on. */
class OnceSpool {
  readonly opened: Promise<Opened>;
  private readonly inTurn = pLimit(1);
  private chunks: AsyncIterator<RecordBatch> | undefined;
  private next: Promise<IteratorResult<RecordBatch>> | undefined;
  private failure: { error: unknown } | undefined;

  constructor(source: BatchSource) {
    this.opened = source.open();
  }

  fill(run: Run): Promise<string> {
    return this.inTurn(async () => {
      if (this.failure) throw this.failure.error;
      const opened = await this.opened;
      const name = run.session.kept.get(this)?.name ?? (await createTable(opened.fields, run));
      if (!run.session.kept.get(this)) run.session.kept.keep(this, { name, fields: opened.fields });
      this.chunks ??= inChunks(opened);
      try {
        await appendBatches(name, opened.fields, this.rest(this.chunks, run), run);
      } catch (error) {
        // Rows are lost for good, so later actions must not see the remainder as the whole.
        if (error !== run.signal.reason) this.failure = { error };
        throw error;
      }
      return name;
    });
  }

  private async *rest(chunks: AsyncIterator<RecordBatch>, run: Run): AsyncGenerator<RecordBatch> {
    for (;;) {
      const result = await run.unlessStopped((this.next ??= chunks.next()));
      if (result.done) return;
      this.next = undefined;
      yield result.value;
    }
  }
}

const spools = new WeakMap<BatchSource, OnceSpool>();

function tableRelation(fields: readonly Field[], table: () => Promise<string>, run: Run): Relation {
  const columns = newColumns(fields, run);
  return { columns, source: { from: once(async () => tableClause(await table(), columns)) }, checksValues: false };
}

export async function batches({ name, source }: PlanOf<"batches">, run: Run): Promise<Relation> {
  if (!source.once) {
    const opened = await source.open();
    const columns = newColumns(opened.fields, run);
    const make = async function* (): AsyncGenerator<RecordBatch> {
      yield* inChunks(await source.open());
    };
    return withColumns({ columns, source: batchSource(columns, make, run), checksValues: false }, columns, name);
  }
  const spool = spools.get(source) ?? new OnceSpool(source);
  spools.set(source, spool);
  const relation = tableRelation(
    (await run.unlessStopped(spool.opened)).fields,
    () => run.unlessStopped(spool.fill(run)),
    run,
  );
  return withColumns(relation, relation.columns, name);
}

export async function cache(plan: PlanOf<"cache">, resolveInput: () => Promise<Relation>, run: Run): Promise<Relation> {
  const { kept } = run.session;
  const earlier = kept.get(plan);
  if (earlier) return tableRelation(earlier.fields, () => Promise.resolve(unpacked(earlier.fields, earlier.name)), run);
  const input = await resolveInput();
  const fields = fieldsIn(input);
  const fill = async (): Promise<string> => {
    const name = run.session.newName();
    const rows = packed(fields, input.columns.map(sqlOf), await narrowFrom(input));
    await run.execute(`CREATE TABLE ${name} AS ${rows}`, "Caching");
    // Another action may have got there first.
    if (kept.get(plan)) run.defer(() => kept.drop(name));
    else kept.keep(plan, { name, fields });
    return unpacked(fields, name);
  };
  return { ...tableRelation(fields, fill, run), partitions: input.partitions };
}
