// The sensors, the score and the contributions, on one time axis.
import * as chart from "../src/view/chart.ts";
import { COLOURS } from "../src/view/chart.ts";
import type { Sensor } from "../src/view/data.ts";
import { formatNumber, formatPlace, formatSeverity, formatSpan, percent, plural } from "../src/view/format.ts";
import type { Brush } from "./brush.ts";
import { byId, element } from "./dom.ts";
import { pageSensors } from "./pager.ts";
import { Plot } from "./plot.ts";
import type { View } from "./view.ts";

const [SENSORS_HEIGHT, LEAST_LANE_HEIGHT, SCORE_HEIGHT, SHARES_HEIGHT] = [260, 60, 110, 90];

function shadePeriods(brush: Brush, { series, data, position }: View): void {
  if (series.training) brush.box(series.training, COLOURS.training);
  for (const incident of data.incidents)
    if (incident.isLasting && incident.series === position) brush.box(incident.span, COLOURS.lasting);
}

function shadeAll(brush: Brush, view: View): void {
  shadePeriods(brush, view);
  for (const mark of view.marks) brush.box(chart.spanOf(mark, view.series), COLOURS.anomalyBand);
}

function sensorPlot(sensor: Sensor, height: number, view: View): Plot {
  const host = element("div", "");
  const name = element("div", "heading", element("h3", "", sensor.name), element("span", "value"));
  byId("sensors").append(element("div", "lane", name, host));
  return new Plot(host, view, {
    height,
    line: sensor,
    margins: sensor.margins,
    axis: () => chart.sensorAxis(sensor, ...view.points),
    behind: (brush) => shadeAll(brush, view),
    above: (brush) =>
      view.marks.forEach((mark) => brush.dot(view.series.places[mark.point], chart.dotOf(mark, sensor))),
  });
}

function scorePlot(view: View): Plot {
  const { title, heights, threshold, axis } = chart.scoreScale(view.series, view.data);
  byId("score-title").replaceChildren(title, threshold ? element("span", "threshold", threshold.label) : "");
  return new Plot(byId("score"), view, {
    height: SCORE_HEIGHT,
    line: { low: heights },
    axis: () => axis,
    behind: (brush) => shadeAll(brush, view),
    above(brush) {
      for (const { point } of view.marks) brush.dot(view.series.places[point], heights[point]);
      if (threshold) brush.dottedLine(threshold.height);
      else if (view.data.measure === "Severity") brush.dottedLine(view.minSeverity);
    },
  });
}

function sharesPlot(view: View): Plot {
  const legend = chart.legendOf(view.data);
  return new Plot(byId("shares"), view, {
    height: view.data.hasBlame ? SHARES_HEIGHT : 8,
    hasTimeAxis: true,
    axis: () => (view.data.hasBlame ? chart.SHARE_AXIS : { range: [0, 1], ticks: [] }),
    behind: (brush) => shadePeriods(brush, view),
    above(brush) {
      // Where bars overlap, the worst is on top.
      for (const mark of view.marks.sort((a, b) => (a.severity ?? 0) - (b.severity ?? 0)))
        for (const { colour, range } of chart.stackOf(mark, legend))
          brush.box(chart.spanOf(mark, view.series), colour, range);
    },
  });
}

function valueAt({ low, high = low }: Sensor, point: number): string {
  return [...new Set([low[point], high[point]].map((value) => formatNumber(value, 7)))].join(" to ");
}

function describePoint({ series, data }: View, point: number): string {
  const mark = series.marks.find((one) => one.point === point);
  const place = formatPlace(series.places[point], data.timeZone);
  const where = series.rows[point] > 1 ? `${plural(series.rows[point], "row")} near ${place}` : place;
  if (!mark) return `${where}: ${series.scores[point] === null ? "no score" : "normal"}`;
  const shares = mark.shares.map(([name, share]) => `${name} ${percent(share)}`).join(", ");
  return `${where}: anomaly${mark.severity === null ? "" : ` of severity ${formatSeverity(mark.severity)}`}. ${shares}`;
}

function readOut(view: View, sensors: readonly Sensor[]): void {
  const { point, series } = view;
  const at = (describe: (point: number) => string): string => (point === undefined ? "" : describe(point));
  document.querySelectorAll(".lane .value").forEach((label, lane) => {
    label.textContent = at((point) => valueAt(sensors[lane], point));
  });
  byId("score-value").textContent = at((point) => formatNumber(series.scores[point], 4));
  byId("readout").textContent = at((point) => describePoint(view, point));
}

export function showPanels(view: View): void {
  let plots: Plot[] = [];
  let sensors: readonly Sensor[] = [];
  const showPoint = (): void => {
    readOut(view, sensors);
    for (const plot of plots) plot.showPoint();
  };
  const redraw = (): void => {
    const [from, to] = view.span;
    const { places } = view.series;
    const inside = places.filter((place) => place >= from && place <= to);
    byId("range").textContent = formatSpan([inside.at(0) ?? from, inside.at(-1) ?? to], view.data.timeZone);
    for (const plot of plots) plot.redraw();
    showPoint();
  };
  pageSensors(view, (shown) => {
    for (const plot of plots) plot.destroy();
    byId("sensors").replaceChildren();
    sensors = shown;
    const height = Math.max(Math.floor(SENSORS_HEIGHT / shown.length), LEAST_LANE_HEIGHT);
    plots = [...shown.map((sensor) => sensorPlot(sensor, height, view)), scorePlot(view), sharesPlot(view)];
    redraw();
  });
  view.follow(["span", "severity"], redraw);
  view.follow(["point"], showPoint);
  new ResizeObserver(redraw).observe(byId("score"));
}
