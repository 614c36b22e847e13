// Sends a whole block down one tree as bit masks. A mask is four vectors, a to d.

import { MASK_BYTES, REACH_AT, SPLIT_BYTES, TURNS_AT } from "../src/kernel/layout";

/** Writes, for each level, the rows that turn right there. Returns where the next tree's splits begin. */
export function findTurns(splits: usize, levels: i32): usize {
  let children: usize = REACH_AT + MASK_BYTES;
  for (let turns: usize = TURNS_AT; turns < <usize>(TURNS_AT + levels * MASK_BYTES); turns += MASK_BYTES) {
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    const bothEnd = splits + 8 + load<u32>(splits) * SPLIT_BYTES;
    const levelEnd = bothEnd + load<u32>(splits, 4) * SPLIT_BYTES;
    for (splits += 8; splits < bothEnd; splits += SPLIT_BYTES, children += 2 * MASK_BYTES) {
      const rows = load<usize>(splits, 0);
      const low = load<usize>(splits, 4);
      const high = load<usize>(splits, 8);
      a = v128.or(a, inline.always(keepBoth(rows, low, high, children)));
      b = v128.or(b, inline.always(keepBoth(rows + 16, low + 16, high + 16, children + 16)));
      c = v128.or(c, inline.always(keepBoth(rows + 32, low + 32, high + 32, children + 32)));
      d = v128.or(d, inline.always(keepBoth(rows + 48, low + 48, high + 48, children + 48)));
    }
    for (; splits < levelEnd; splits += SPLIT_BYTES, children += MASK_BYTES) {
      const rows = load<usize>(splits, 0);
      const low = load<usize>(splits, 4);
      const high = load<usize>(splits, 8);
      a = v128.or(a, inline.always(keepRight(v128.load(rows), low, high, children)));
      b = v128.or(b, inline.always(keepRight(v128.load(rows + 16), low + 16, high + 16, children + 16)));
      c = v128.or(c, inline.always(keepRight(v128.load(rows + 32), low + 32, high + 32, children + 32)));
      d = v128.or(d, inline.always(keepRight(v128.load(rows + 48), low + 48, high + 48, children + 48)));
    }
    v128.store(turns, a, 0);
    v128.store(turns, b, 16);
    v128.store(turns, c, 32);
    v128.store(turns, d, 48);
  }
  return splits;
}

function keepBoth(rowsAt: usize, low: usize, high: usize, children: usize): v128 {
  const rows = v128.load(rowsAt);
  const right = inline.always(keepRight(rows, low, high, children));
  v128.store(children, v128.xor(rows, right), MASK_BYTES);
  return right;
}

function keepRight(rows: v128, low: usize, high: usize, children: usize): v128 {
  const reached = v128.or(v128.and(v128.load(low), v128.load(high)), v128.load(high, MASK_BYTES));
  const right = v128.and(rows, reached);
  v128.store(children, right);
  return right;
}
