// A row's shares by name: as a list for one row, and as an Arrow column for a batch.
import { dataOf, listOf, structOf } from "@errant/core";
import { type Data, Float64, type List, Utf8 } from "apache-arrow";
import { Attribution } from "./attribution.ts";
import type { Forest } from "./forest.ts";

/** A feature's share of what sets a row apart. */
export interface Contribution {
  readonly variable: string;
  readonly contributionScore: number;
}

const ITEM = structOf({ variable: "string", contributionScore: "double" });

const [NAME, SHARE] = [new Utf8(), new Float64()];

export const CONTRIBUTIONS_TYPE: List = listOf(ITEM);

const attributions = new WeakMap<Forest, Attribution>();

function sharesOf(forest: Forest, width: number, values: Float32Array): Float64Array {
  const attribution = attributions.get(forest) ?? new Attribution(forest, width);
  attributions.set(forest, attribution);
  return attribution.sharesOf(values);
}

/** Fills `slots` with those of the row at `start`, largest share first. Equals keep their order. */
function rank(shares: Float64Array, start: number, slots: Int32Array): Int32Array {
  let count = 0;
  // Only the features on a row's paths have a share, which is few enough to sort by insertion.
  for (let slot = 0; slot < slots.length; slot++) {
    const share = shares[start + slot];
    if (share === 0) continue;
    let at = count++;
    for (; at > 0 && shares[start + slots[at - 1]] < share; at--) slots[at] = slots[at - 1];
    slots[at] = slot;
  }
  for (let slot = 0; slot < slots.length; slot++) if (shares[start + slot] === 0) slots[count++] = slot;
  return slots;
}

export function rowContributions(forest: Forest, names: readonly string[], row: ArrayLike<number>): Contribution[] {
  const shares = sharesOf(forest, names.length, Float32Array.from(row).subarray(0, names.length));
  const slots = rank(shares, 0, new Int32Array(names.length));
  return Array.from(slots, (slot) => ({ variable: names[slot], contributionScore: shares[slot] }));
}

/** `names` are in UTF-8. */
function rankedItems(shares: Float64Array, names: readonly Uint8Array[]): Data {
  const { length } = shares;
  const bytesPerRow = names.reduce((sum, name) => sum + name.length, 0);
  const text = new Uint8Array((length / names.length) * bytesPerRow);
  const offsets = new Int32Array(length + 1);
  const scores = new Float64Array(length);
  const slots = new Int32Array(names.length);
  let [item, end] = [0, 0];
  for (let start = 0; start < length; start += names.length) {
    rank(shares, start, slots);
    for (let place = 0; place < slots.length; place++) {
      const slot = slots[place];
      const name = names[slot];
      for (let byte = 0; byte < name.length; byte++) text[end++] = name[byte];
      scores[item] = shares[start + slot];
      offsets[++item] = end;
    }
  }
  const children = [dataOf(NAME, length, { offsets, values: text }), dataOf(SHARE, length, { values: scores })];
  return dataOf(ITEM, length, { children });
}

/** Null in all but `rows`, which ascend. `names` are in UTF-8. */
export function contributionsColumn(
  forest: Forest,
  names: readonly Uint8Array[],
  columns: readonly Float64Array[],
  rows: readonly number[],
): Data {
  const [length, width] = [columns[0].length, names.length];
  const offsets = new Int32Array(length + 1);
  const validity = new Uint8Array(Math.ceil(length / 64) * 8);
  const values = new Float32Array(rows.length * width);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    validity[row >> 3] |= 1 << (row & 7);
    offsets.fill((at + 1) * width, row + 1, at + 1 < rows.length ? rows[at + 1] + 1 : length + 1);
    for (let slot = 0; slot < width; slot++) values[at * width + slot] = columns[slot][row];
  }
  const child = rankedItems(sharesOf(forest, width, values), names);
  return dataOf(CONTRIBUTIONS_TYPE, length, { validity, offsets, children: [child] });
}
