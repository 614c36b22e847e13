// A score is 2^(−ratio). Math.pow would be much of the kernel's whole cost, so the power comes from a table and a
// short series instead. That is good to about half a unit in the last place, and is the same on every platform.
import { POWER_STEPS_PER_UNIT as STEPS_PER_UNIT, POWER_TABLE_END as TABLE_END } from "./kernel/layout.ts";

const FRACTION_BITS = 100n;

function squareRoot(value: bigint): bigint {
  let root = 1n << FRACTION_BITS;
  for (let round = 0; round < 8; round++) root = (root + value / root) >> 1n;
  return root;
}

/** 2^(−step / STEPS_PER_UNIT) for each step, as the nearest double and then what that double leaves out. */
function tabulatePowers(): Float64Array {
  const one = 1n << FRACTION_BITS;
  let factor = one / 2n;
  for (let steps = 1; steps < STEPS_PER_UNIT; steps *= 2) factor = squareRoot(factor << FRACTION_BITS);

  const table = new Float64Array(2 * (TABLE_END * STEPS_PER_UNIT + 1));
  for (let at = 0, power = one; at < table.length; at += 2, power = (power * factor) >> FRACTION_BITS) {
    const nearest = Number(power);
    table[at] = nearest / Number(one);
    table[at + 1] = Number(power - BigInt(nearest)) / Number(one);
  }
  return table;
}

export const POWERS: Float64Array = tabulatePowers();

/** The anomaly score, from 0 to 1, for a path ratio. assembly/scores.ts must agree. */
export function scoreOfRatio(ratio: number): number {
  if (ratio >= TABLE_END) return 2 ** -ratio;
  const step = (ratio * STEPS_PER_UNIT + 0.5) | 0;
  const x = (step / STEPS_PER_UNIT - ratio) * Math.LN2;
  const expMinusOne = x + x * x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120))));
  const power = POWERS[2 * step];
  return power + (POWERS[2 * step + 1] + power * expMinusOne);
}

/** The exact inverse of `scoreOfRatio`: ratios are float32, far coarser than the logarithm's error. */
export function ratioOfScore(score: number): number {
  return Math.abs(Math.fround(Math.log(score) * Math.LOG2E));
}
