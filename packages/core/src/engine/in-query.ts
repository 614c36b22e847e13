// The in-query path: DuckDB calls a batch function on each chunk, and other columns never leave it.
import type { DataChunk } from "@duckdb/node-bindings";
import type { Field, RecordBatch } from "apache-arrow";
import { addedBatch, concatBatches, numbersOf, splitBatch } from "../arrow/batch.ts";
import { DOUBLE, field } from "../arrow/types.ts";
import type { Recipe } from "../frame/batch-function.ts";
import type { PlanOf } from "../frame/plan.ts";
import { Crew, LEAST_THREADS_FOR_CREW } from "./crew/crew.ts";
import { divertibleColumn } from "./diverting.ts";
import { functionFailure } from "./partitions.ts";
import {
  type BoundColumn,
  newColumns,
  once,
  type Relation,
  type Source,
  sqlOf,
  subquery,
  withColumns,
} from "./relation.ts";
import type { Run } from "./run.ts";
import { FIRST_ARGUMENT } from "./scalar-functions.ts";
import { chunkReader } from "./vectors/lender.ts";
import { chunkSize, readChunk } from "./vectors/read.ts";
import { CHUNK_ROWS } from "./vectors/types.ts";

type Step = PlanOf<"mapBatches">;

const TICKET = [field("ticket", DOUBLE)];

function computeNow(plan: Step, batch: RecordBatch): RecordBatch {
  try {
    const added = plan.compute(batch);
    if (!(added instanceof Promise)) return addedBatch(plan.adds, added, batch.numRows);
    added.catch(() => undefined);
    throw new Error("it returned a promise. Declare it with the word async, or set concurrency.");
  } catch (error) {
    throw functionFailure(plan.name, error);
  }
}

function plainCall(plan: Step, reads: readonly Field[], args: readonly string[], run: Run): Promise<string> {
  const { batchSize = CHUNK_ROWS } = run.session.settings;
  const read = chunkReader(reads, FIRST_ARGUMENT, plan.borrows);
  const compute = (chunk: DataChunk): RecordBatch => {
    const parts = [...splitBatch(read(chunk), batchSize)].map((part) => computeNow(plan, part));
    return parts.length === 1 ? parts[0] : concatBatches(plan.adds, parts);
  };
  return run.session.functions.callOf({ run, adds: plan.adds, compute }, args);
}

/** One call lies inside the other, so both meet the same chunk. */
async function crewCall(crew: Crew, plan: Step, reads: readonly Field[], args: string[], run: Run): Promise<string> {
  const readOffered = chunkReader(reads, FIRST_ARGUMENT, true);
  const readClaimed = chunkReader(reads, FIRST_ARGUMENT + 1, plan.borrows);
  const offer = (chunk: DataChunk): RecordBatch => {
    const ticket = crew.offer(() => readOffered(chunk));
    return addedBatch(TICKET, { ticket: new Float64Array(chunkSize(chunk)).fill(ticket) }, chunkSize(chunk));
  };
  const claim = (chunk: DataChunk): RecordBatch => {
    const [ticket] = numbersOf(readChunk(chunk, TICKET, FIRST_ARGUMENT), 0);
    return crew.claim(ticket, () => readClaimed(chunk));
  };
  const offered = await run.session.functions.callOf({ run, adds: TICKET, compute: offer }, args);
  return run.session.functions.callOf({ run, adds: plan.adds, compute: claim }, [`(${offered}).f0`, ...args]);
}

function crewRecipe({ compute }: Step, run: Run): Recipe | undefined {
  const { threads, batchSize = CHUNK_ROWS } = run.session.settings;
  return threads < LEAST_THREADS_FOR_CREW || batchSize < CHUNK_ROWS ? undefined : compute.recipe;
}

function crewFor(plan: Step, reads: readonly Field[], run: Run): Crew | undefined {
  const recipe = crewRecipe(plan, run);
  if (!recipe) return undefined;
  const { threads } = run.session.settings;
  const crew = new Crew({ recipe, reads, adds: plan.adds, computeHere: (batch) => computeNow(plan, batch) }, threads);
  run.defer(() => crew.close());
  return crew;
}

export function mapInQuery(plan: Step, input: Relation, reads: readonly BoundColumn[], run: Run): Relation {
  const fields = reads.map((column) => column.field);
  const result = run.session.newName();
  const sourceOf = (step: Step): Source => ({
    from: once(async () => {
      // Each argument is computed once, though a crew's two calls both take it.
      const computed = subquery({ ...input, columns: [...input.columns, ...reads] });
      const args = computed.columns.slice(input.columns.length).map(sqlOf);
      const crew = crewFor(step, fields, run);
      const call = await (crew ? crewCall(crew, step, fields, args, run) : plainCall(step, fields, args, run));
      return `(SELECT *, ${call} AS ${result} FROM ${await computed.source.from()})`;
    }),
  });
  const added = newColumns(plan.adds, run).map((column, index) => ({ ...column, definition: `${result}.f${index}` }));
  // Diverting works on the main thread alone. Where there are cores for a crew, DuckDB has time to write the column.
  const divertible = crewRecipe(plan, run) ? undefined : divertibleColumn(plan, added, sourceOf);
  return withColumns(
    { ...input, source: { ...sourceOf(plan), divertible }, checksValues: true },
    [...subquery(input).columns, ...added],
    plan.name,
  );
}
