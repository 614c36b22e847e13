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
  for (let group = 0; group < groupCount; group++, leaves += GROUP_TREES * tableBytes) {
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

/** Turns eight masks into a byte per row, whose bit k is the turn on level k: an 8 × 8 bit transpose in each byte lane. */
function transpose(turns: usize, paths: usize): void {
  for (let at: usize = 0; at < <usize>MASK_BYTES; at += 16) {
    inline.always(swapBits(turns + at, turns + at, 0, 2, 4, 6, 1, i8x16.splat(0x55)));
    inline.always(swapBits(turns + at, turns + at, 0, 1, 4, 5, 2, i8x16.splat(0x33)));
    inline.always(swapBits(turns + at, paths + at, 0, 1, 2, 3, 4, i8x16.splat(0x0f)));
  }
}

function swapBits(from: usize, to: usize, a: i32, b: i32, c: i32, d: i32, distance: i32, kept: v128): void {
  inline.always(swapPair(from, to, a, distance, kept));
  inline.always(swapPair(from, to, b, distance, kept));
  inline.always(swapPair(from, to, c, distance, kept));
  inline.always(swapPair(from, to, d, distance, kept));
}

function swapPair(from: usize, to: usize, level: i32, distance: i32, kept: v128): void {
  const upper = v128.load(from + level * MASK_BYTES);
  const lower = v128.load(from + (level + distance) * MASK_BYTES);
  const difference = v128.and(v128.xor(i64x2.shr_u(upper, distance), lower), kept);
  v128.store(to + level * MASK_BYTES, v128.xor(upper, i64x2.shl(difference, distance)));
  v128.store(to + (level + distance) * MASK_BYTES, v128.xor(lower, difference));
}

// Float32 sums depend on their order, so both of these add the trees one after another, as the plain scorer does.

function addShallowLeaves(leaves: usize): void {
  for (let row: usize = 0; row < <usize>BLOCK_ROWS; row++) {
    let total = load<f32>(row * 4, TOTALS_AT);
    total += load<f32>(leaves + <usize>load<u8>(row, PATHS_AT) * 4, 0);
    total += load<f32>(leaves + <usize>load<u8>(row, PATHS_AT + TREE_PATHS_BYTES) * 4, 1024);
    total += load<f32>(leaves + <usize>load<u8>(row, PATHS_AT + 2 * TREE_PATHS_BYTES) * 4, 2048);
    total += load<f32>(leaves + <usize>load<u8>(row, PATHS_AT + 3 * TREE_PATHS_BYTES) * 4, 3072);
    store<f32>(row * 4, total, TOTALS_AT);
  }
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
