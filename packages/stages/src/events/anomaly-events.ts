import * as core from "@errant/core";
import {
  type Column,
  type DataFrame,
  ErrantError,
  namesOf,
  numbersOf,
  param,
  type Reach,
  Transformer,
} from "@errant/core";
import { type Field, type RecordBatch, Schema } from "apache-arrow";
import { numberOf, timeOf } from "../columns.ts";
import { type DetectorColumns, detectorParams, findDetectorColumns, noDetectorOutput } from "../detector-columns.ts";
import { durationParam, parseDuration } from "../duration.ts";
import { detectorFlagOf, flagOf } from "../flags.ts";
import { generatedFrame } from "../generated-frame.ts";
import { type ScoredSeries, scoredSeriesOf, scoredSeriesParams } from "../scored-series.ts";
import { seriesOf } from "../series.ts";
import { blameColumns, blameReader } from "./blame.ts";
import type { ScoredRow, Stretch } from "./stretch.ts";
import { type EventRules, EventTracker } from "./tracker.ts";

/** A row of the result, which begins with the group columns. Places are times, or else row numbers from 1. */
export interface AnomalyEvent<Place = Date | number | null> {
  readonly kind: "incident" | "lastingChange";
  readonly start: Place;
  readonly end: Place;
  /** All rows from start to end. */
  readonly rows: number;
  readonly flaggedRows: number;
  readonly peakTime: Place;
  readonly peakScore: number | null;
  readonly peakSeverity: number | null;
  /** Most to blame first. Empty where the detector blames none. */
  readonly topSensors: string[];
  /** Whether it reaches the last scored row of its group. */
  readonly isOngoing: boolean;
}

const USUAL_WINDOW = 300;

const params = {
  ...scoredSeriesParams,
  ...detectorParams,
  severityCol: param.column("The severity. It is found if not set.").optional(),
  contributorsCol: param.column("The sensors that a row is blamed on. It is found if not set.").optional(),
  lastingChangeCol: param.column("True on the rows of a lasting change. It is found if not set.").optional(),
  maxGap: param.integer("The most normal rows between two flags of one incident.", { min: 0 }).default(5),
  maxGapTime: durationParam("The longest time between two flags of one incident.").optional(),
  minSeverity: param.number("Leaves out incidents whose peak severity is lower.", { min: 0, max: 1 }).default(0),
  topSensorCount: param.integer("The most sensors to name for an event.", { min: 1 }).default(3),
  slidingWindow: param
    .integer("The detector's window: a lasting change takes in the flags of this many rows before it.", { min: 0 })
    .optional(),
};

function eventColumns(place: string): Record<keyof AnomalyEvent, string> {
  return {
    kind: "string",
    start: place,
    end: place,
    rows: "long",
    flaggedRows: "long",
    peakTime: place,
    peakScore: "double",
    peakSeverity: "double",
    topSensors: "array<string>",
    isOngoing: "boolean",
  };
}

function orNull(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}

/** Turns a detector's flagged rows into one row for each incident or lasting change. */
export class AnomalyEvents extends Transformer.with(params) {
  override get reach(): Reach {
    // Row numbers count the rows of every group.
    return { kind: "group", groupBy: this.isSet("timestampCol") ? (this.getGroupByCols() ?? []) : [] };
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const stage = this.stageName;
    const found = this.findColumns(schema);
    const series = scoredSeriesOf(this, schema, found);
    const { groups, timestamp, segment } = series;
    const rules = this.rulesFor(series);
    const orderBy = timestamp && timeOf(timestamp, stage);
    const reads = {
      place: orderBy ?? core.expr("row_number() OVER ()").cast("double"),
      segment,
      ...this.readsOf(schema, found),
    };
    const { fields } = core.appendColumns(new Schema(groups), eventColumns(timestamp ? "timestamp" : "long"), stage);
    const eventsOf = (batches: AsyncIterable<RecordBatch>): AsyncIterable<object[]> => this.eventsOf(batches, rules);
    return generatedFrame(df, { name: stage, schema: fields }, async function* (options) {
      for await (const { group, batches } of seriesOf(df, { groupBy: namesOf(groups), orderBy, reads }, options))
        for await (const events of eventsOf(batches)) yield events.map((event) => ({ ...group, ...event }));
    });
  }

