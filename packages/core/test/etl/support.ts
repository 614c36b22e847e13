import { type DataFrame, fromRows } from "@errant/core";

export const readings = fromRows([
  { k: "b", t: 2, x: 4.5 },
  { k: "a", t: 3, x: null },
  { k: null, t: 1, x: NaN },
  { k: "a", t: 1, x: 1 },
  { k: "a", t: 3, x: 5 },
]);

/** Each row as an array, in the frame's order. */
export async function table(frame: DataFrame): Promise<unknown[][]> {
  const names = await frame.columns();
  return (await frame.collect()).map((row) => names.map((name) => row[name]));
}
