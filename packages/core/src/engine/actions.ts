import { type RecordBatch, Schema } from "apache-arrow";
import type { ActionOptions } from "../frame/action-options.ts";
import type { Series } from "../frame/batch-function.ts";
import type { Expression } from "../frame/expression.ts";
import type { Plan, SeriesOrder } from "../frame/plan.ts";
import { translateFailure } from "./failures.ts";
import { fieldsIn, type Relation, sqlOf, streamRelation } from "./relation.ts";
import { resolve } from "./resolve.ts";
import { Run } from "./run.ts";
import type { Session } from "./session.ts";
import { orderSeries } from "./steps/series.ts";

export interface Frame {
  readonly session: Session;
  readonly plan: Plan;
}

type Options = ActionOptions | undefined;

async function* translated<T>(items: () => AsyncIterable<T>, run: Run): AsyncGenerator<T> {
  try {
    yield* items();
  } catch (error) {
    throw await translateFailure(error, run);
  }
}

async function* streamingAction<T>(
  frame: Frame,
  options: Options,
  items: (relation: Relation, run: Run) => AsyncIterable<T>,
): AsyncGenerator<T> {
  const run = new Run(frame.session, options);
  try {
    yield* items(await resolve(frame.plan, run), run);
    run.report("Reading", 1);
  } catch (error) {
    throw await translateFailure(error, run);
  } finally {
    await run.close();
  }
}

export async function action<T>(
  frame: Frame,
  options: Options,
  step: string,
  work: (relation: Relation, run: Run) => Promise<T> | T,
): Promise<T> {
  const run = new Run(frame.session, options);
  try {
    const result = await work(await resolve(frame.plan, run), run);
    run.report(step, 1);
    return result;
  } catch (error) {
    throw await translateFailure(error, run);
  } finally {
    await run.close();
  }
}

export function schemaOf(frame: Frame, options: Options): Promise<Schema> {
  return action(frame, options, "Inspecting", (relation) => new Schema(fieldsIn(relation)));
}

export function notesOf(frame: Frame, options: Options): Promise<string[]> {
  return action(frame, options, "Inspecting", (_, run) => run.files.flatMap((files) => files.notes));
}

export function count(frame: Frame, options: Options): Promise<number> {
  return action(frame, options, "Counting", async (relation, run) => {
    let rows = 0;
    if (relation.source.direct && relation.columns.every((column) => !column.definition)) {
      for await (const batch of streamRelation(relation, run)) rows += batch.numRows;
      return rows;
    }
    // DuckDB skips columns that nobody reads, and their bad values with them.
    const checked = relation.checksValues ? relation.columns.flatMap((column) => column.slots ?? [column]) : [];
    const checks = checked.map((column, index) => `, count(${sqlOf(column)}) AS c${index}`).join("");
    const [result] = await run.rows(`SELECT count(*) AS n${checks} FROM ${await relation.source.from()}`, "Counting");
    return result.n as number;
  });
}

export function batches(frame: Frame, options: Options): AsyncGenerator<RecordBatch> {
  return streamingAction(frame, options, streamRelation);
}

export function gather<T>(
  frame: Frame,
  options: Options,
  convert: (batch: RecordBatch) => T,
): Promise<{ schema: Schema; parts: T[] }> {
  return action(frame, options, "Reading", async (relation, run) => {
    const parts: T[] = [];
    for await (const batch of streamRelation(relation, run)) parts.push(convert(batch));
    return { schema: new Schema(fieldsIn(relation)), parts };
  });
}

export function series(
  frame: Frame,
  order: SeriesOrder,
  reads: readonly Expression[],
  options: Options,
): AsyncGenerator<Series> {
  return streamingAction(frame, options, async function* (relation, run) {
    const { input, extra, split } = await orderSeries(relation, order, reads, run, "series");
    // The caller pulls these batches itself, so their failures are translated on the way.
    yield* split(translated(() => streamRelation({ ...input, columns: extra }, run), run));
  });
}
