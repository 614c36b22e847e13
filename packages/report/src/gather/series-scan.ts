// One pass over a group's rows, in time order, which gives its chart and explains its incidents.
import { col, type Column, numbersOf } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import type { Incident, Mark, Sensor, Series } from "../view/data.ts";
import type { Budget } from "./budget.ts";
import { Extremes } from "./extremes.ts";
import { flaggedColumns, flaggedReader } from "./flagged.ts";
import { byRank, Importance } from "./importance.ts";
import { Points } from "./points.ts";
import { explainPeak, habitOf, type PeakRow } from "./readings.ts";
import { MARGIN_FIELDS, type Rows, sensorColumn } from "./rows.ts";
import type { GroupSurvey } from "./survey.ts";

/** About this many normal rows tell a sensor's usual value. */
const SAMPLE_ROWS = 1000;
const MOST_SHARES = 4;

export interface Scanned {
  readonly chart: Pick<Series, "places" | "rows" | "scores" | "marks" | "sensors">;
  /** In the order that they were given in. */
  readonly incidents: Incident[];
}

/** The columns that a scan needs. The sensors come first, and are read by position. */
export function scanColumns(rows: Rows): Column[] {
  const flag = col("flag").cast("double");
  return [
    ...rows.sensors.map((_, slot) => col(sensorColumn(slot))),
    ...["place", "severity", ...(rows.hasMargins ? MARGIN_FIELDS : [])].map((name) => col(name)),
    flag.alias("isFlagged"),
    (rows.hasScore ? col("score") : rows.hasSeverity ? col("severity") : flag).alias("measure"),
    ...flaggedColumns(rows),
  ];
}

function twoDecimals(value: number): number {
  return Math.round(100 * value) / 100;
}

export class SeriesScan {
  private readonly rows: Rows;
  private readonly incidents: readonly Incident[];
  private readonly points: Points;
  /** By the sensor's position. A wide fleet has room only for those most to blame. */
  private readonly charted: Map<number, Extremes>;
  private readonly scores = new Extremes();
  private readonly margins = [new Extremes(), new Extremes()];
  private readonly marks = new Map<number, Mark>();
  private readonly peaks: Map<number, PeakRow | undefined>;
  private readonly importance = new Importance();
  private readonly samples: number[][];
  private readonly sampleRate: number;
  private normalRows = 0;

  constructor(rows: Rows, group: GroupSurvey, incidents: readonly Incident[], budget: Budget) {
    this.rows = rows;
    this.incidents = incidents;
    const spans = incidents.map(({ span }) => span);
    this.points = new Points(group.rows, group.span, spans, budget.points);
    const blamed = incidents.flatMap(({ sensors }) => sensors.map((name) => rows.sensors.indexOf(name)));
    const slots = [...new Set([...blamed.filter((slot) => slot >= 0), ...rows.sensors.keys()])];
    this.charted = new Map(slots.slice(0, budget.sensors).map((slot) => [slot, new Extremes()]));
    this.peaks = new Map(incidents.map(({ peak }) => [Math.floor(peak), undefined]));
    this.samples = rows.sensors.map(() => []);
    this.sampleRate = SAMPLE_ROWS / group.rows;
  }

  /** Each flagged row's blame also goes to `overall`. */
  add(batch: RecordBatch, overall: Importance): void {
    const values = this.rows.sensors.map((_, slot) => numbersOf(batch, slot));
    const [places, flags, scores, severities] = ["place", "isFlagged", "measure", "severity"].map((name) =>
      numbersOf(batch, name),
    );
    const points = this.points.add(places);
    for (const [slot, extremes] of this.charted) extremes.add(values[slot], points);
    this.scores.add(scores, points);
    if (this.rows.hasMargins) this.addMargins(batch, points);

    const reader = flaggedReader(batch, this.rows);
    for (let row = 0; row < places.length; row++) {
      if (flags[row] === 1) {
        const severity = Number.isNaN(severities[row]) ? null : severities[row];
        const shares = reader.sharesAt(row);
        overall.add(shares, severity);
        this.addMark({ point: points[row], severity, shares }, places[row]);
      } else if (this.isSampled()) values.forEach((column, slot) => this.samples[slot].push(column[row]));
      // An incident's times are whole milliseconds, and several rows may share one.
      const place = Math.floor(places[row]);
      if (this.peaks.has(place) && !(scores[row] <= (this.peaks.get(place)?.score ?? NaN))) {
        const [shares, forecasts] = [reader.sharesAt(row), reader.forecastsAt(row)];
        this.peaks.set(place, { score: scores[row], values: values.map((column) => column[row]), shares, forecasts });
      }
    }
  }

  finish(): Scanned {
    const { places, rows, isThinned } = this.points;
    const habits = this.samples.map(habitOf);
    const incidents = this.incidents.map((incident) => {
      const peak = this.peaks.get(Math.floor(incident.peak));
      return { ...incident, ...(peak && explainPeak(peak, incident.sensors, this.rows.sensors, habits)) };
    });
    for (const { sensors, severity } of incidents) this.importance.add(byRank(sensors), severity);
    const margins = this.rows.hasMargins ? { low: this.margins[0].lows(), high: this.margins[1].highs() } : undefined;
    const sensors = [...this.charted]
      .map(([slot, extremes]): Sensor => {
        return { name: this.rows.sensors[slot], usual: habits[slot].usual, margins, ...extremes.envelope(isThinned) };
      })
      .sort((a, b) => this.importance.of(b.name) - this.importance.of(a.name));
    return {
      chart: { places, rows, scores: this.scores.highs(), marks: [...this.marks.values()], sensors },
      incidents,
    };
  }

  /** Steps of the golden ratio keep in time with no machine's cycle. */
  private isSampled(): boolean {
    return (this.normalRows++ * 0.6180339887498949) % 1 < this.sampleRate;
  }

  private addMark({ point, severity, shares }: Mark, place: number): void {
    this.importance.add(shares, severity);
    const earlier = this.marks.get(point);
    if (earlier && (earlier.severity ?? 0) >= (severity ?? 0)) return;
    const largest = shares.slice(0, MOST_SHARES).map(([name, share]) => [name, twoDecimals(share)] as const);
    this.marks.set(point, { point, severity: severity && Math.floor(severity * 1e4 + 1e-9) / 1e4, shares: largest });
    this.points.places[point] = place;
  }

  private addMargins(batch: RecordBatch, points: Int32Array): void {
    const [expected, below, above] = MARGIN_FIELDS.map((name) => numbersOf(batch, name));
    const bounds = [expected.map((value, row) => value - below[row]), expected.map((value, row) => value + above[row])];
    bounds.forEach((values, side) => this.margins[side].add(values, points));
  }
}
