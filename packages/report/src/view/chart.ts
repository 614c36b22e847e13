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
  lasting: "#7b4fa3",
  training: "#e9eff5",
  others: "#b3bcc5",
} as const;

export const BANDS = ["#fbe6e4", "#f9dad7", "#f7cfcc", "#f4c0bc"];

/** Below this share a sensor is a bystander, and gets no dot. */
const LEAST_SHARE = 0.15;

/** Scores of more than this many thresholds would press the threshold flat on a linear axis. */
const STEEP = 12;

/** How values are laid out from the bottom of a panel to its top. */
export interface Axis {
  readonly range: Span;
  readonly ticks: readonly Tick[];
}

/** A lasting change may flag no row at all, so it always counts. */
export function reaches(item: Mark | Incident, minSeverity: number): boolean {
  return item.severity === null || item.severity >= minSeverity || ("isLasting" in item && item.isLasting);
}

export function lastingChanges({ incidents }: ReportData, position: number): Incident[] {
  return incidents.filter(({ isLasting, series }) => isLasting && series === position);
}

/** Deeper for worse rows, so that they stand out where much is flagged. */
export function bandOf({ severity }: Mark): string {
  return BANDS[Math.min(Math.max(Math.floor((severity ?? 1) * BANDS.length), 0), BANDS.length - 1)];
}

/** The worst mark of each pixel, which stands for all of them. The worst come last, and so are drawn on top. */
export function worstByPixel(marks: readonly Mark[], { places }: Series, xOf: (place: number) => number): Mark[] {
  const worst = new Map<number, Mark>();
  for (const mark of marks) {
    const pixel = Math.round(xOf(places[mark.point]));
    if ((mark.severity ?? 0) >= (worst.get(pixel)?.severity ?? -Infinity)) worst.set(pixel, mark);
  }
  return [...worst.values()].sort((a, b) => (a.severity ?? 0) - (b.severity ?? 0));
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
function axisOf(tracks: readonly (Values | undefined)[], first = 0, last = Infinity): Axis {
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
  /** The dotted line. Where the panel shows severities, it is the least that counts. */
  readonly thresholdAt: (minSeverity: number) => { readonly height: number; readonly label: string } | undefined;
  readonly axis: Axis;
}

/** Labels zero, and powers of ten from the threshold up. */
function logarithmic({ range }: Axis, [unit, most]: Span, heightOf: (score: number) => number): Axis {
  const lowest = Math.ceil(Math.log10(unit / 2));
  const stride = Math.ceil((Math.log10(most) - lowest) / 4);
  const scores = [0, ...[0, 1, 2, 3, 4].map((index) => 10 ** (lowest + index * stride))];
  const ticks = scores.map((score) => ({ at: heightOf(score), label: formatNumber(score) }));
  return { range, ticks: ticks.filter(({ at }) => at >= range[0] && at <= range[1]) };
}

export function scoreScale({ scores }: Series, { threshold, measure }: ReportData): ScoreScale {
  const unit = threshold?.value ?? 0;
  const most = scores.reduce<number>((highest, score) => Math.max(highest, score ?? 0), 0);
  const isSteep = unit > 0 && most > STEEP * unit;
  const heightOf = (score: number): number => (isSteep ? Math.asinh((2 * score) / unit) : score);
  const heights = scores.map((score) => (score === null ? null : heightOf(score)));
  const axis = axisOf([heights, measure === "Score" ? threshold && [heightOf(unit)] : [0, 1]]);
  return {
    title: isSteep ? `${measure} (log scale)` : measure,
    heights,
    thresholdAt(minSeverity) {
      if (measure === "Severity") return { height: minSeverity, label: `minimum severity ${minSeverity}` };
      const about = threshold?.isEstimate ? "about " : "";
      return threshold && { height: heightOf(unit), label: `threshold ${about}${formatNumber(unit, 3)}` };
    },
    axis: isSteep ? logarithmic(axis, [unit, most], heightOf) : axis,
  };
}
