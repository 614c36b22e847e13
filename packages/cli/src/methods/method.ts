import type { DataFrame, PipelineModel, Transformer } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import type { ModelFlags, TrainingFlags } from "../flags.ts";
import type { Timestamp } from "../input/timestamp.ts";
import type { Scored } from "../output/results.ts";

/** The rows and columns to learn from. */
export interface Training {
  readonly frame: DataFrame;
  readonly schema: Schema;
  readonly features: readonly Field[];
  readonly timestamp: Timestamp | undefined;
  /** Completes "… rows" in messages, as in "within --train-end 2024-03-31". */
  readonly origin: string;
}

export interface Fitted {
  readonly model: PipelineModel;
  readonly trainingRows: number;
  /** The score from which a row is flagged, or null if none is. */
  readonly threshold: number | null;
}

/** What the commands need from a kind of detector. */
export interface Method {
  /** Refuses flags that do not suit it, before any file is read. */
  check(flags: TrainingFlags): void;
  fit(training: Training, flags: TrainingFlags, context: Context): Promise<Fitted>;
  /** Whether a fitted stage is its detector. */
  owns(stage: Transformer): boolean;
  /** Plans the scoring of a frame by a pipeline's stages. It reads no rows. */
  score(stages: readonly Transformer[], frame: DataFrame, flags: ModelFlags, context: Context): Promise<Scored>;
}
