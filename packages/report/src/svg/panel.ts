// One panel of the static chart.
import { type Markup, markup } from "../markup.ts";
import { type Axis, COLOURS } from "../view/chart.ts";
import type { Envelope, Span } from "../view/data.ts";
import type { Tick } from "../view/ticks.ts";

export const [WIDTH, LEFT, RIGHT] = [960, 76, 936];

const STRIP = 3;

function tenths(value: number): number {
  return Math.round(10 * value) / 10;
}

export function text(x: number, y: number, content: string, anchor = "start"): Markup {
  return markup`<text x="${tenths(x)}" y="${tenths(y)}" text-anchor="${anchor}">${content}</text>`;
}

export class Panel {
  readonly top: number;
  readonly bottom: number;
  private readonly span: Span;
  private readonly axis: Axis;

  constructor(top: number, height: number, span: Span, axis: Axis) {
    [this.top, this.bottom, this.span, this.axis] = [top, top + height, span, axis];
  }

  x(place: number): number {
    const [from, to] = this.span;
    return tenths(LEFT + (RIGHT - LEFT) * Math.min(Math.max((place - from) / (to - from), 0), 1));
  }

  y(value: number): number {
    const [from, to] = this.axis.range;
    return tenths(this.bottom - (this.bottom - this.top) * Math.min(Math.max((value - from) / (to - from), 0), 1));
  }

  /** Each is at least wide enough to see. Those that would cover the same pixels are drawn once. */
  boxes(boxes: readonly (readonly [places: Span, values?: Span])[], fill: string): Markup | false {
    const shapes = boxes
      .filter(([[from, to]]) => to >= this.span[0] && from <= this.span[1])
      .map(([[from, to], [low, high] = this.axis.range]) => {
        const [left, right] = [Math.round(this.x(from) - 1), Math.round(this.x(to) + 1)];
        return `M${left} ${this.y(low)}H${right}V${this.y(high)}H${left}z`;
      });
    return shapes.length > 0 && markup`<path fill="${fill}" d="${[...new Set(shapes)]}"/>`;
  }

  /** Narrow bars along the top. */
  strips(spans: readonly Span[], fill: string): Markup | false {
    const [low, high] = this.axis.range;
    const values = [high - ((high - low) * STRIP) / (this.bottom - this.top), high] as const;
    return this.boxes(
      spans.map((span) => [span, values]),
      fill,
    );
  }

  /** Points that share a pixel become one upright stroke from their lowest value to their highest. */
  line(places: readonly number[], { low, high = low }: Envelope, stroke: string): Markup {
    const columns: { x: number; least: number; most: number; isJoined: boolean }[] = [];
    places.forEach((place, point) => {
      const [least, most, last] = [low[point], high[point], columns.at(-1)];
      if (least === null || most === null) return;
      const x = Math.round(this.x(place));
      if (last?.x === x) Object.assign(last, { least: Math.min(least, last.least), most: Math.max(most, last.most) });
      else columns.push({ x, least, most, isJoined: point > 0 && low[point - 1] !== null });
    });
    const path = columns.map(
      ({ x, least, most, isJoined }) => `${isJoined ? "L" : "M"}${x} ${this.y(least)}V${this.y(most)}`,
    );
    return markup`<path fill="none" stroke="${stroke}" stroke-linejoin="round" stroke-linecap="round" d="${path}"/>`;
  }

  dots(dots: readonly (readonly [place: number, value: number | null])[]): Markup {
    const path = dots.flatMap(([place, value]) =>
      value === null ? [] : `M${Math.round(this.x(place))} ${Math.round(this.y(value))}h0`,
    );
    return markup`<path stroke="${COLOURS.anomaly}" stroke-width="5" stroke-linecap="round" d="${[...new Set(path)]}"/>`;
  }

  dottedLine(value: number, label: string): Markup {
    return markup`<path stroke="${COLOURS.text}" stroke-width="1.5" stroke-dasharray="2 4" d="M${LEFT} ${this.y(value)}H${RIGHT}"/>
      ${text(RIGHT, this.top - 6, `···· ${label}`, "end")}`;
  }

  /** The title, the grid and the labels of the values. */
  frame(title: string, placeTicks: readonly Tick[]): Markup {
    const { ticks } = this.axis;
    const across = ticks.map(({ at }) => `M${LEFT} ${this.y(at)}H${RIGHT}`);
    const down = placeTicks.map(({ at }) => `M${this.x(at)} ${this.top}V${this.bottom}`);
    return markup`<path fill="none" stroke="${COLOURS.grid}" d="${across}${down}M${LEFT} ${this.top}H${RIGHT}V${this.bottom}H${LEFT}z"/>
      <g font-weight="bold" fill="${COLOURS.text}">${text(LEFT, this.top - 6, title)}</g>
      ${ticks.map(({ at, label }) => text(LEFT - 6, this.y(at) + 4, label, "end"))}`;
  }
}