  private findColumns(schema: Schema): DetectorColumns & { flag: Field } {
    const names = {
      result: this.getResultCol(),
      score: this.getScoreCol(),
      flag: this.getPredictionCol(),
      severity: this.getSeverityCol(),
      contributors: this.getContributorsCol(),
      isLastingChange: this.getLastingChangeCol(),
    };
    const { flag, ...others } = findDetectorColumns(schema, names, this.stageName);
    if (!flag) throw noDetectorOutput(schema, "set predictionCol to the column of flags", this.stageName);
    if (others.severity || this.getMinSeverity() === 0) return { flag, ...others };
    throw new ErrantError(
      "INVALID_PARAM",
      `${this.stageName}: minSeverity is ${this.getMinSeverity()}, but the rows have no severity. Set severityCol, or leave minSeverity at 0.`,
    );
  }

  private rulesFor({ timestamp, window }: ScoredSeries): EventRules {
    const maxGapTime = this.getMaxGapTime();
    if (maxGapTime !== undefined && !timestamp) {
      throw new ErrantError(
        "INVALID_PARAM",
        `${this.stageName}: maxGapTime is "${maxGapTime}", but the rows have no times. Set timestampCol, or use maxGap.`,
      );
    }
    return {
      maxGap: this.getMaxGap(),
      maxGapTime: maxGapTime === undefined ? Infinity : parseDuration(maxGapTime),
      window: this.getSlidingWindow() ?? window ?? USUAL_WINDOW,
    };
  }

  private readsOf(schema: Schema, found: DetectorColumns & { flag: Field }): Record<string, Column> {
    const stage = this.stageName;
    const isFlagged = detectorFlagOf(schema, found.flag, !found.score && !this.isSet("predictionCol"), stage);
    const isLasting = found.isLastingChange ? flagOf(found.isLastingChange, "lasting change column", stage) : undefined;
    return {
      flag: isFlagged.cast("double"),
      lasting: (isLasting ?? core.lit(false)).cast("double"),
      score: found.score ? numberOf(found.score, "score column", stage) : core.lit(NaN),
      severity: found.severity ? numberOf(found.severity, "severity column", stage) : core.lit(NaN),
      ...blameColumns(found.contributors, isFlagged, stage),
    };
  }

  private async *eventsOf(batches: AsyncIterable<RecordBatch>, rules: EventRules): AsyncGenerator<object[]> {
    const tracker = new EventTracker(rules);
    const row = { position: -1 } as ScoredRow;
    let [rowsBefore, segment]: [number, unknown] = [0, undefined];
    for await (const batch of batches) {
      const [places, flags, lasting, scores, severities] = ["place", "flag", "lasting", "score", "severity"].map(
        (name) => numbersOf(batch, name),
      );
      const segments = batch.getChild("segment") ? core.columnValues(batch, "segment") : [];
      const blameOf = blameReader(batch);
      for (let index = 0; index < batch.numRows; index++) {
        // A row without a result says nothing about whether an event is over.
        if (Number.isNaN(flags[index])) continue;
        if (segments[index] !== segment) tracker.close();
        segment = segments[index];
        row.position = rowsBefore + index;
        row.place = places[index];
        row.score = scores[index];
        row.severity = severities[index];
        row.isFlagged = flags[index] === 1;
        row.isLastingChange = lasting[index] === 1;
        if (row.isFlagged) row.blame = blameOf(index);
        tracker.push(row);
      }
      rowsBefore += batch.numRows;
      yield this.report(tracker.take(), row.position);
    }
    tracker.close();
    yield this.report(tracker.take(), row.position);
  }

  private report(events: readonly Stretch[], lastScored: number): AnomalyEvent<number | null>[] {
    const minSeverity = this.getMinSeverity();
    return events
      .filter((event) => event.isLastingChange || !(event.peakSeverity < minSeverity))
      .map((event) => ({
        kind: event.isLastingChange ? "lastingChange" : "incident",
        start: orNull(event.start),
        end: orNull(event.end),
        rows: event.lastPosition - event.firstPosition + 1,
        flaggedRows: event.flaggedRows,
        peakTime: orNull(event.peak.place),
        peakScore: orNull(event.peak.score),
        peakSeverity: orNull(event.peakSeverity),
        topSensors: event.topSensors(this.getTopSensorCount()),
        isOngoing: event.lastPosition === lastScored,
      }));
  }
}
