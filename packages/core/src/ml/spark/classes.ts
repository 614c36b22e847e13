// Which of Spark's classes can be read, and which stages can be written as one. Packages register their own.
import type { Stage } from "../stage.ts";
import type { SavedSparkStage } from "./saved-stage.ts";

/** Makes a stage from what Spark saved. A plain Error from it is reported as damage. */
export type SparkReader = (saved: SavedSparkStage) => Stage | Promise<Stage>;

/** A stage as Spark saves it. */
export interface SparkLayout {
  readonly className: string;
  readonly params: Readonly<Record<string, unknown>>;
  /** Those that Spark declares as doubles, which it reads only if they are written with a fraction. */
  readonly doubleParams?: readonly string[];
  /** More entries for the metadata file. */
  readonly metadata?: Readonly<Record<string, unknown>>;
  /** By path inside the stage's folder. */
  readonly files?: Readonly<Record<string, Uint8Array>>;
  /** Stages inside this one, by path inside its folder. */
  readonly stages?: Readonly<Record<string, Stage>>;
}

export type SparkWriter<Kind extends Stage = Stage> = (stage: Kind) => SparkLayout | Promise<SparkLayout>;

export const sparkReaders: Map<string, SparkReader> = new Map();
export const sparkWriters: Map<unknown, SparkWriter> = new Map();

/** Lets `load` read a class that Spark saved, alone or in a pipeline. */
export function registerSparkReader(className: string, reader: SparkReader): void {
  sparkReaders.set(className, reader);
}

/** Lets a stage be saved with `format: "spark"`. A subclass may act otherwise, so it does not inherit the writer. */
export function registerSparkWriter<Kind extends Stage>(stageClass: new () => Kind, writer: SparkWriter<Kind>): void {
  sparkWriters.set(stageClass, writer as SparkWriter);
}
