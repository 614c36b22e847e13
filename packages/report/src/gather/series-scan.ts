// One pass over a group's rows, in time order, which gives its chart and explains its incidents.
import { col, type Column, numbersOf } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import type { Incident, Sensor, Series } from "../view/data.ts";
import type { Budget } from "./budget.ts";
import { Evidence } from "./evidence.ts";
import { Extremes } from "./extremes.ts";
import { flaggedColumns, flaggedReader } from "./flagged.ts";
import { byRank, Importance } from "./importance.ts";
import { Marks } from "./marks.ts";
import { Points } from "./points.ts";
import { explain, habitOf } from "./readings.ts";
import { MARGIN_FIELDS, type Rows, sensorColumn } from "./rows.ts";
import type { GroupSurvey } from "./survey.ts";

/** About this many normal rows tell a sensor's usual value. */
const SAMPLE_ROWS = 1000;
/** Of a row that may come to stand for an incident. */
const KEPT_SHARES = 20;

export interface Scanned {
  readonly chart: Pick<Series, "places" | "rows" | "scores" | "marks" | "sensors">;
  /** In the order that they were given in. */
  readonly incidents: Incident[];
  /** The blame that the detector gives, and that estimated for rows where it gives none. */
  readonly blamed: Importance;
  readonly estimated: Importance;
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

export class SeriesScan {
  private readonly rows: Rows;
  private readonly incidents: readonly Incident[];
  private readonly points: Points;
  /** By the sensor's position. A wide fleet has room only for those most to blame. */
  private readonly charted: Map<number, Extremes>;
  private readonly scores = new Extremes();
  private readonly margins = [new Extremes(), new Extremes()];
  private readonly marks = new Marks();
  private readonly evidence: Evidence;
  private readonly blamed = new Importance();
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
    this.evidence = new Evidence(incidents, rows.sensors);
    this.samples = rows.sensors.map(() => []);
    this.sampleRate = SAMPLE_ROWS / group.rows;
  }

  add(batch: RecordBatch): void {
    const columns = this.rows.sensors.map((_, slot) => numbersOf(batch, slot));
    const read = (name: string): Float64Array => numbersOf(batch, name);
    const [places, flags, scores, severities] = ["place", "isFlagged", "measure", "severity"].map(read);
    const points = this.points.add(places);
    for (const [slot, extremes] of this.charted) extremes.add(columns[slot], points);
    this.scores.add(scores, points);
    if (this.rows.hasMargins) this.addMargins(MARGIN_FIELDS.map(read), points);

    const reader = flaggedReader(batch, this.rows);
    const valuesAt = (row: number): number[] => columns.map((column) => column[row]);
    const mark = (row: number): void => {
      const [severity, shares] = [Number.isNaN(severities[row]) ? null : severities[row], reader.sharesAt(row)];
      this.blamed.add(shares, severity);
      const isWorst = this.marks.add({ point: points[row], score: scores[row], severity, shares }, () => valuesAt(row));
      if (isWorst) this.points.places[points[row]] = places[row];
    };
    const offer = (row: number, place: number): void =>
      this.evidence.offer({
        place,
        score: scores[row],
        isFlagged: flags[row] === 1,
        valueOf: (slot) => columns[slot][row],
        expectedOf: (sensor) => reader.forecastsAt(row).get(sensor)?.expected ?? NaN,
        snapshot: () => ({
          place,
          values: valuesAt(row),
          shares: reader.sharesAt(row).slice(0, KEPT_SHARES),
          forecasts: reader.forecastsAt(row),
        }),
      });
    for (let row = 0; row < places.length; row++) {
      if (flags[row] === 1) mark(row);
      if (this.evidence.moveTo(places[row])) offer(row, places[row]);
      else if (flags[row] !== 1 && this.isSampled())
        valuesAt(row).forEach((value, slot) => this.samples[slot].push(value));
    }
  }

  finish(): Scanned {
    const {
      blamed,
      rows: { sensors: names, hasMargins },
    } = this;
    const { places, rows, isThinned } = this.points;
    const habits = this.samples.map(habitOf);
    const incidents = this.evidence.rows(habits).map((row, index): Incident => {
      const incident = this.incidents[index];
      return row ? { ...incident, peak: row.place, ...explain(row, incident.sensors, names, habits) } : incident;
    });
    const estimated = new Importance();
    const marks = this.marks.finish(names, habits, estimated);
    // A lasting change may flag no row, and still name sensors.
    const named = new Importance();
    for (const { sensors, severity } of incidents) named.add(byRank(sensors), severity);
    const rank = ({ name }: Sensor): number => blamed.of(name) + estimated.of(name);
    const margins = hasMargins ? { low: this.margins[0].lows(), high: this.margins[1].highs() } : undefined;
    const sensors = [...this.charted]
      .map(([slot, line]): Sensor => ({
        name: names[slot],
        usual: habits[slot].usual,
        margins,
        ...line.envelope(isThinned),
      }))
      .sort((a, b) => rank(b) - rank(a) || named.of(b.name) - named.of(a.name));
    return { chart: { places, rows, scores: this.scores.highs(), marks, sensors }, incidents, blamed, estimated };
  }

  /** Steps of the golden ratio keep in time with no machine's cycle. */
  private isSampled(): boolean {
    return (this.normalRows++ * 0.6180339887498949) % 1 < this.sampleRate;
  }

  private addMargins([expected, below, above]: Float64Array[], points: Int32Array): void {
    const bounds = [expected.map((value, row) => value - below[row]), expected.map((value, row) => value + above[row])];
    bounds.forEach((values, side) => this.margins[side].add(values, points));
  }
}
