// Draws on a plot's canvas, in the plot's own units.
import type uPlot from "uplot";
import { COLOURS, worstByPixel } from "../src/view/chart.ts";
import type { Mark, Series, Span } from "../src/view/data.ts";

export class Brush {
  private readonly plot: uPlot;

  constructor(plot: uPlot) {
    this.plot = plot;
  }

  /** Lends a brush that stays within the plot's area. */
  static paint(plot: uPlot, draw: (brush: Brush) => void): void {
    const { ctx, bbox } = plot;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    draw(new Brush(plot));
    ctx.restore();
  }

  /** It is at least wide enough to see, and of the full height unless `values` are given. */
  box([from, to]: Span, colour: string, values?: Span): void {
    const { ctx, bbox } = this.plot;
    const [left, right] = [Math.max(this.x(from), 0), Math.min(this.x(to), ctx.canvas.width)];
    if (right < left) return;
    const widening = Math.max(3 * devicePixelRatio - (right - left), 0) / 2;
    const [bottom, top] = values?.map((value) => this.y(value)) ?? [bbox.top + bbox.height, bbox.top];
    const start = Math.floor(left - widening);
    ctx.fillStyle = colour;
    ctx.fillRect(start, top, Math.ceil(right + widening) - start, bottom - top);
  }

  /** A narrow bar along the top. */
  strip([from, to]: Span, colour: string): void {
    const { ctx, bbox } = this.plot;
    const [left, right] = [Math.max(this.x(from), 0), Math.min(this.x(to), ctx.canvas.width)];
    ctx.fillStyle = colour;
    if (right >= left) ctx.fillRect(left, bbox.top, Math.max(right - left, 3 * devicePixelRatio), 3 * devicePixelRatio);
  }

  /** Leaves one mark for each pixel. */
  thin(marks: readonly Mark[], series: Series): Mark[] {
    return worstByPixel(marks, series, (place) => this.x(place));
  }

  /** Those that would all but cover each other are drawn once. */
  dots(dots: readonly (readonly [place: number, value: number | null])[]): void {
    const { ctx } = this.plot;
    const radius = 2.5 * devicePixelRatio;
    const drawn = new Set<number>();
    ctx.fillStyle = COLOURS.anomaly;
    for (const [place, value] of dots) {
      if (value === null) continue;
      const [x, y] = [this.x(place), this.y(value)];
      const cell = Math.round(x / radius) * ctx.canvas.height + Math.round(y / radius);
      if (drawn.has(cell)) continue;
      drawn.add(cell);
      ctx.beginPath();
      ctx.arc(x, y, radius, 0, 2 * Math.PI);
      ctx.fill();
    }
  }

  dottedLine(value: number): void {
    const { ctx, bbox } = this.plot;
    ctx.strokeStyle = COLOURS.text;
    ctx.lineWidth = 1.5 * devicePixelRatio;
    ctx.setLineDash([2 * devicePixelRatio, 4 * devicePixelRatio]);
    ctx.beginPath();
    ctx.moveTo(bbox.left, this.y(value));
    ctx.lineTo(bbox.left + bbox.width, this.y(value));
    ctx.stroke();
  }

  private x(place: number): number {
    return this.plot.valToPos(place, "x", true);
  }

  private y(value: number): number {
    return this.plot.valToPos(value, "y", true);
  }
}
