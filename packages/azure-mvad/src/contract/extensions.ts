// What Errant's server adds to v1.1. Every addition is a field named `errant`, which other servers ignore or lack.
// A response has such fields only if its request had one, so other clients see plain v1.1.
import type { ErrorCode } from "@errant/core";
import type { AlignPolicy } from "./multivariate.ts";

/** On every response of Errant's server, failures included. Its value is the version of these extensions. */
export const EXTENSIONS_HEADER = "errant-extensions";
export const EXTENSIONS_VERSION = 1;

/** Where a OneTable source keeps what. Unset names are the model's, and in training those of v1.1. */
export interface SourceExtension {
  /** Parquet keeps the columns' types. The default is CSV. */
  readonly format?: "csv" | "parquet";
  /** The zone of times that name none. The default is UTC. */
  readonly timeZone?: string;
  readonly timestampCol?: string;
  readonly groupByCols?: readonly string[];
  /** Null turns off the model's. */
  readonly segmentCol?: string | null;
}

/** As the stages' parameters of these names. What a detection leaves unset is as in training. */
export interface ScoringExtension {
  readonly sensitivity?: number;
  readonly minHistory?: number;
}

export interface TrainExtension extends SourceExtension, ScoringExtension {
  /** The variables, in order. Other columns are ignored. The default is every other column. */
  readonly inputCols?: readonly string[];
}

/** A batch with this field may have columns that the model does not use. */
export interface BatchExtension extends SourceExtension, ScoringExtension {
  readonly alignPolicy?: AlignPolicy;
  /** The source holds this group alone, and needs no group columns. */
  readonly group?: WireGroup;
}

/** A group's values in the order of groupByCols, as `JSON.parse(groupId(key))`: numbers and booleans are text. */
export type WireGroup = readonly (string | null)[];

export interface LastExtension extends ScoringExtension {
  readonly alignPolicy?: AlignPolicy;
  /** Needed for a model that was fitted with groups. */
  readonly group?: WireGroup;
}

export interface StateExtension {
  /** Empty without groupByCols. */
  readonly group: WireGroup;
}

export interface ValueExtension {
  readonly isLastingChange: boolean;
}

/** In the variable's unit. */
export interface InterpretationExtension {
  readonly expected: number;
  readonly actual: number;
}

/** On the error of a FAILED model or batch. */
export interface ErrorExtension {
  /** The code of the ErrantError that a local run would throw. */
  readonly code: ErrorCode;
}
