// Sends rows down an extended tree as sets, so that a split's weights are read once for four rows.
// src/extended/scorer.ts lays out the nodes and the rows.

/** Adds its path length to the total of each row whose address is listed from `start` to `end`. */
export function addPlaneTree(node: usize, nodeBytes: usize, start: usize, end: usize): void {
  if (start == end) return;
  const right = load<usize>(node, 8);
  if (right == 0) {
    const length = load<f32>(node, 12);
    for (let at = start; at < end; at += 4) store<f32>(load<usize>(at), load<f32>(load<usize>(at)) + length);
    return;
  }
  let middle = start;
  for (let quartet = start; quartet < end; quartet += 16) {
    let turns = inline.always(leftTurns(node, nodeBytes, quartet));
    for (let at = quartet, last = min(quartet + 16, end); at < last; at += 4, turns >>= 1) {
      // Swapping every row saves a branch that the processor could not predict.
      const row = load<usize>(at);
      store<usize>(at, load<usize>(middle));
      store<usize>(middle, row);
      middle += (turns & 1) << 2;
    }
  }
  addPlaneTree(node + nodeBytes, nodeBytes, start, middle);
  addPlaneTree(right, nodeBytes, middle, end);
}

/** A bit for each of four rows. Products are float32, and are added in float64 in the order of their features. */
function leftTurns(node: usize, nodeBytes: usize, quartet: usize): u32 {
  const a = load<usize>(quartet, 0);
  const b = load<usize>(quartet, 4);
  const c = load<usize>(quartet, 8);
  const d = load<usize>(quartet, 12);
  let low = f64x2.splat(0);
  let high = low;
  for (let term = node + 16; term < node + nodeBytes; term += 8) {
    const cell = load<usize>(term);
    const weight = v128.load32_splat(term, 4);
    const first = v128.load32_lane(b + cell, v128.load32_zero(a + cell), 1);
    const second = v128.load32_lane(d + cell, v128.load32_zero(c + cell), 1);
    low = f64x2.add(low, f64x2.promote_low_f32x4(f32x4.mul(first, weight)));
    high = f64x2.add(high, f64x2.promote_low_f32x4(f32x4.mul(second, weight)));
  }
  const offset = v128.load64_splat(node);
  return i64x2.bitmask(f64x2.lt(low, offset)) | (i64x2.bitmask(f64x2.lt(high, offset)) << 2);
}
