// Adding doubles rounds at every step, so the total would depend on how threads share the rows. Adding integers does not.
import { double } from "./arguments.ts";
import type { AggregateSite } from "./function.ts";

const LIMB = 2n ** 62n;
const SCALE = double(2 ** 62);

/** DuckDB converts some negative 128-bit integers a step off. */
function toDouble(integer: string): string {
  return `sign(${integer}) * CAST(abs(${integer}) AS DOUBLE)`;
}

/**
 * Cuts each value into three integers, which hold all its bits if its size is from 2^-72 to 2^62, and adds those.
 * Other values, NaN and the infinities among them, are added as doubles.
 */
export function exactSum(value: string, site: AggregateSite): string {
  const fits = `(abs(${value}) < ${SCALE} AND abs(${value}) >= ${double(2 ** -72)})`;
  const high = site.perRow(`CASE WHEN ${fits} THEN ${value} ELSE 0 END`);
  const middle = site.perRow(`(${high} - trunc(${high})) * ${SCALE}`);
  const low = `(${middle} - trunc(${middle})) * ${SCALE}`;
  const [whole, fraction, rest] = [high, middle, low].map((limb) => site.ofRows(`sum(CAST(trunc(${limb}) AS BIGINT))`));
  const joined = `${toDouble(`(${whole} * ${LIMB} + ${fraction})`)} / ${SCALE}`;
  const leading = `CASE WHEN abs(${whole}) < ${LIMB} THEN ${joined} ELSE ${toDouble(`(${whole} + ${fraction} // ${LIMB})`)} END`;
  return `(${leading} + ${toDouble(rest)} / ${SCALE} / ${SCALE} + ${site.ofRows(`sum(${value} - ${high})`)})`;
}
