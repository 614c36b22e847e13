// A row's shares by name: as a list for one row, and as an Arrow column for a batch.
import { dataOf, listOf, type Rankings, structOf } from "@errant/core";
import { type Data, Float64, type List, Utf8 } from "apache-arrow";
import { rankedShares } from "./attribution.ts";
import type { Forest } from "./forest.ts";

/** A feature's share of what sets a row apart. */
export interface Contribution {
  readonly variable: string;
  readonly contributionScore: number;
}

const ITEM = structOf({ variable: "string", contributionScore: "double" });

const [NAME, SHARE] = [new Utf8(), new Float64()];

export const CONTRIBUTIONS_TYPE: List = listOf(ITEM);

export function rowContributions(forest: Forest, names: readonly string[], row: ArrayLike<number>): Contribution[] {
  const columns = names.map((_, slot) => [row[slot]]);
  const { positions, values } = rankedShares(forest, columns, Int32Array.of(0));
  return Array.from(positions, (slot, place) => ({ variable: names[slot], contributionScore: values[place] }));
}

/** `slots` has each of the names equally often. */
function namesAt(slots: Int32Array, names: readonly Uint8Array[]): Data {
  const bytesPerRow = names.reduce((sum, name) => sum + name.length, 0);
  const text = new Uint8Array((slots.length / names.length) * bytesPerRow);
  const offsets = new Int32Array(slots.length + 1);
  for (let item = 0, end = 0; item < slots.length; item++) {
    const name = names[slots[item]];
    for (let byte = 0; byte < name.length; byte++) text[end++] = name[byte];
    offsets[item + 1] = end;
  }
  return dataOf(NAME, slots.length, { offsets, values: text });
}

/** Null in the rows that have no ranking. `names` are in UTF-8. */
export function contributionsColumn(
  { rows, positions, values }: Rankings,
  names: readonly Uint8Array[],
  length: number,
): Data {
  const offsets = new Int32Array(length + 1);
  const validity = new Uint8Array(Math.ceil(length / 64) * 8);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    validity[row >> 3] |= 1 << (row & 7);
    offsets.fill((at + 1) * names.length, row + 1, at + 1 < rows.length ? rows[at + 1] + 1 : length + 1);
  }
  const children = [namesAt(positions, names), dataOf(SHARE, values.length, { values })];
  const items = dataOf(ITEM, values.length, { children });
  return dataOf(CONTRIBUTIONS_TYPE, length, { validity, offsets, children: [items] });
}
