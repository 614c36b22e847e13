// Sends a whole block through the trees as bit masks, and adds up each row's path lengths.

import {
  BLOCK_ROWS,
  DEEP_LEVELS,
  GROUP_TREES,
  MASK_BYTES,
  PATHS_AT,
  REACH_AT,
  SHALLOW_LEVELS,
  TOTALS_AT,
  TREE_PATHS_BYTES,
  TURNS_AT,
} from "../src/kernel/layout";

/** Adds `groupCount` groups of trees to the totals. Each tree has a table of 2^depth path lengths at `leaves`. */
export function addTrees(splits: usize, leaves: usize, groupCount: i32, depth: i32): void {
  const isDeep = depth > SHALLOW_LEVELS;
  const tableBytes: usize = 4 << depth;
  memory.fill(REACH_AT, 0xff, MASK_BYTES);
  for (let group = 0; group < groupCount; group++, leaves += tableBytes * GROUP_TREES) {
    for (let tree = 0; tree < GROUP_TREES; tree++) {
      const paths: usize = PATHS_AT + tree * TREE_PATHS_BYTES;
      splits = findTurns(splits, isDeep ? DEEP_LEVELS : SHALLOW_LEVELS);
      transpose(TURNS_AT, paths);
      if (isDeep) transpose(TURNS_AT + SHALLOW_LEVELS * MASK_BYTES, paths + BLOCK_ROWS);
    }
    if (isDeep) addDeepLeaves(leaves, tableBytes);
    else addShallowLeaves(leaves);
  }
}

/** The two divisions of pathRatio in path-length.ts. */
export function totalsToRatios(treeCount: f32, expectedPathLength: f32): void {
  for (let at: usize = 0; at < <usize>BLOCK_ROWS * 4; at += 16) {
    const mean = f32x4.div(v128.load(at, TOTALS_AT), f32x4.splat(treeCount));
    v128.store(at, f32x4.div(mean, f32x4.splat(expectedPathLength)), TOTALS_AT);
  }
}

/** Walks one tree, as encodeTree wrote it, and returns where the next begins. A mask is four vectors, a to d. */
function findTurns(splits: usize, levels: i32): usize {
  const none = i32x4.splat(0);
  let aboveA = none;
  let aboveB = none;
  let aboveC = none;
  let aboveD = none;
  let reach: usize = REACH_AT + MASK_BYTES;

  for (let turns: usize = 0; turns < <usize>levels * MASK_BYTES; turns += MASK_BYTES) {
    let turnsA = none;
    let turnsB = none;
    let turnsC = none;
    let turnsD = none;
    const levelEnd = splits + 4 + load<u32>(splits) * 12;
    for (splits += 4; splits < levelEnd; splits += 12, reach += MASK_BYTES) {
      const parent = load<usize>(splits, 0);
      const isLeftChild = v128.load32_splat(splits, 4);
      const mask = load<usize>(splits, 8);
      // A split is reached by its parent's rows that turned its way on the level above.
      const a = v128.and(v128.load(parent, 0), v128.xor(aboveA, isLeftChild));
      v128.store(reach, a, 0);
      turnsA = v128.or(turnsA, v128.and(a, v128.load(mask, 0)));
      const b = v128.and(v128.load(parent, 16), v128.xor(aboveB, isLeftChild));
      v128.store(reach, b, 16);
      turnsB = v128.or(turnsB, v128.and(b, v128.load(mask, 16)));
      const c = v128.and(v128.load(parent, 32), v128.xor(aboveC, isLeftChild));
      v128.store(reach, c, 32);
      turnsC = v128.or(turnsC, v128.and(c, v128.load(mask, 32)));
      const d = v128.and(v128.load(parent, 48), v128.xor(aboveD, isLeftChild));
      v128.store(reach, d, 48);
      turnsD = v128.or(turnsD, v128.and(d, v128.load(mask, 48)));
    }
    v128.store(turns, turnsA, TURNS_AT);
    v128.store(turns, turnsB, TURNS_AT + 16);
    v128.store(turns, turnsC, TURNS_AT + 32);
    v128.store(turns, turnsD, TURNS_AT + 48);
    aboveA = turnsA;
    aboveB = turnsB;
    aboveC = turnsC;
    aboveD = turnsD;
  }
  return splits;
}

/**
 * Turns eight masks into a byte per row, whose bit k is the turn on level k.
 * It is an 8 × 8 bit transpose in every byte lane: swap single bits, then pairs, then halves.
 */
