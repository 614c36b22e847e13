import { type RecordBatch, Schema } from "apache-arrow";
import { sliceBatch } from "../arrow/batch.ts";
import type { ActionOptions } from "../frame/action-options.ts";
import type { Series } from "../frame/batch-function.ts";
import type { Expression } from "../frame/expression.ts";
import type { Plan, SeriesOrder } from "../frame/plan.ts";
import { QueryFailure } from "./database.ts";
import { translateFailure } from "./failures.ts";
import { fieldsIn, narrowFrom, type Relation, sqlOf, streamRelation } from "./relation.ts";
import { resolve } from "./resolve.ts";
import { Run } from "./run.ts";
import type { Session } from "./session.ts";
import { orderSeries, splitSeries } from "./steps/series.ts";

export interface Frame {
  readonly session: Session;
  readonly plan: Plan;
}

type Options = ActionOptions | undefined;

/** Whether the files ask for another try, with a more careful scan. */
async function canRecover(error: unknown, run: Run): Promise<boolean> {
  if (!(error instanceof QueryFailure) || run.signal.aborted) return false;
  let asked = false;
  for (const files of run.files.values()) {
    if ("recover" in files && (await files.recover?.(error.message, run))) asked = true;
  }
  return asked;
}

async function relationOf({ plan }: Frame, run: Run): Promise<Relation> {
  const relation = await resolve(plan, run);
  run.check();
  return relation;
}

export async function action<T>(
  frame: Frame,
  options: Options,
  step: string,
  work: (relation: Relation, run: Run) => Promise<T> | T,
): Promise<T> {
  for (;;) {
    const run = new Run(frame.session, options, frame.plan);
    try {
      const result = await work(await relationOf(frame, run), run);
      run.report(step, 1);
      return result;
    } catch (error) {
      if (!(await canRecover(error, run))) throw await translateFailure(error, run);
    } finally {
      await run.close();
    }
  }
}

async function* streamingAction(
  frame: Frame,
  options: Options,
  choose: (relation: Relation, run: Run) => Promise<Relation> | Relation,
): AsyncGenerator<RecordBatch> {
  for (let given = 0; ;) {
    const run = new Run(frame.session, options, frame.plan);
    try {
      let seen = 0;
      for await (const batch of streamRelation(await choose(await relationOf(frame, run), run), run)) {
        seen += batch.numRows;
        // A second try passes over the rows that the first has given.
        if (seen > given) yield sliceBatch(batch, batch.numRows - (seen - given), seen - given);
        given = Math.max(given, seen);
      }
      return run.report("Reading", 1);
    } catch (error) {
      if (!(await canRecover(error, run))) throw await translateFailure(error, run);
    } finally {
      await run.close();
    }
  }
}

export function schemaOf(frame: Frame, options: Options): Promise<Schema> {
  return action(frame, options, "Inspecting", (relation) => new Schema(fieldsIn(relation)));
}

export function notesOf(frame: Frame, options: Options): Promise<string[]> {
  return action(frame, options, "Inspecting", (_, run) => [
    ...new Set([...run.origins.values(), ...run.files.values()].flatMap(({ notes }) => notes)),
  ]);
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
    const [result] = await run.rows(`SELECT count(*) AS n${checks} FROM ${await narrowFrom(relation)}`, "Counting");
    return result.n as number;
  });
}

export function batches(frame: Frame, options: Options): AsyncGenerator<RecordBatch> {
  return streamingAction(frame, options, (relation) => relation);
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
  const ordered = streamingAction(frame, options, async (relation, run) => {
    const { input, extra } = await orderSeries(relation, order, reads, run, "series");
    return { ...input, columns: extra };
  });
  return splitSeries(ordered, reads.length, order.groupBy.length);
}
