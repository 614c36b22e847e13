// An extension: GET /multivariate/models/{modelId}:export gives what a READY model has learned.
import { mapValues, verifiedTable } from "@errant/core";
import { tableToIPC } from "apache-arrow";
import { trainedFromState, trainedToState } from "../multivariate/trained-state.ts";
import type { Trained } from "../multivariate/trained.ts";

export interface ModelExport {
  readonly values: Record<string, unknown>;
  /** Arrow files in base 64. */
  readonly tables: Record<string, string>;
}

/** JSON has no big integers. Groups are compared as text, so a key may become text. */
function plain(values: object): Record<string, unknown> {
  const text = JSON.stringify(values, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value));
  return JSON.parse(text) as Record<string, unknown>;
}

export function toModelExport(trained: Trained): ModelExport {
  const { values = {}, tables = {} } = trainedToState(trained);
  const encoded = mapValues(tables, (table) => Buffer.from(tableToIPC(table, "file")).toString("base64"));
  return { values: plain(values), tables: encoded };
}

/** Throws if the export is damaged. */
export function fromModelExport({ values, tables }: ModelExport): Trained {
  // A copy, since a small Buffer lies in a shared pool, and Arrow needs its bytes aligned.
  const decoded = mapValues(tables, (text) => verifiedTable(new Uint8Array(Buffer.from(text, "base64"))));
  return trainedFromState({ values, tables: decoded });
}
