// Rows that come from the program, and rows that are cached.
import type { RecordBatch } from "apache-arrow";
import pLimit from "p-limit";
import { splitBatch } from "../../arrow/batch.ts";
import type { BatchSource, PlanOf } from "../../frame/plan.ts";
import { packed, unpacked } from "../cache-layout.ts";
import { originsOf } from "../cache-origins.ts";
import { type BoundColumn, narrowFrom, newColumns, once, type Relation, withColumns } from "../relation.ts";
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
      if (!run.session.kept.get(this)) run.session.kept.keep(this, { name });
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

function tableRelation(columns: readonly BoundColumn[], table: () => Promise<string>): Relation {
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
  const relation = tableRelation(newColumns((await run.unlessStopped(spool.opened)).fields, run), () =>
    run.unlessStopped(spool.fill(run)),
  );
  return withColumns(relation, relation.columns, name);
}

export async function cache(plan: PlanOf<"cache">, resolveInput: () => Promise<Relation>, run: Run): Promise<Relation> {
  const { kept } = run.session;
  const earlier = kept.get(plan);
  if (earlier?.cached) {
    const { columns, origins } = earlier.cached;
    run.origins.set(plan, origins);
    return tableRelation(columns, () => Promise.resolve(unpacked(columns, earlier.name)));
  }
  const input = await resolveInput();
  // Each column stays the one that it was, under its aliases too.
  const columns = input.columns.map(({ field, id, aliases, formerIds }) => ({ field, id, aliases, formerIds }));
  const fill = async (): Promise<string> => {
    const name = run.session.newName();
    await run.execute(`CREATE TABLE ${name} AS ${packed(input.columns, await narrowFrom(input))}`, "Caching");
    const origins = await originsOf(plan.input, run);
    // Another action may have got there first.
    if (kept.get(plan)) run.defer(() => kept.drop(name));
    else kept.keep(plan, { name, cached: { columns, origins } });
    return unpacked(columns, name);
  };
  return { ...tableRelation(columns, fill), partitions: input.partitions };
}
