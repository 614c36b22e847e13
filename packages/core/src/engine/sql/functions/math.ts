import { DataType } from "apache-arrow";
import { DOUBLE, LONG } from "../../../arrow/types.ts";
import { sqlType } from "../../vectors/types.ts";
import { decimalOf } from "../common-type.ts";
import { asDouble, asNumber, double, unify } from "./arguments.ts";
import type { SqlFunction } from "./function.ts";

/**
 * Spark rounds a double as it prints, so 2.675 gives 2.68 although the double lies just below. Comparing with the
 * double nearest to the halfway point does the same without printing.
 */
function roundDouble(value: string, scale: number): string {
  const factor = double(Number(`1e${Math.abs(scale)}`));
  const [up, down] = scale >= 0 ? ["*", "/"] : ["/", "*"];
  const below = `floor(abs(${value}) ${up} ${factor})`;
  const goesUp = `CAST(abs(${value}) >= (${below} + 0.5) ${down} ${factor} AS DOUBLE)`;
  // Adding zero turns -0 into 0.
  const rounded = `sign(${value}) * (${below} + ${goesUp}) ${down} ${factor} + ${double(0)}`;
  return `CASE WHEN ${below} < ${2 ** 52} THEN ${rounded} ELSE ${value} END`;
}

const round: SqlFunction = ([term, places], site) => {
  const { sql, type: given } = asNumber(term, site);
  const scale = places.constant as number;
  const kept = DataType.isDecimal(given) ? Math.max(0, Math.min(given.scale, scale)) : 0;
  const type = DataType.isDecimal(given)
    ? decimalOf(Math.max(given.precision - given.scale + 1 + kept, 1 - scale), kept)
    : given;
  const exact = DataType.isInt(given) ? `CAST(${sql} AS DECIMAL(38, 0))` : sql;
  const rounded = DataType.isFloat(given) ? roundDouble(asDouble(term, site), scale) : `round(${exact}, ${scale})`;
  return { sql: `CAST(${rounded} AS ${sqlType(type)})`, type };
};

function toWhole(direction: "floor" | "ceil"): SqlFunction {
  return ([term], site) => {
    const { sql, type: given } = asNumber(term, site);
    if (DataType.isInt(given)) return site.cast(term, LONG);
    if (DataType.isDecimal(given)) {
      const type = given.scale === 0 ? given : decimalOf(given.precision - given.scale + 1, 0);
      return { sql: `CAST(${direction}(${sql}) AS ${sqlType(type)})`, type };
    }
    // As in Java, NaN gives 0 and anything too large gives the nearest long.
    const beyond = `CASE WHEN isnan(${sql}) THEN 0 WHEN ${sql} > 0 THEN ${2n ** 63n - 1n} WHEN ${sql} < 0 THEN ${-(2n ** 63n)} END`;
    return { sql: `coalesce(TRY_CAST(${direction}(${sql}) AS BIGINT), CAST(${beyond} AS BIGINT))`, type: LONG };
  };
}

function ofDoubles(compute: (...values: string[]) => string): SqlFunction {
  return (args, site) => ({ sql: compute(...args.map((term) => asDouble(term, site))), type: DOUBLE });
}

function logarithm(name: string, value: string): string {
  return `${name}(CASE WHEN ${value} > 0 THEN ${value} END)`;
}

function choice(name: string): SqlFunction {
  return (args, site) => {
    const { values, type } = unify(args, site);
    return { sql: `${name}(${values.join(", ")})`, type };
  };
}

export const MATH: Record<string, SqlFunction> = {
  abs: ([term], site) => {
    const { sql, type } = asNumber(term, site);
    return { sql: `abs(${sql})`, type };
  },
  round,
  floor: toWhole("floor"),
  ceil: toWhole("ceil"),
  signum: ofDoubles((value) => `CASE WHEN isnan(${value}) THEN ${value} ELSE sign(${value}) END`),
  sqrt: ofDoubles((value) => `sqrt(CASE WHEN ${value} < 0 THEN ${double(NaN)} ELSE ${value} END)`),
  exp: ofDoubles((value) => `exp(${value})`),
  ln: ofDoubles((value) => logarithm("ln", value)),
  log10: ofDoubles((value) => logarithm("log10", value)),
  log2: ofDoubles((value) => logarithm("log2", value)),
  log: ofDoubles((base, value) => `(${logarithm("ln", value)} / ${logarithm("ln", base)})`),
  // C gives 1 for 1 to any power, where Java gives NaN for a power that is not finite.
  pow: ofDoubles(
    (base, power) =>
      `CASE WHEN abs(${base}) = 1 AND NOT isfinite(${power}) THEN ${double(NaN)} ELSE pow(${base}, ${power}) END`,
  ),
  nanvl: ofDoubles((value, otherwise) => `CASE WHEN isnan(${value}) THEN ${otherwise} ELSE ${value} END`),
  coalesce: choice("coalesce"),
  greatest: choice("greatest"),
  least: choice("least"),
};
