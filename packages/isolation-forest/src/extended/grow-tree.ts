import type { ForestBuilder } from "../forest-builder.ts";
import type { Random } from "../random.ts";

/** A uniform point in the range of the rows' finite values, or 0 if they have none. */
function drawPoint(column: Float32Array, rows: Int32Array, random: Random): number {
  let min = Infinity;
  let max = -Infinity;
  for (const row of rows) {
    const value = column[row];
    if (value < min && value > -Infinity) min = value;
    if (value > max && value < Infinity) max = value;
  }
  return min > max ? 0 : min + random.fraction() * (max - min);
}

/** A direction that is uniform on the sphere. */
function drawNormal(size: number, random: Random): Float32Array {
  const normal = Array.from({ length: size }, () => random.gaussian());
  const length = Math.sqrt(normal.reduce((sum, weight) => sum + weight * weight, 0));
  return Float32Array.from(normal, (weight) => weight / length);
}

/** Moves the rows that go left to the front, and returns their number. */
function partition(columns: readonly Float32Array[], weights: Float32Array, offset: number, rows: Int32Array): number {
  let middle = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    let sum = 0;
    for (let term = 0; term < weights.length; term++) sum += Math.fround(weights[term] * columns[term][row]);
    rows[at] = rows[middle];
    rows[middle] = row;
    middle += Number(sum < offset);
  }
  return middle;
}

/** Splits by random hyperplanes, as LinkedIn's library does. One that misses the rows is kept, and leaves a leaf empty. */
export function growExtendedTree(
  builder: ForestBuilder,
  columns: readonly Float32Array[],
  sample: Int32Array,
  features: Int32Array,
  random: Random,
): void {
  const depthLimit = 32 - Math.clz32(sample.length - 1); // ceil(log2(rows))

  function grow(rows: Int32Array, depth: number): void {
    if (depth >= depthLimit || rows.length <= 1) return builder.addLeaf(rows.length);
    const chosen = new Int32Array(builder.planeSize).map((_, at) => random.drawInto(features, at)).sort();
    const values = Array.from(chosen, (feature) => columns[feature]);
    const weights = drawNormal(chosen.length, random);
    const offset = values.reduce((sum, column, term) => sum + weights[term] * drawPoint(column, rows, random), 0);
    const middle = partition(values, weights, offset, rows);
    const node = builder.addPlane(chosen, weights, offset);
    grow(rows.subarray(0, middle), depth + 1);
    builder.setRightChild(node, builder.nodeCount);
    grow(rows.subarray(middle), depth + 1);
  }

  builder.startTree();
  grow(sample, 0);
}
