// What passes between the server and a job's process.
import type { BatchRequest, DataSchema, ErrorBody, TrainRequest } from "../../contract/index.ts";
import type { DiagnosticsInfo } from "../../multivariate/diagnostics.ts";
import type { FetchedFile } from "./fetch-source.ts";

export interface TrainTask {
  readonly kind: "train";
  /** The model's. */
  readonly id: string;
  readonly request: TrainRequest;
  readonly dataSchema: DataSchema;
}

export interface BatchTask {
  readonly kind: "batch";
  /** The result's. */
  readonly id: string;
  readonly request: BatchRequest;
  readonly dataSchema: DataSchema;
  readonly modelId: string;
}

export type Task = TrainTask | BatchTask;

export interface Workplace {
  readonly store: string;
  /** The only place where the job writes. */
  readonly folder: string;
  readonly files: readonly FetchedFile[];
}

export interface Product {
  /** A saved model or a whole response, for the server to move into the store. */
  readonly path: string;
  readonly diagnosticsInfo?: DiagnosticsInfo;
}

export type Outcome = Product | { readonly error: ErrorBody };
