import { DataType } from "apache-arrow";
import { DOUBLE, INT, isNumeric, STRING } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import type { WindowFrame } from "../../frame/expression.ts";
import { commonType } from "./common-type.ts";
import { AGGREGATES } from "./functions/aggregates.ts";
import { double } from "./functions/arguments.ts";
import type { CallSite, Typed } from "./functions/function.ts";
import type { Layers } from "./layers.ts";
import type { SortKey, Term } from "./term.ts";

export interface BoundWindow {
  readonly partitionBy: readonly Term[];
  readonly orderBy: readonly SortKey[];
  readonly frame: WindowFrame | undefined;
}

interface Placing extends Typed {
  /** Whether rows with equal keys get equal results. If not, they go by input order. */
  readonly sharesTies?: boolean;
}

function shifted(name: string): (args: readonly Term[], site: CallSite) => Placing {
  return ([term, offset, otherwise], site) => {
    if (!commonType([term.type, otherwise.type])) site.refuse();
    const type = DataType.isNull(term.type) ? STRING : term.type;
    return { sql: `${name}(${site.cast(term, type).sql}, ${offset.sql}, ${site.cast(otherwise, type).sql})`, type };
  };
}

/** Functions of a row's place in its partition, which take no frame. */
const PLACINGS: Readonly<Record<string, (args: readonly Term[], site: CallSite) => Placing>> = {
  rowNumber: () => ({ sql: "row_number()", type: INT }),
  ntile: ([count]) => ({ sql: `ntile(${count.sql})`, type: INT }),
  rank: () => ({ sql: "rank()", type: INT, sharesTies: true }),
  denseRank: () => ({ sql: "dense_rank()", type: INT, sharesTies: true }),
  percentRank: () => ({ sql: "percent_rank()", type: DOUBLE, sharesTies: true }),
  cumeDist: () => ({ sql: "cume_dist()", type: DOUBLE, sharesTies: true }),
  lag: shifted("lag"),
  lead: shifted("lead"),
};

function refuse(site: CallSite, problem: string): never {
  throw new ErrantError("INVALID_ARGUMENT", `${site.subject}: ${site.label} ${problem}.`);
}

function isOffset(bound: number): boolean {
  return bound !== 0 && Number.isFinite(bound);
}

function boundSql(bound: number): string {
  if (bound === 0) return "CURRENT ROW";
  const size = Math.abs(bound);
  const distance = size === Infinity ? "UNBOUNDED" : Number.isSafeInteger(size) ? String(size) : double(size);
  return `${distance} ${bound < 0 ? "PRECEDING" : "FOLLOWING"}`;
}

/** The one key of a range, as a number wide enough to add the bounds to. */
function rangeKey(keys: readonly SortKey[], { start, end }: WindowFrame, site: CallSite): SortKey {
  const [{ term, direction }] = keys;
  if (keys.length > 1 || !(isNumeric(term.type) || DataType.isDate(term.type))) {
    refuse(site, 'needs a window ordered by one number or date for its range. For times, order by unixSeconds("time")');
  }
  const number = DataType.isDate(term.type) ? `(${term.sql} - DATE '1970-01-01')` : term.sql;
  const isWhole = !DataType.isFloat(term.type) && [start, end].filter(isOffset).every(Number.isSafeInteger);
  const sql = isWhole && DataType.isDecimal(term.type) ? number : `CAST(${number} AS ${isWhole ? "BIGINT" : "DOUBLE"})`;
  return { term: { ...term, sql }, direction };
}

/** Compiles a function over a window into `layers`, and gives SQL that reads its result. */
export function overWindow(
  name: string,
  args: readonly Term[],
  window: BoundWindow,
  site: CallSite,
  layers: Layers,
): Typed {
  const { partitionBy, orderBy } = window;
  const partition = partitionBy.length > 0 ? `PARTITION BY ${partitionBy.map((term) => term.sql).join(", ")}` : "";
  const over = (call: string, keys: readonly SortKey[], breaksTies: boolean, frame = ""): string => {
    const order = [
      ...keys.map(({ term, direction }) => `${term.sql} ${direction}`),
      ...(breaksTies ? [layers.position()] : []),
    ];
    return layers.addWindow(
      `${call} OVER (${partition} ${order.length > 0 ? `ORDER BY ${order.join(", ")}` : ""} ${frame})`,
    );
  };
  const needsOrder = (): never => refuse(site, 'needs an ordered window, as in Window.orderBy("time")');

  const aggregate = AGGREGATES[name];
  if (!aggregate) {
    if (orderBy.length === 0) needsOrder();
    const { sql, type, sharesTies } = PLACINGS[name](args, site);
    const result = over(sql, orderBy, !sharesTies);
    return { sql: type === INT ? `CAST(${result} AS INTEGER)` : result, type };
  }

  const frame = window.frame ?? { unit: "range", start: -Infinity, end: orderBy.length > 0 ? 0 : Infinity };
  const { unit, start, end } = frame;
  const isWholePartition = start === -Infinity && end === Infinity;
  if (unit === "range" && !isWholePartition && orderBy.length === 0) needsOrder();
  const keys = unit === "range" && [start, end].some(isOffset) ? [rangeKey(orderBy, frame, site)] : orderBy;
  const bounds = `${unit} BETWEEN ${boundSql(start)} AND ${boundSql(end)}`;
  return aggregate(args, {
    ...site,
    perRow: (sql) => layers.add(sql),
    ofRows: (call) => (isWholePartition ? over(call, [], false) : over(call, keys, unit === "rows", bounds)),
    position: () => (orderBy.length > 0 ? over("row_number()", orderBy, true) : layers.position()),
    // Sorting every moving frame anew would take time in proportion to its length, for each row.
    inFixedOrder: (values) => (isWholePartition ? ` ORDER BY ${values}` : ""),
  });
}