function transpose(turns: usize, paths: usize): void {
  const lowHalves = i8x16.splat(0x0f);
  for (let at: usize = 0; at < <usize>MASK_BYTES; at += 16) {
    inline.always(transposeFour(turns + at));
    inline.always(transposeFour(turns + at + 4 * MASK_BYTES));
    inline.always(swapHalves(turns + at, paths + at, lowHalves));
    inline.always(swapHalves(turns + at + MASK_BYTES, paths + at + MASK_BYTES, lowHalves));
    inline.always(swapHalves(turns + at + 2 * MASK_BYTES, paths + at + 2 * MASK_BYTES, lowHalves));
    inline.always(swapHalves(turns + at + 3 * MASK_BYTES, paths + at + 3 * MASK_BYTES, lowHalves));
  }
}

function transposeFour(turns: usize): void {
  const lowBits = i8x16.splat(0x55);
  const lowPairs = i8x16.splat(0x33);
  let a = v128.load(turns);
  let b = v128.load(turns, MASK_BYTES);
  let c = v128.load(turns, 2 * MASK_BYTES);
  let d = v128.load(turns, 3 * MASK_BYTES);
  const ab = v128.and(v128.xor(i64x2.shr_u(a, 1), b), lowBits);
  a = v128.xor(a, i64x2.shl(ab, 1));
  b = v128.xor(b, ab);
  const cd = v128.and(v128.xor(i64x2.shr_u(c, 1), d), lowBits);
  c = v128.xor(c, i64x2.shl(cd, 1));
  d = v128.xor(d, cd);
  const ac = v128.and(v128.xor(i64x2.shr_u(a, 2), c), lowPairs);
  const bd = v128.and(v128.xor(i64x2.shr_u(b, 2), d), lowPairs);
  v128.store(turns, v128.xor(a, i64x2.shl(ac, 2)));
  v128.store(turns, v128.xor(b, i64x2.shl(bd, 2)), MASK_BYTES);
  v128.store(turns, v128.xor(c, ac), 2 * MASK_BYTES);
  v128.store(turns, v128.xor(d, bd), 3 * MASK_BYTES);
}

function swapHalves(from: usize, to: usize, lowHalves: v128): void {
  const upper = v128.load(from);
  const lower = v128.load(from, 4 * MASK_BYTES);
  const difference = v128.and(v128.xor(i64x2.shr_u(upper, 4), lower), lowHalves);
  v128.store(to, v128.xor(upper, i64x2.shl(difference, 4)));
  v128.store(to, v128.xor(lower, difference), 4 * MASK_BYTES);
}

// Float32 sums depend on their order, so both of these add the trees one after another, as the plain scorer does.

function addShallowLeaves(leaves: usize): void {
  const tableBytes = 4 << SHALLOW_LEVELS;
  const second = leaves + tableBytes;
  const third = second + tableBytes;
  const fourth = third + tableBytes;
  for (let row: usize = 0; row < <usize>BLOCK_ROWS; row += 4) {
    let totals = v128.load(row * 4, TOTALS_AT);
    totals = f32x4.add(totals, inline.always(gather(leaves, row + PATHS_AT)));
    totals = f32x4.add(totals, inline.always(gather(second, row + PATHS_AT + TREE_PATHS_BYTES)));
    totals = f32x4.add(totals, inline.always(gather(third, row + PATHS_AT + 2 * TREE_PATHS_BYTES)));
    totals = f32x4.add(totals, inline.always(gather(fourth, row + PATHS_AT + 3 * TREE_PATHS_BYTES)));
    v128.store(row * 4, totals, TOTALS_AT);
  }
}

/** The path lengths of four neighbouring rows. */
function gather(table: usize, paths: usize): v128 {
  let lengths = v128.load32_zero(table + <usize>load<u8>(paths, 0) * 4);
  lengths = v128.load32_lane(table + <usize>load<u8>(paths, 1) * 4, lengths, 1);
  lengths = v128.load32_lane(table + <usize>load<u8>(paths, 2) * 4, lengths, 2);
  return v128.load32_lane(table + <usize>load<u8>(paths, 3) * 4, lengths, 3);
}

function addDeepLeaves(leaves: usize, tableBytes: usize): void {
  for (let tree = 0; tree < GROUP_TREES; tree++, leaves += tableBytes) {
    const paths: usize = PATHS_AT + tree * TREE_PATHS_BYTES;
    for (let row: usize = 0; row < <usize>BLOCK_ROWS; row++) {
      const path = (<usize>load<u8>(paths + row)) | ((<usize>load<u8>(paths + row, BLOCK_ROWS)) << 8);
      store<f32>(row * 4, load<f32>(row * 4, TOTALS_AT) + load<f32>(leaves + path * 4), TOTALS_AT);
    }
  }
}
