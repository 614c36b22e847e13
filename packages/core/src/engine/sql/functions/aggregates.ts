import { DataType } from "apache-arrow";
import { DOUBLE, isTemporal, listOf, LONG, STRING } from "../../../arrow/types.ts";
import { sqlType } from "../../vectors/types.ts";
import { decimalOf } from "../common-type.ts";
import type { Term } from "../term.ts";
import { asDouble, asNumber, double } from "./arguments.ts";
import { exactSum } from "./exact-sum.ts";
import type { AggregateFunction, AggregateSite, Typed } from "./function.ts";

function stored(term: Term, site: AggregateSite): Term {
  return DataType.isNull(term.type) ? site.cast(term, STRING) : term;
}

function converted(sql: string, type: DataType): Typed {
  return { sql: `CAST(${sql} AS ${sqlType(type)})`, type };
}

const sum: AggregateFunction = ([term], site) => {
  const { sql, type } = asNumber(term, site);
  if (DataType.isFloat(type)) return { sql: exactSum(site.perRow(asDouble(term, site)), site), type: DOUBLE };
  return converted(
    site.ofRows(`sum(${sql})`),
    DataType.isDecimal(type) ? decimalOf(type.precision + 10, type.scale) : LONG,
  );
};

const avg: AggregateFunction = ([term], site) => {
  const { sql, type } = asNumber(term, site);
  const value = site.perRow(DataType.isFloat(type) ? asDouble(term, site) : sql);
  const total = DataType.isFloat(type) ? exactSum(value, site) : `CAST(${site.ofRows(`sum(${value})`)} AS DOUBLE)`;
  const mean = `${total} / ${site.ofRows(`count(${value})`)}`;
  return converted(mean, DataType.isDecimal(type) ? decimalOf(type.precision + 4, type.scale + 4) : DOUBLE);
};

/** A statistic of the rows that have all of `args`. DuckDB fails on values that are not finite, where Spark gives NaN. */
function moment(name: string, args: readonly Term[], site: AggregateSite): { result: string; values: string[] } {
  const given = args.map((term) => site.perRow(asDouble(term, site)));
  const isComplete = given.map((value) => `${value} IS NOT NULL`).join(" AND ");
  const values = given.map((value) => site.perRow(`CASE WHEN ${isComplete} THEN ${value} END`));
  const finite = values
    .map((value) => site.perRow(`CASE WHEN NOT isfinite(${value}) THEN 0 ELSE ${value} END`))
    .join(", ");
  const statistic = site.ofRows(`${name}(${finite}${site.inFixedOrder(finite)})`);
  const allFinite = site.ofRows(`bool_and(${values.map((value) => `isfinite(${value})`).join(" AND ")})`);
  return { result: `CASE WHEN ${allFinite} THEN ${statistic} ELSE ${statistic} * ${double(NaN)} END`, values };
}

function spread(name: string): AggregateFunction {
  return (args, site) => ({ sql: moment(name, args, site).result, type: DOUBLE });
}

const corr: AggregateFunction = (args, site) => {
  const { result, values } = moment("corr", args, site);
  const varies = values.map((value) => `${site.ofRows(`min(${value})`)} < ${site.ofRows(`max(${value})`)}`);
  return { sql: `CASE WHEN ${varies.join(" AND ")} THEN ${result} END`, type: DOUBLE };
};

function quantile(name: string, value: Typed, shares: number | readonly number[], site: AggregateSite): Typed {
  const at = typeof shares === "number" ? double(shares) : `[${shares.map(double).join(", ")}]`;
  return {
    sql: site.ofRows(`${name}(${value.sql}, ${at})`),
    type: typeof shares === "number" ? value.type : listOf(value.type),
  };
}

function extreme(name: string): AggregateFunction {
  return ([term], site) => {
    const { sql, type } = stored(term, site);
    return { sql: site.ofRows(`${name}(${sql})`), type };
  };
}

/** `sign` turns the rows' positions so that the last of equal rows wins. */
function extremeBy(name: string, sign: string): AggregateFunction {
  return ([term, by], site) => {
    const { sql, type } = stored(term, site);
    const key = site.perRow(stored(by, site).sql);
    return {
      sql: site.ofRows(`${name}(${sql}, row(${key}, ${sign}${site.position()})) FILTER (${key} IS NOT NULL)`),
      type,
    };
  };
}

function atEnd(name: string): AggregateFunction {
  return ([term, ignoreNulls], site) => {
    const { sql, type } = stored(term, site);
    return { sql: site.ofRows(`${name}${ignoreNulls.constant ? "" : "_null"}(${sql}, ${site.position()})`), type };
  };
}

const collectList: AggregateFunction = ([term], site) => {
  const { sql, type } = stored(term, site);
  const value = site.perRow(sql);
  const pairs = site.ofRows(`list({'at': ${site.position()}, 'item': ${value}}) FILTER (${value} IS NOT NULL)`);
  return converted(
    `coalesce(list_transform(list_sort(${pairs}), lambda pair: struct_extract_at(pair, 2)), [])`,
    listOf(type),
  );
};

const collectSet: AggregateFunction = ([term], site) => {
  const { sql, type } = stored(term, site);
  const value = site.perRow(sql);
  return converted(
    `coalesce(list_sort(${site.ofRows(`list(DISTINCT ${value}) FILTER (${value} IS NOT NULL)`)}), [])`,
    listOf(type),
  );
};

const countDistinct: AggregateFunction = (args, site) => {
  const values = args.map((term) => site.perRow(stored(term, site).sql));
  const isComplete = values.map((value) => `${value} IS NOT NULL`).join(" AND ");
  return { sql: site.ofRows(`count(DISTINCT (${values.join(", ")})) FILTER (${isComplete})`), type: LONG };
};

/** Every function of many rows, by name. Each works for groups and for windows. */
export const AGGREGATES: Readonly<Record<string, AggregateFunction | undefined>> = {
  count: ([term], site) => ({ sql: site.ofRows(`count(${term.sql})`), type: LONG }),
  countDistinct,
  sum,
  avg,
  min: extreme("min"),
  max: extreme("max"),
  minBy: extremeBy("arg_min_null", "-"),
  maxBy: extremeBy("arg_max_null", "+"),
  first: atEnd("arg_min"),
  last: atEnd("arg_max"),
  stddev: spread("stddev_samp"),
  stddevSamp: spread("stddev_samp"),
  stddevPop: spread("stddev_pop"),
  variance: spread("var_samp"),
  varSamp: spread("var_samp"),
  varPop: spread("var_pop"),
  corr,
  median: ([term], site) => quantile("quantile_cont", { sql: asDouble(term, site), type: DOUBLE }, 0.5, site),
  percentile: ([term, shares], site) =>
    quantile("quantile_cont", { sql: asDouble(term, site), type: DOUBLE }, shares.constant as number[], site),
  percentileApprox: ([term, shares], site) =>
    quantile("quantile_disc", isTemporal(term.type) ? term : asNumber(term, site), shares.constant as number[], site),
  collectList,
  collectSet,
};
