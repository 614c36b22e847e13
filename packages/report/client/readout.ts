// The values under the pointer, in words.
import type { Envelope, Sensor } from "../src/view/data.ts";
import { formatNumber, formatPlace, formatSeverity, percent, plural } from "../src/view/format.ts";
import { byId } from "./dom.ts";
import type { View } from "./view.ts";

const MOST_NAMED = 3;

function rangeAt({ low, high = low }: Envelope, point: number, digits: number): string {
  return [...new Set([low[point], high[point]].map((value) => formatNumber(value, digits)))].join(" to ");
}

function valueAt(sensor: Sensor, point: number): string {
  const { margins } = sensor;
  const expected = margins && margins.low[point] !== null ? ` (expected ${rangeAt(margins, point, 4)})` : "";
  return rangeAt(sensor, point, 7) + expected;
}

function describePoint({ series, data }: View, point: number): string {
  const mark = series.marks.find((one) => one.point === point);
  const place = formatPlace(series.places[point], data.timeZone);
  if (series.rows[point] === 0) return "No rows here";
  const where = series.rows[point] > 1 ? `${plural(series.rows[point], "row")} near ${place}` : place;
  if (!mark) return `${where}: ${series.scores[point] === null ? "no score" : "normal"}`;
  const shares = mark.shares.slice(0, MOST_NAMED).map(([name, share]) => `${name} ${percent(share)}`);
  const severity = mark.severity === null ? "" : ` of severity ${formatSeverity(mark.severity)}`;
  return `${where}: anomaly${severity}. ${shares.join(", ")}`;
}

/** `sensors` are those that have a lane. */
export function readOut(view: View, sensors: readonly Sensor[]): void {
  const { point, series } = view;
  const at = (describe: (point: number) => string): string => (point === undefined ? "" : describe(point));
  document.querySelectorAll(".lane .value").forEach((label, lane) => {
    label.textContent = at((point) => valueAt(sensors[lane], point));
  });
  byId("score-value").textContent = at((point) => formatNumber(series.scores[point], 4));
  byId("readout").textContent = at((point) => describePoint(view, point));
}
