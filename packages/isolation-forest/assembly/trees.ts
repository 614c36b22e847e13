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
  TURNS_AT,
} from "../src/kernel/layout";
import { transpose } from "./transpose";
import { findTurns } from "./walk";

/** Adds trees to the totals. Each has a table of 2^depth path lengths at `leaves`. */
export function addTrees(splits: usize, leaves: usize, treeCount: i32, depth: i32): void {
  const tableBytes: usize = 4 << depth;
  memory.fill(REACH_AT, 0xff, MASK_BYTES);
  for (let tree = 0; tree < treeCount; tree++, leaves += tableBytes) {
    if (depth > SHALLOW_LEVELS) {
      splits = findTurns(splits, DEEP_LEVELS);
      transpose(TURNS_AT, PATHS_AT);
      transpose(TURNS_AT + BLOCK_ROWS, PATHS_AT + BLOCK_ROWS);
      addDeepLeaves(leaves);
    } else {
      const place = tree % GROUP_TREES;
      splits = findTurns(splits, SHALLOW_LEVELS);
      transpose(TURNS_AT, PATHS_AT + place * BLOCK_ROWS);
      if (place == GROUP_TREES - 1) addShallowLeaves(leaves - tableBytes * place);
    }
  }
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
    totals = f32x4.add(totals, inline.always(gather(second, row + PATHS_AT + BLOCK_ROWS)));
    totals = f32x4.add(totals, inline.always(gather(third, row + PATHS_AT + 2 * BLOCK_ROWS)));
    totals = f32x4.add(totals, inline.always(gather(fourth, row + PATHS_AT + 3 * BLOCK_ROWS)));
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

function addDeepLeaves(leaves: usize): void {
  for (let row: usize = 0; row < <usize>BLOCK_ROWS; row++) {
    const path = (<usize>load<u8>(row, PATHS_AT)) | ((<usize>load<u8>(row, PATHS_AT + BLOCK_ROWS)) << 8);
    store<f32>(row * 4, load<f32>(row * 4, TOTALS_AT) + load<f32>(leaves + path * 4), TOTALS_AT);
  }
}
