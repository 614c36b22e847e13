// One uPlot chart that shows the view's span, and zooms it when dragged.
import uPlot from "uplot";
import { type Axis, COLOURS } from "../src/view/chart.ts";
import type { Envelope } from "../src/view/data.ts";
import { placeTicks, type Tick } from "../src/view/ticks.ts";
import { Brush } from "./brush.ts";
import type { View } from "./view.ts";

const LABEL_WIDTH = 64;
const TICK_WIDTH = 90;
const TIME_AXIS_HEIGHT = 38;
/** The pointer prefers a flagged point within this many pixels. */
const SNAP = 4;

const AXIS_STYLE: uPlot.Axis = {
  stroke: COLOURS.faintText,
  font: "11px system-ui, sans-serif",
  grid: { stroke: "#1b273314", width: 1 },
  ticks: { show: false },
};

export interface PlotSpec {
  readonly height: number;
  readonly line?: Envelope;
  readonly margins?: Envelope | undefined;
  readonly hasTimeAxis?: boolean;
  axis(): Axis;
  /** Draw beneath the line and above it. */
  behind(brush: Brush): void;
  above(brush: Brush): void;
}

function labelled(ticks: () => readonly Tick[]): uPlot.Axis {
  return { ...AXIS_STYLE, splits: () => ticks().map(({ at }) => at), values: () => ticks().map(({ label }) => label) };
}

function pointNear(plot: uPlot, { clientX }: MouseEvent, view: View): number {
  const left = clientX - plot.over.getBoundingClientRect().left;
  const { places } = view.series;
  const distance = (point: number): number => Math.abs(plot.valToPos(places[point], "x") - left);
  const flagged = view.marks.map(({ point }) => point).filter((point) => distance(point) <= SNAP);
  return flagged.sort((a, b) => distance(a) - distance(b)).at(0) ?? plot.posToIdx(left);
}

export class Plot {
  private readonly plot: uPlot;
  private readonly view: View;
  private readonly spec: PlotSpec;
  private readonly host: HTMLElement;
  private axis: Axis;

  constructor(host: HTMLElement, view: View, spec: PlotSpec) {
    [this.host, this.view, this.spec, this.axis] = [host, view, spec, spec.axis()];
    const envelopes = [
      { envelope: spec.margins, stroke: "transparent", fill: COLOURS.margins },
      {
        envelope: spec.line ?? { low: view.series.places.map(() => null) },
        stroke: COLOURS.line,
        fill: COLOURS.envelope,
      },
    ];
    const data: unknown[] = [view.series.places];
    const series: uPlot.Series[] = [{}];
    const bands: uPlot.Band[] = [];
    for (const { envelope, stroke, fill } of envelopes) {
      if (envelope?.high) bands.push({ series: [data.length + 1, data.length], fill });
      for (const values of [envelope?.low, envelope?.high].filter(Boolean)) {
        data.push(values);
        series.push({ stroke, width: 1, points: { show: false, size: 3, fill: stroke, filter: lonePoints } });
      }
    }
    this.plot = new uPlot({ ...this.options(), series, bands }, data as uPlot.AlignedData, host);
    const { over } = this.plot;
    over.addEventListener("mousemove", (event) => view.showPoint(pointNear(this.plot, event, view)));
    over.addEventListener("mouseleave", () => view.showPoint(undefined));
    over.addEventListener("dblclick", () => view.showSpan());
  }

  redraw(): void {
    this.axis = this.spec.axis();
    const { plot, axis, view } = this;
    plot.batch(() => {
      plot.setSize(this.size());
      plot.setScale("x", { min: view.span[0], max: view.span[1] });
      plot.setScale("y", { min: axis.range[0], max: axis.range[1] });
    });
  }

  /** Moves the upright line to the view's point. */
  showPoint(): void {
    const { point, series } = this.view;
    const left = point === undefined ? -10 : this.plot.valToPos(series.places[point], "x");
    this.plot.over.style.setProperty("--point", `${left}px`);
  }

  destroy(): void {
    this.plot.destroy();
  }

  private size(): { width: number; height: number } {
    return { width: this.host.clientWidth, height: this.spec.height + (this.spec.hasTimeAxis ? TIME_AXIS_HEIGHT : 0) };
  }

  private options(): Omit<uPlot.Options, "series"> {
    const { view, spec, host } = this;
    const times = labelled(() =>
      placeTicks(view.span, (host.clientWidth - LABEL_WIDTH) / TICK_WIDTH, view.data.timeZone),
    );
    const zoomToSelection = (plot: uPlot): void => {
      const { left, width } = plot.select;
      plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
      if (width > 0) view.showSpan([plot.posToVal(left, "x"), plot.posToVal(left + width, "x")]);
    };
    return {
      ...this.size(),
      padding: [6, 28, spec.hasTimeAxis ? 0 : 5, 0],
      legend: { show: false },
      cursor: {
        x: false,
        y: false,
        points: { show: false },
        drag: { setScale: false, dist: 4 },
        bind: { dblclick: () => null },
      },
      scales: { x: { time: false, range: () => [...view.span] }, y: { range: () => [...this.axis.range] } },
      axes: [
        spec.hasTimeAxis ? { ...times, size: TIME_AXIS_HEIGHT } : { ...times, size: 0, values: () => [] },
        { ...labelled(() => this.axis.ticks), size: LABEL_WIDTH, space: 1 },
      ],
      hooks: {
        drawClear: [(plot) => Brush.paint(plot, (brush) => spec.behind(brush))],
        draw: [(plot) => Brush.paint(plot, (brush) => spec.above(brush))],
        setSelect: [zoomToSelection],
      },
    };
  }
}

/** A value between two missing ones makes no line, and would not be seen. */
function lonePoints(plot: uPlot, track: number): number[] {
  const values = Array.from(plot.data[track]);
  const isMissing = (point: number): boolean => typeof values[point] !== "number";
  return values.flatMap((_, point) => (!isMissing(point) && isMissing(point - 1) && isMissing(point + 1) ? point : []));
}
