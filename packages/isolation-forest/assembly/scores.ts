// Turns a block's total path lengths into scores, by exactly the arithmetic of pathRatio and scoreOfRatio.

import {
  BLOCK_ROWS,
  POWER_STEPS_PER_UNIT,
  POWER_TABLE_END,
  POWERS_AT,
  SCORES_AT,
  TOTALS_AT,
} from "../src/kernel/layout";

/** Leaves each row's ratio in place of its total. Returns false, with no scores, if one is past the table of powers. */
export function totalsToScores(treeCount: f32, expectedPathLength: f32): bool {
  let allInTable = i32x4.splat(-1);
  for (let at: usize = 0; at < <usize>BLOCK_ROWS * 4; at += 16) {
    const mean = f32x4.div(v128.load(at, TOTALS_AT), f32x4.splat(treeCount));
    const ratio = f32x4.div(mean, f32x4.splat(expectedPathLength));
    v128.store(at, ratio, TOTALS_AT);
    allInTable = v128.and(allInTable, f32x4.lt(ratio, f32x4.splat(<f32>POWER_TABLE_END)));
  }
  if (!i32x4.all_true(allInTable)) return false;
  ratiosToScores();
  return true;
}

function ratiosToScores(): void {
  const stepsPerUnit = kept(POWER_STEPS_PER_UNIT);
  const unitsPerStep = kept(1.0 / POWER_STEPS_PER_UNIT);
  const ln2 = kept(Math.LN2);
  const half = kept(1.0 / 2);
  const cubic = kept(1.0 / 6);
  const quartic = kept(1.0 / 24);
  const quintic = kept(1.0 / 120);
  // Adding this leaves a whole number in the low bits.
  const toInteger = kept(<f64>((<u64>1) << 52));

  for (let at: usize = 0; at < <usize>BLOCK_ROWS * 4; at += 8) {
    const ratio = f64x2.promote_low_f32x4(v128.load64_zero(at, TOTALS_AT));
    const step = f64x2.floor(f64x2.add(f64x2.mul(ratio, stepsPerUnit), half));
    const x = f64x2.mul(f64x2.sub(f64x2.mul(step, unitsPerStep), ratio), ln2);
    let series = f64x2.add(quartic, f64x2.mul(x, quintic));
    series = f64x2.add(cubic, f64x2.mul(x, series));
    series = f64x2.add(half, f64x2.mul(x, series));
    const expMinusOne = f64x2.add(x, f64x2.mul(f64x2.mul(x, x), series));

    const entries = i32x4.shl(f64x2.add(step, toInteger), 4);
    const first = v128.load(i32x4.extract_lane(entries, 0), POWERS_AT);
    const second = v128.load(i32x4.extract_lane(entries, 2), POWERS_AT);
    const power = v128.shuffle<f64>(first, second, 0, 2);
    const rest = v128.shuffle<f64>(first, second, 1, 3);
    v128.store(at * 2, f64x2.add(power, f64x2.add(rest, f64x2.mul(power, expMinusOne))), SCORES_AT);
  }
}

/** V8 rebuilds a constant vector on every pass of a loop, but keeps a loaded one in its register. */
function kept(value: f64): v128 {
  store<f64>(SCORES_AT, value);
  return v128.load64_splat(SCORES_AT);
}
