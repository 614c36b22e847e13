// Cuts a series into runs of rows, each of which becomes one point of the chart.
import { surroundings } from "../view/chart.ts";
import type { Span } from "../view/data.ts";

/** The points spent on an incident and its surroundings. */
const DETAIL_POINTS = 80;
/** A step of this many usual ones, and this share of the whole span, breaks the line. */
const [BREAK_STEPS, BREAK_SHARE] = [10, 0.02];

function divide([from, to]: Span, parts: number): number[] {
  return Array.from({ length: parts + 1 }, (_, part) => from + ((to - from) * part) / parts);
}

export class Points {
  readonly places: number[] = [];
  readonly rows: number[] = [];
  readonly isThinned: boolean;
  /** A run ends at each of these places, and when it has `longestRun` rows. */
  private readonly edges: number[] = [];
  private readonly longestRun: number = 1;
  private readonly longestStep: number;
  private nextEdge = 0;
  private previous = NaN;

  /** `incidents` come worst first. The first of them are cut finely, so that zooming in shows their rows. */
  constructor(rows: number, span: Span, incidents: readonly Span[], budget: number) {
    const length = span[1] - span[0];
    const step = length / Math.max(rows - 1, 1);
    this.longestStep = Math.max(BREAK_STEPS * step, BREAK_SHARE * length);
    this.isThinned = rows > budget;
    if (!this.isThinned) return;
    const detailed = incidents.slice(0, Math.floor((0.4 * budget) / DETAIL_POINTS));
    const overview = budget - detailed.length * DETAIL_POINTS;
    // Edges alone would merge a burst of rows into one point. Lengths alone would merge rows across a pause.
    this.longestRun = Math.ceil(rows / (overview / 2)) + 1;
    const details = detailed.flatMap((incident) => divide(surroundings(incident, step), DETAIL_POINTS));
    this.edges = [...divide(span, overview >> 1), ...details].sort((a, b) => a - b);
  }

  /** Takes the next rows' places, and gives the point of each. */
  add(places: Float64Array): Int32Array {
    const points = new Int32Array(places.length);
    for (let row = 0; row < places.length; row++) {
      const place = places[row];
      let isNew = !(this.rows[this.rows.length - 1] < this.longestRun);
      for (; this.nextEdge < this.edges.length && place >= this.edges[this.nextEdge]; this.nextEdge++) isNew = true;
      const isBreak = place - this.previous > this.longestStep;
      if (isBreak) this.open((this.previous + place) / 2);
      if (isNew || isBreak) this.open(place);
      points[row] = this.rows.length - 1;
      this.rows[points[row]]++;
      this.previous = place;
    }
    return points;
  }

  private open(place: number): void {
    this.places.push(place);
    this.rows.push(0);
  }
}
