// Stages and schemas as text, which Python carries without looking inside.
import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { type DataFrame, loadPacked, type Stage, type Transformer } from "@errant/core";
import { type Schema, Table, tableFromIPC, tableToIPC } from "apache-arrow";
import type { Job } from "./job.ts";

/** The files of a saved stage, as JSON. */
export type Packed = string;

async function inFolder<Result>({ scratch }: Job, use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(scratch, "stage-"));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export function pack(stage: Stage, job: Job): Promise<Packed> {
  return inFolder(job, async (folder) => {
    await stage.save(folder);
    const files: Record<string, string> = {};
    for (const name of await readdir(folder)) files[name] = await readFile(join(folder, name), "base64");
    return JSON.stringify(files);
  });
}

export function unpack<Loaded extends Stage = Transformer>(packed: Packed, job: Job): Promise<Loaded> {
  return inFolder(job, (folder) => loadPacked<Loaded>(packed, folder));
}

export function packSchema(schema: Schema): string {
  return Buffer.from(tableToIPC(new Table(schema), "stream")).toString("base64");
}

/** A frame with the columns of a packed schema, and no rows. */
export function emptyFrame(schema: string, { engine }: Job): DataFrame {
  return engine.fromRows([], tableFromIPC(new Uint8Array(Buffer.from(schema, "base64"))).schema.fields);
}
