// What the reader has chosen to look at.
import { reaches, surroundings, wholeSpan } from "../src/view/chart.ts";
import type { Incident, Mark, ReportData, Series, Span } from "../src/view/data.ts";

export type Change = "series" | "span" | "severity" | "incident" | "point";

/** In milliseconds or rows. */
const SHORTEST_SPAN = 4;

export class View {
  readonly data: ReportData;
  position = 0;
  span: Span;
  minSeverity: number;
  incident: Incident | undefined;
  /** The point whose values are read out. */
  point: number | undefined;
  private shownMarks: readonly Mark[] | undefined;
  private readonly listeners: [readonly Change[], () => void][] = [];

  constructor(data: ReportData) {
    this.data = data;
    this.span = wholeSpan(this.series);
    this.minSeverity = data.minSeverity;
  }

  get series(): Series {
    return this.data.series[this.position];
  }

  /** Those in the span that are severe enough. */
  get marks(): readonly Mark[] {
    return (this.shownMarks ??= this.findMarks());
  }

  private findMarks(): Mark[] {
    const [first, last] = this.points;
    return this.series.marks.filter(
      (mark) => mark.point >= first && mark.point <= last && reaches(mark, this.minSeverity),
    );
  }

  /** The first and last point that the span shows, with the one beyond each edge. */
  get points(): Span {
    return [Math.max(this.pointFrom(this.span[0]) - 1, 0), this.pointFrom(this.span[1])];
  }

  /** The first point at or after a place, or else the last. */
  pointFrom(place: number): number {
    const point = this.series.places.findIndex((other) => other >= place);
    return point < 0 ? this.series.places.length - 1 : point;
  }

  /** Calls `listener` now, and after each of these changes. */
  follow(changes: readonly Change[], listener: () => void): void {
    this.listeners.push([changes, listener]);
    listener();
  }

  showSeries(position: number): void {
    [this.position, this.incident, this.point] = [position, undefined, undefined];
    this.span = wholeSpan(this.series);
    this.tell("series", "span", "incident", "point");
  }

  showIncident(incident: Incident): void {
    if (incident.series >= 0 && incident.series !== this.position) this.showSeries(incident.series);
    this.incident = incident;
    this.tell("incident");
    if (incident.series < 0) return;
    const { places } = this.series;
    const peak = this.pointFrom(incident.peak);
    const step = Math.min(places[peak] - places[peak - 1] || Infinity, places[peak + 1] - places[peak] || Infinity);
    this.showSpan(surroundings(incident.span, step));
    this.showPoint(peak);
  }

  /** A span that sticks out of the series is pushed back in. */
  showSpan([from, to]: Span = wholeSpan(this.series)): void {
    const [first, last] = wholeSpan(this.series);
    const length = Math.min(Math.max(to - from, SHORTEST_SPAN), last - first);
    const start = Math.max(first, Math.min(from, last - length));
    this.span = [start, start + length];
    this.tell("span");
    this.showPoint(undefined);
  }

  zoom(factor: number): void {
    const [from, to] = this.span;
    const middle = this.point === undefined ? (from + to) / 2 : this.series.places[this.point];
    this.showSpan([middle - ((to - from) * factor) / 2, middle + ((to - from) * factor) / 2]);
  }

  move(share: number): void {
    const [from, to] = this.span;
    this.showSpan([from + (to - from) * share, to + (to - from) * share]);
  }

  showPoint(point: number | undefined): void {
    this.point = point;
    this.tell("point");
  }

  setMinSeverity(minSeverity: number): void {
    this.minSeverity = minSeverity;
    this.tell("severity");
  }

  private tell(...happened: Change[]): void {
    if (happened.some((change) => change !== "point")) this.shownMarks = undefined;
    for (const [changes, listener] of this.listeners) if (changes.some((one) => happened.includes(one))) listener();
  }
}
