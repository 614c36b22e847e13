// A row's shares by name: as a list for one row, and as an Arrow column for a batch.
import { listOf, structOf } from "@errant/core";
import { type Data, Float64, type List, makeData, Utf8 } from "apache-arrow";
import { Attribution } from "./attribution.ts";
import type { Forest } from "./forest.ts";

/** A feature's share of what sets a row apart. */
export interface Contribution {
  readonly variable: string;
  readonly contributionScore: number;
}

const ITEM = structOf({ variable: "string", contributionScore: "double" });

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
  const valueOffsets = new Int32Array(length + 1);
  const scores = new Float64Array(length);
  const slots = new Int32Array(names.length);
  let [item, end] = [0, 0];
  for (let start = 0; start < length; start += names.length) {
    for (const slot of rank(shares, start, slots)) {
      const name = names[slot];
      for (let byte = 0; byte < name.length; byte++) text[end++] = name[byte];
      scores[item] = shares[start + slot];
      valueOffsets[++item] = end;
    }
  }
  const children = [
    makeData({ type: new Utf8(), length, valueOffsets, data: text }),
    makeData({ type: new Float64(), length, data: scores }),
  ];
  return makeData({ type: ITEM, length, children });
}

/** Null in the rows where `isWanted` is 0. `names` are in UTF-8. */
export function contributionsColumn(
  forest: Forest,
  names: readonly Uint8Array[],
  columns: readonly Float64Array[],
  isWanted: Float64Array,
): Data {
  const [length, width] = [isWanted.length, names.length];
  const valueOffsets = new Int32Array(length + 1);
  const nullBitmap = new Uint8Array(Math.ceil(length / 8));
  const rows: number[] = [];
  for (let row = 0, items = 0; row < length; row++) {
    if (isWanted[row] === 1) {
      items = rows.push(row) * width;
      nullBitmap[row >> 3] |= 1 << (row & 7);
    }
    valueOffsets[row + 1] = items;
  }
  const values = new Float32Array(rows.length * width);
  columns.forEach((column, slot) => {
    for (let at = 0; at < rows.length; at++) values[at * width + slot] = column[rows[at]];
  });
  const child = rankedItems(sharesOf(forest, width, values), names);
  const nullCount = length - rows.length;
  return makeData({ type: CONTRIBUTIONS_TYPE, length, nullCount, nullBitmap, valueOffsets, child });
}
