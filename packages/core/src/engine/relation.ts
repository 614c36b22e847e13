// A plan, resolved for one action: its columns are known, and its SQL can be asked for.
import type { Field, RecordBatch } from "apache-arrow";
import { columnsOf, makeBatch } from "../arrow/batch.ts";
import { ErrantError } from "../errors.ts";
import type { Rankings } from "../frame/batch-function.ts";
import type { Run } from "./run.ts";

export interface BoundColumn {
  readonly field: Field;
  /** Its name in SQL, which is never the user's name: DuckDB ignores letter case. */
  readonly id: string;
  /** How to compute it from the source. Without one, the source has it under `id`. */
  readonly definition?: string | undefined;
  /** A vector's items as hidden columns, so that reading them need not build the vector. */
  readonly slots?: readonly BoundColumn[] | undefined;
  /** The aliases of the frames that it is from, so that "a.x" finds it. */
  readonly aliases?: readonly string[] | undefined;
  /** The ids that it had before joins, so that `frame.col("x")` finds it. */
  readonly formerIds?: readonly string[] | undefined;
}

/** A column of rankings that JavaScript computes, and that no later step reads. */
export interface DivertibleColumn {
  readonly id: string;
  readonly labels: readonly string[];
  /**
   * The same source, but each batch's rankings go to `keep`. In their place is a column of ints, which has what
   * `keep` returned in the batch's first row, and is null in the others.
   */
  divert(keep: (rankings: Rankings, rowCount: number) => number): Source;
}

export interface Source {
  /** A FROM clause. Asking for it may run earlier steps. */
  from(): Promise<string>;
  /** The same, except that doubles may be integers, which DuckDB stores much faster. */
  narrowFrom?(): Promise<string>;
  /** Whether a query gets the rows of `from` in order, on one thread. */
  readonly isSerial?: (() => Promise<boolean>) | undefined;
  /** The same rows without a query, where JavaScript makes them anyway. */
  readonly direct?: { readonly columns: readonly BoundColumn[]; batches(): AsyncIterable<RecordBatch> };
  readonly divertible?: DivertibleColumn | undefined;
}

export interface Relation {
  readonly columns: readonly BoundColumn[];
  readonly source: Source;
  /** Whether computing a value can fail, so that counting rows must compute them all. */
  readonly checksValues: boolean;
  /** What `repartition` asked for. */
  readonly partitions?: number;
}

export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}

export function fieldsIn(relation: Relation): Field[] {
  return relation.columns.map((column) => column.field);
}

export function sqlOf(column: BoundColumn): string {
  return column.definition ?? column.id;
}

export function newColumns(fields: readonly Field[], run: Run): BoundColumn[] {
  return fields.map((field) => ({ field, id: run.session.newName() }));
}

/** SQL needs at least one column, though a frame does not. */
export function selectList(items: readonly string[]): string {
  return items.join(", ") || "NULL AS nothing";
}

export function withColumns(relation: Relation, columns: readonly BoundColumn[], step: string): Relation {
  const seen = new Set<string>();
  for (const { field } of columns) {
    if (seen.has(field.name)) {
      const advice = "Drop or rename one of them, or give it another name with alias().";
      throw new ErrantError("COLUMN_EXISTS", `${step}: the column "${field.name}" already exists. ${advice}`);
    }
    seen.add(field.name);
  }
  return { ...relation, columns };
}

/** Computes vectors' slots first and the vectors from those. DuckDB takes seconds to plan a thousand that stand twice. */
function withSlotsComputed(relation: Relation): Relation {
  const slots = relation.columns.flatMap((column) => column.slots ?? []).filter((slot) => slot.definition);
  if (slots.length === 0) return relation;
  const columns = relation.columns.map((column) => {
    if (!column.slots?.some((slot) => slot.definition)) return column;
    const definition = `[${column.slots.map((slot) => slot.id).join(", ")}]`;
    return { ...column, definition, slots: column.slots.map((slot) => ({ ...slot, definition: undefined })) };
  });
  const list = [...new Set(slots.map((slot) => `${sqlOf(slot)} AS ${slot.id}`))].join(", ");
  const from = async (): Promise<string> => `(SELECT *, ${list} FROM ${await relation.source.from()})`;
  return { ...relation, columns, source: { from, isSerial: relation.source.isSerial } };
}

/** Wraps a relation in a subquery, in which every column is computed. `query` gets its SELECT list and FROM clause. */
export function subquery(given: Relation, query?: (list: string, from: string) => string): Relation {
  // Another query may leave out rows, whose values must then not be computed.
  const relation = query ? given : withSlotsComputed(given);
  const all = relation.columns.flatMap((column) => [column, ...(column.slots ?? [])]);
  const list = selectList([...new Set(all.map((column) => `${sqlOf(column)} AS ${column.id}`))]);
  const computed = (column: BoundColumn): BoundColumn => ({
    ...column,
    definition: undefined,
    slots: column.slots?.map(computed),
  });
  const from = async (): Promise<string> => {
    const inner = await relation.source.from();
    return `(${query?.(list, inner) ?? `SELECT ${list} FROM ${inner}`})`;
  };
  const isSerial = query ? undefined : relation.source.isSerial;
  return { ...relation, columns: relation.columns.map(computed), source: { from, isSerial } };
}

/** A FROM clause for a query that only stores or counts the columns, so that doubles may be integers. */
export function narrowFrom({ columns, source }: Relation): Promise<string> {
  const isAsRead = columns.every((column) => !column.definition && !column.slots);
  return isAsRead && source.narrowFrom ? source.narrowFrom() : source.from();
}

async function selectAll(relation: Relation): Promise<string> {
  return `SELECT ${selectList(relation.columns.map(sqlOf))} FROM ${await relation.source.from()}`;
}

/** The rows in order, straight from JavaScript when no SQL is needed. */
export async function* streamRelation(relation: Relation, run: Run, step = "Reading"): AsyncGenerator<RecordBatch> {
  const fields = fieldsIn(relation);
  const { direct } = relation.source;
  if (!direct || relation.columns.some((column) => column.definition !== undefined)) {
    yield* run.stream(await selectAll(relation), fields, step);
    return;
  }
  const positions = relation.columns.map((column) => direct.columns.findIndex(({ id }) => id === column.id));
  for await (const batch of direct.batches()) {
    run.check();
    const columns = positions.map((position) => columnsOf(batch)[position]);
    if (batch.numRows > 0) yield makeBatch(fields, columns, batch.numRows);
  }
}
