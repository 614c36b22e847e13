// Scores rows one at a time, through the same aligner and blocks as a frame.
import { describeValue, ErrantError, type Row, matchName } from "@errant/core";
import type { MultivariateModel, MultivariateScorer } from "@errant/detectors";
import { isTimeZone, isWithin, readTime } from "../time.ts";
import { timesBeforeLeap } from "../wrong-times.ts";
import { Aligner } from "./aligner.ts";
import { type CompleteRows, historyAfter, NO_HISTORY, rowsBetween, toBlock } from "./block.ts";
import { groupId } from "./groups.ts";
import { type MultivariateResult, resultOf } from "./results.ts";
import { invalidTimestamp, invalidValue, lateTimestamp, type RowError } from "./row-errors.ts";
import { scorerFor } from "./score-series.ts";
import { fromStreamState, type GroupMemory, type StreamState, toStreamState } from "./stream-state.ts";
import { detectorFor, type Trained } from "./trained.ts";
import { judgeBlock, type Scoring } from "./verdicts.ts";

export interface StreamOptions {
  /** The zone of times that name none. The default is that of the engine that fitted the model. */
  readonly timeZone?: string;
}

/** The three columns that `transform` adds, under their default names. */
export interface StreamedRow<Result = MultivariateResult> {
  readonly results: Result | null;
  readonly errors: RowError[] | null;
  readonly isAnomaly: boolean | null;
}

interface Lane {
  readonly aligner: Aligner;
  history: CompleteRows;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const NOT_FINITE = /^[+-]?(nan|inf|infinity)$/i;

/** NaN for a missing value, and undefined for one that is no number. */
function readingOf(value: unknown): number | undefined {
  if (value === null || value === undefined || value === "") return NaN;
  if (["number", "bigint", "boolean"].includes(typeof value)) return Number(value);
  if (typeof value !== "string") return undefined;
  return DECIMAL.test(value.trim()) ? Number(value) : NOT_FINITE.test(value.trim()) ? NaN : undefined;
}

function unscored(error: RowError | undefined): StreamedRow<never> {
  return { results: null, errors: error ? [error] : null, isAnomaly: null };
}

export function streamZone(options: StreamOptions, trained: Trained, stageName: string): string {
  const { timeZone = trained.timeZone } = options;
  if (isTimeZone(timeZone)) return timeZone;
  const problem = `timeZone must be a name such as "Europe/Berlin", but is ${describeValue(timeZone)}`;
  throw new ErrantError("INVALID_OPTION", `${stageName}: ${problem}.`);
}

/** Get one from a model's `stream()`. */
export class MultivariateStream<Result = MultivariateResult> {
  private readonly trained: Trained;
  private readonly scoring: Scoring;
  private readonly timeZone: string;
  private readonly shape: (result: MultivariateResult) => Result;
  private readonly lanes = new Map<string, Lane>();
  private readonly spellings = new Map<string, string>();
  private readonly scorers = new Map<MultivariateModel, MultivariateScorer>();

  /** @internal */
  constructor(
    setup: { trained: Trained; scoring: Scoring; timeZone: string; shape: (result: MultivariateResult) => Result },
    state: StreamState | undefined,
  ) {
    const { trained, scoring } = setup;
    // A stream cannot wait for a later value.
    const waits = scoring.fill === "Linear" || scoring.fill === "Subsequent";
    this.scoring = waits ? { ...scoring, fill: "Previous" } : scoring;
    this.trained = trained;
    this.timeZone = setup.timeZone;
    this.shape = setup.shape;
    if (state === undefined) return;
    for (const [id, { carry, history }] of fromStreamState(state, trained.modelId, this.scoring))
      this.lanes.set(id, { aligner: new Aligner(this.scoring, carry), history });
  }

