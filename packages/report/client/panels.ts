// The sensors, the score and the contributions, on one time axis.
import * as chart from "../src/view/chart.ts";
import { COLOURS } from "../src/view/chart.ts";
import type { Sensor } from "../src/view/data.ts";
import { formatSpan } from "../src/view/format.ts";
import { keysOf, legendOf, SHARE_AXIS, stackOf } from "../src/view/shares.ts";
import type { Brush } from "./brush.ts";
import { byId, element } from "./dom.ts";
import { pageSensors } from "./pager.ts";
import { Plot } from "./plot.ts";
import { readOut } from "./readout.ts";
import type { View } from "./view.ts";

const [SENSORS_HEIGHT, LEAST_LANE_HEIGHT, SCORE_HEIGHT, SHARES_HEIGHT] = [260, 60, 110, 90];

function shadeTraining(brush: Brush, { series }: View): void {
  if (series.training) brush.box(series.training, COLOURS.training);
}

function shadeAll(brush: Brush, view: View): void {
  shadeTraining(brush, view);
  for (const mark of brush.thin(view.marks, view.series))
    brush.box(chart.spanOf(mark, view.series), chart.bandOf(mark));
  for (const { span } of chart.lastingChanges(view.data, view.position)) brush.strip(span, COLOURS.lasting);
}

function sensorPlot(sensor: Sensor, height: number, view: View): Plot {
  const host = element("div", "");
  const name = element("div", "heading", element("h3", "", sensor.name), element("span", "value"));
  name.title = sensor.name;
  byId("sensors").append(element("div", "lane", name, host));
  return new Plot(host, view, {
    height,
    line: sensor,
    margins: sensor.margins,
    axis: () => chart.sensorAxis(sensor, ...view.points),
    behind: (brush) => shadeAll(brush, view),
    above: (brush) => brush.dots(view.marks.map((mark) => [view.series.places[mark.point], chart.dotOf(mark, sensor)])),
  });
}

function scorePlot(view: View): Plot {
  const { title, heights, axis, thresholdAt } = chart.scoreScale(view.series, view.data);
  return new Plot(byId("score"), view, {
    height: SCORE_HEIGHT,
    line: { low: heights },
    axis: () => axis,
    behind: (brush) => shadeAll(brush, view),
    above(brush) {
      const threshold = thresholdAt(view.minSeverity);
      brush.dots(view.marks.map(({ point }) => [view.series.places[point], heights[point]]));
      if (threshold) brush.dottedLine(threshold.height);
      byId("score-title").replaceChildren(title, threshold ? element("span", "threshold", threshold.label) : "");
    },
  });
}

function key([name, colour]: readonly [string, string]): HTMLElement {
  const swatch = element("i", "");
  swatch.style.background = colour;
  return element("span", "key", swatch, name);
}

function sharesPlot(view: View): Plot {
  return new Plot(byId("shares"), view, {
    height: SHARES_HEIGHT,
    hasTimeAxis: true,
    axis: () => SHARE_AXIS,
    behind: (brush) => shadeTraining(brush, view),
    above(brush) {
      const legend = legendOf(view.data, view.marks);
      for (const mark of brush.thin(view.marks, view.series))
        for (const { colour, range } of stackOf(mark, legend))
          brush.box(chart.spanOf(mark, view.series), colour, range);
      byId("legend").replaceChildren(...keysOf(legend).map(key), view.marks.length > 0 ? "" : "No anomaly is in view.");
    },
  });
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
    const inside = view.series.places.filter((place) => place >= from && place <= to);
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
