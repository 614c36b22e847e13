// Keeps a batch function's rankings out of DuckDB, where a nested column is costly even in its null rows.
import type { Data, RecordBatch } from "apache-arrow";
import type { AddedColumns } from "../arrow/batch.ts";
import { dataOf } from "../arrow/layout.ts";
import { field, INT } from "../arrow/types.ts";
import type { PlanOf } from "../frame/plan.ts";
import type { BoundColumn, DivertibleColumn, Source } from "./relation.ts";

type Step = PlanOf<"mapBatches">;

function ticketColumn(ticket: number, length: number): Data {
  const values = new Int32Array(length);
  const validity = new Uint8Array(Math.ceil(length / 64) * 8);
  values[0] = ticket;
  validity[0] = 1;
  return dataOf(INT, length, { values, validity });
}

/** `added` are the step's columns, and `sourceOf` gives a source that has them. */
export function divertibleColumn(
  plan: Step,
  added: readonly BoundColumn[],
  sourceOf: (step: Step) => Source,
): DivertibleColumn | undefined {
  if (!plan.rankingsColumn) return undefined;
  const { name, labels, compute } = plan.rankingsColumn;
  const position = plan.adds.findIndex((column) => column.name === name);
  const divert: DivertibleColumn["divert"] = (keep) => {
    const withTicket = (batch: RecordBatch): AddedColumns => {
      const { others, rankings } = compute(batch);
      return { ...others, [name]: ticketColumn(keep(rankings, batch.numRows), batch.numRows) };
    };
    return sourceOf({ ...plan, adds: plan.adds.with(position, field(name, INT)), compute: withTicket });
  };
  return { id: added[position].id, labels, divert };
}
