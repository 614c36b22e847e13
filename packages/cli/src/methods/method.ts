import type { DataFrame, PipelineModel, Row, Transformer } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import type { InputFlags, ModelFlags, TrainingFlags } from "../flags.ts";
import type { TimeRange } from "../input/time/range.ts";
import type { Timestamp } from "../input/time/timestamp.ts";
import type { RowResults, Scored } from "../output/results.ts";

/** The rows and columns to learn from. */
export interface Training {
  readonly frame: DataFrame;
  readonly schema: Schema;
  readonly features: readonly Field[];
  readonly groups: readonly string[];
  readonly timestamp: Timestamp | undefined;
  /** Whether these same rows will be scored, faults and all, with no period named as healthy. */
  readonly isAlsoScored: boolean;
  /** Completes "… rows" in messages, as in "within --train-end 2024-03-31". */
  readonly origin: string;
}

export interface Fitted {
  readonly model: PipelineModel;
  readonly trainingRows: number;
  /** The score from which a row is flagged, or null if none is. */
  readonly threshold: number | null;
  /** What else `--json` tells of this kind of model. */
  readonly details?: object;
}

/** The rows to score. Those before the range may serve as history. */
export interface Scoring {
  readonly frame: DataFrame;
  readonly range: TimeRange | undefined;
  /** The timestamp, if it has been found already. */
  readonly timestamp?: Timestamp | undefined;
}

/** Scores rows as they come. */
export interface LiveScorer {
  readonly sensors: readonly string[];
  /** The columns that tell series and their stretches apart. */
  readonly keys: readonly string[];
  /** The model's name for the time, if it needs one. */
  readonly timestamp: string | undefined;
  /** Readings are in the order of `sensors`, and NaN where missing. The time is ISO text or seconds since 1970. */
  push(readings: readonly number[], keys: Row, time: string | number | null): RowResults;
  /** What a later run needs in order to go on, as JSON can hold it. */
  state(): unknown;
}

/** What the commands need from a kind of detector. */
export interface Method {
  /** Whether `--param` may give it this name. */
  takes(param: string): boolean;
  /** Refuses flags that do not suit it. */
  check(flags: TrainingFlags): void;
  fit(training: Training, flags: TrainingFlags, context: Context): Promise<Fitted>;
  /** Whether a fitted stage is its detector. */
  owns(stage: Transformer): boolean;
  /** Plans the scoring of a frame by a pipeline's stages. It reads no more than a sample. */
  score(
    stages: readonly Transformer[],
    rows: Scoring,
    flags: ModelFlags & InputFlags,
    context: Context,
  ): Promise<Scored>;
  /** `state` is undefined, or that of an earlier run. */
  watch(
    stages: readonly Transformer[],
    state: unknown,
    flags: ModelFlags,
    context: Context,
  ): LiveScorer | Promise<LiveScorer>;
}
