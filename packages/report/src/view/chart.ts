// What the page's panels and the SVG's have in common.
import type { Incident, Mark, ReportData, Sensor, Series, Span, Values } from "./data.ts";
import { formatNumber } from "./format.ts";
import { type Tick, valueTicks } from "./ticks.ts";

export const COLOURS = {
  text: "#1b2733",
  faintText: "#566573",
  grid: "#e6eaee",
  line: "#33516e",
  envelope: "#33516e66",
  margins: "#56b4e94d",
  anomaly: "#d11f1f",
  anomalyBand: "#f7cfcc",
  lasting: "#fdf0cf",
  training: "#e9eff5",
  others: "#b3bcc5",
} as const;

/** Okabe and Ito's colour-blind-safe set, without its red, which here means an anomaly. */
const SENSOR_COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#f0e442", "#222222"];

/** Below this share a sensor is a bystander, and gets no dot. */
const LEAST_SHARE = 0.15;

/** Scores of more than this many thresholds would press the threshold flat on a linear axis. */
const STEEP = 12;

/** How values are laid out from the bottom of a panel to its top. */
export interface Axis {
  readonly range: Span;
  readonly ticks: readonly Tick[];
}

export interface Segment {
  readonly colour: string;
  readonly range: Span;
}

/** The most important sensors, each with its colour. */
export function legendOf({ importance }: ReportData): Map<string, string> {
  return new Map(importance.slice(0, SENSOR_COLOURS.length).map(([name], rank) => [name, SENSOR_COLOURS[rank]]));
}

/** A mark's shares from the bottom up, in the legend's order, and then the rest. */
export function stackOf({ shares }: Mark, legend: ReadonlyMap<string, string>): Segment[] {
  if (shares.length === 0) return [];
  let top = 0;
  const segments = [...legend].flatMap(([name, colour]): Segment[] => {
    const share = shares.find(([sensor]) => sensor === name)?.[1];
    return share ? [{ colour, range: [top, (top = Math.min(top + share, 1))] }] : [];
  });
  return [...segments, { colour: COLOURS.others, range: [top, 1] }];
}

export const SHARE_AXIS: Axis = { range: [0, 1.04], ticks: [0, 0.5, 1].map((at) => ({ at, label: `${100 * at}%` })) };

/** A lasting change may flag no row at all, so it always counts. */
export function reaches(item: Mark | Incident, minSeverity: number): boolean {
  return item.severity === null || item.severity >= minSeverity || ("isLasting" in item && item.isLasting);
}

/** Where a flagged point gets its dot in a sensor's lane, if it does. */
export function dotOf({ point, shares }: Mark, { name, low, high = low, usual }: Sensor): number | null {
  const isBlamed = shares.some(([sensor, share], rank) => sensor === name && (rank === 0 || share >= LEAST_SHARE));
  if (shares.length > 0 && !isBlamed) return null;
  const distance = (value: number | null): number => Math.abs((value ?? 0) - (usual ?? 0));
  return distance(low[point]) > distance(high[point]) ? low[point] : high[point];
}

export function wholeSpan({ places }: Series): Span {
  const [first, last] = [places[0], places[places.length - 1]];
  return first < last ? [first, last] : [first - 1, last + 1];
}

/** An incident with as much again on each side, and no less than some steps. */
export function surroundings([from, to]: Span, step: number): Span {
  const margin = Math.max(to - from, 25 * step, 1);
  return [from - margin, to + margin];
}

/** The stretch that a mark covers: halfway to the nearer of its neighbours, on each side. */
export function spanOf({ point }: Mark, { places }: Series): Span {
  const steps = [places[point] - places[point - 1], places[point + 1] - places[point]].filter((step) => step > 0);
  const reach = steps.length > 0 ? Math.min(...steps) / 2 : 0;
  return [places[point] - reach, places[point] + reach];
}

/** Fits the values of the points from `first` to `last`. */
export function axisOf(tracks: readonly (Values | undefined)[], first = 0, last = Infinity): Axis {
  let [least, most] = [Infinity, -Infinity];
  for (const value of tracks.flatMap((values) => values?.slice(first, last + 1) ?? []))
    if (value !== null) [least, most] = [Math.min(least, value), Math.max(most, value)];
  if (least > most) return { range: [0, 1], ticks: [] };
  const room = most / 10 - least / 10 || Math.abs(most) / 10 || 1;
  const range = [Math.max(least - room, -1e307), Math.min(most + room, 1e307)] as const;
  return { range, ticks: valueTicks(range, 4) };
}

export function sensorAxis({ low, high, margins }: Sensor, first?: number, last?: number): Axis {
  return axisOf([low, high, margins?.low, margins?.high], first, last);
}

/** The score panel's heights, which are compressed if the scores tower over the threshold. */
export interface ScoreScale {
  readonly title: string;
  readonly heights: Values;
  readonly threshold: { readonly height: number; readonly label: string } | undefined;
  readonly axis: Axis;
}

export function scoreScale({ scores }: Series, { threshold, measure }: ReportData): ScoreScale {
  const unit = threshold?.value ?? 0;
  const most = scores.reduce<number>((highest, score) => Math.max(highest, score ?? 0), 0);
  const isSteep = unit > 0 && most > STEEP * unit;
  const heightOf = (score: number): number => (isSteep ? Math.asinh((2 * score) / unit) : score);
  const heights = scores.map((score) => (score === null ? null : heightOf(score)));
  const axis = axisOf([heights, threshold && [heightOf(unit)]]);
  const lowest = Math.ceil(Math.log10(unit / 2));
  const stride = Math.ceil((Math.log10(most) - lowest) / 4);
  const powers = [0, ...[0, 1, 2, 3, 4].map((index) => 10 ** (lowest + index * stride))];
  const ticks = powers.map((score) => ({ at: heightOf(score), label: formatNumber(score) }));
  return {
    title: isSteep ? `${measure} (log scale)` : measure,
    heights,
    threshold: threshold && {
      height: heightOf(unit),
      label: `threshold ${threshold.isEstimate ? "about " : ""}${formatNumber(unit, 3)}`,
    },
    axis: isSteep ? { ...axis, ticks: ticks.filter(({ at }) => at >= axis.range[0] && at <= axis.range[1]) } : axis,
  };
}

export function whyNoShares({ totals }: ReportData): string {
  return totals.flaggedRows === 0 ? "No row was flagged." : "The detector's output gives no shares for the sensors.";
}