  /** Scores a row at once. A row that is late or unreadable gets an error, and leaves the stream as it was. */
  push(row: object): StreamedRow<Result> {
    if (typeof row !== "object" || row === null || Array.isArray(row)) {
      const problem = `A stream's row must be an object with a key for each column, but is ${describeValue(row)}.`;
      throw new ErrantError("INVALID_ARGUMENT", problem);
    }
    const { timestampCol, inputCols, groupByCols, segmentCol, range } = this.scoring;
    const cell = (name: string): unknown => (row as Row)[name in row ? name : this.keyFor(name, row)];
    const time = readTime(cell(timestampCol), this.timeZone);
    if (Number.isNaN(time)) return unscored(invalidTimestamp(timestampCol, cell(timestampCol)));
    const key = groupByCols.map(cell);
    const { detector, error } = detectorFor(this.trained, key);
    if (error) return unscored(isWithin(time, range) ? error : undefined);

    const readings = new Float64Array(inputCols.length);
    for (const [sensor, name] of inputCols.entries()) {
      const reading = readingOf(cell(name));
      if (reading === undefined) return unscored(invalidValue(name, cell(name)));
      readings[sensor] = reading;
    }
    const lane = this.laneOf(groupId(key));
    const latest = lane.aligner.carry.time;
    if (time < latest) {
      const kept = timesBeforeLeap(Float64Array.from([...lane.history.times, latest]), time);
      if (kept === undefined) return unscored(lateTimestamp(time, latest));
      this.rewind(lane, kept);
    }
    lane.aligner.push(time, readings, segmentCol === undefined ? null : groupId([cell(segmentCol)]));
    return this.scoreLatest(lane, detector);
  }

  /** All that the stream remembers. `model.stream(state)` goes on exactly where this one is now. */
  state(): StreamState {
    const groups = Array.from(this.lanes, ([id, { aligner, history }]): [string, GroupMemory] => [
      id,
      { carry: aligner.carry, history },
    ]);
    return toStreamState(groups, this.trained.modelId, this.scoring);
  }

  /** The key that spells a column in another way. One that is exactly another column's name is taken. */
  private keyFor(name: string, row: object): string {
    const known = this.spellings.get(name);
    if (known !== undefined && known in row) return known;
    const { timestampCol, inputCols, groupByCols, segmentCol } = this.scoring;
    const taken = new Set([timestampCol, ...inputCols, ...groupByCols, segmentCol]);
    const key =
      matchName(
        name,
        Object.keys(row).filter((other) => !taken.has(other)),
      ) ?? name;
    this.spellings.set(name, key);
    return key;
  }

  private laneOf(id: string): Lane {
    const lane = this.lanes.get(id) ?? { aligner: new Aligner(this.scoring), history: NO_HISTORY };
    this.lanes.set(id, lane);
    return lane;
  }

  /** Forgets the open timestamp, and the history after its first `kept` rows. */
  private rewind(lane: Lane, kept: number): void {
    const { width } = this.scoring;
    const { carry } = lane.aligner;
    if (kept < lane.history.times.length) {
      lane.history = rowsBetween({ ...lane.history, width }, 0, kept);
      carry.previous.set(lane.history.values.subarray(-width));
    }
    carry.inputCount = 0;
    carry.sums.fill(0);
    carry.counts.fill(0);
  }

  private scoreLatest(lane: Lane, detector: MultivariateModel): StreamedRow<Result> {
    const { scoring } = this;
    const scorer = this.scorers.get(detector) ?? scorerFor(detector, scoring);
    this.scorers.set(detector, scorer);
    lane.history = historyAfter(toBlock(lane.history, lane.aligner.take(), scoring.width), scoring.window);
    // Rows that share the latest timestamp share its verdict, so one of them will do.
    const latest = { ...lane.aligner.peek(), inputCounts: Uint32Array.of(1) };
    const { scoredRows, scores, errors } = judgeBlock(toBlock(lane.history, latest, scoring.width), scorer, scoring);
    if (scoredRows[0] < 0) return unscored(errors.get(0));
    const result = resultOf(scores, scoredRows[0], scoring.inputCols);
    return { results: this.shape(result), errors: null, isAnomaly: result.isAnomaly };
  }
}
