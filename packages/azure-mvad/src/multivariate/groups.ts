import { describeValue, type Row } from "@errant/core";

/** A group's values, in the order of groupByCols. */
export type GroupKey = readonly unknown[];

/** The key of a series from `seriesColumns`, whose group columns are in order. */
export function keyOfSeries({ group }: { group: Row }): GroupKey {
  return Object.values(group);
}

/** Compares values as text, so that machine 7 is the same in a CSV stream as in a Parquet file. */
export function groupId(key: GroupKey): string {
  const textOf = (value: unknown): unknown =>
    ["number", "bigint", "boolean"].includes(typeof value) ? String(value) : value;
  return JSON.stringify(key.map(textOf));
}

export function describeGroup(columns: readonly string[], key: GroupKey): string {
  return columns.map((name, index) => `${name} = ${describeValue(key[index] ?? null)}`).join(", ");
}
