// The stacked contributions, for the page and the SVG.
import { type Axis, COLOURS } from "./chart.ts";
import type { Mark, ReportData, Span } from "./data.ts";

/** Okabe and Ito's colour-blind-safe set, without its red, which here means an anomaly. */
const SENSOR_COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#f0e442", "#222222"];

/** A sensor that never has this much of a row would be a hairline, and gets no colour. It takes more to borrow one. */
const [LEAST_SHARE, LEAST_TO_BORROW] = [0.05, 0.2];

export const SHARE_AXIS: Axis = { range: [0, 1.04], ticks: [0, 0.5, 1].map((at) => ({ at, label: `${100 * at}%` })) };

/** Sensors and their colours. */
export type Legend = ReadonlyMap<string, string>;

export interface Segment {
  readonly colour: string;
  readonly range: Span;
}

/** The sensors that matter most overall. They keep these colours everywhere. */
export function overallLegend({ importance }: ReportData): Legend {
  return new Map(importance.slice(0, SENSOR_COLOURS.length).map(([name], rank) => [name, SENSOR_COLOURS[rank]]));
}

/** The sensors that matter most in these marks. One without a colour of its own borrows one that is not in use. */
export function legendOf(data: ReportData, marks: readonly Mark[]): Legend {
  const overall = overallLegend(data);
  const amounts = new Map<string, number>();
  for (const { shares, severity } of marks) {
    for (const [name, share] of shares)
      if (share >= (overall.has(name) ? LEAST_SHARE : LEAST_TO_BORROW))
        amounts.set(name, (amounts.get(name) ?? 0) + share * (severity || 1));
  }
  const names = [...amounts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const chosen = names.slice(0, SENSOR_COLOURS.length);
  const own = new Map([...overall].filter(([name]) => chosen.includes(name)));
  const free = SENSOR_COLOURS.filter((colour) => ![...own.values()].includes(colour));
  return new Map([...own, ...chosen.filter((name) => !own.has(name)).map((name, rank) => [name, free[rank]] as const)]);
}

/** A mark's shares from the bottom up, in the legend's order, and then the rest. */
export function stackOf({ shares }: Mark, legend: Legend): Segment[] {
  if (shares.length === 0) return [];
  let top = 0;
  const segments = [...legend].flatMap(([name, colour]): Segment[] => {
    const share = shares.find(([sensor]) => sensor === name)?.[1];
    return share ? [{ colour, range: [top, (top = Math.min(top + share, 1))] }] : [];
  });
  return [...segments, { colour: COLOURS.others, range: [top, 1] }];
}

/** Names and colours, as a key lists them. */
export function keysOf(legend: Legend): (readonly [string, string])[] {
  return legend.size > 0 ? [...legend, ["others", COLOURS.others]] : [];
}

export function sharesTitle({ hasBlame, totals }: ReportData): string {
  const isEstimate = !hasBlame && totals.sensors > 1 && totals.flaggedRows > 0;
  return isEstimate ? "Contributions (estimated)" : "Contributions";
}
