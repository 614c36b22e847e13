import { randomUUID } from "node:crypto";
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, renameDurably } from "@errant/core";
import { isModelId } from "../../multivariate/model-store.ts";
import type { Log } from "../log.ts";

/** Leaves the file as it was or as it should be, whenever the process is killed or the power fails. */
export async function writeJson(path: string, value: object, scratch: string): Promise<void> {
  const draft = join(scratch, randomUUID());
  await writeFile(draft, JSON.stringify(value), { flush: true });
  await renameDurably(draft, path);
}

/** A folder of JSON files by id, which are also held in memory. */
export class Records<Value extends object> {
  readonly held = new Map<string, Value>();
  private readonly folder: string;
  private readonly scratch: string;

  constructor(folder: string, scratch: string) {
    this.folder = folder;
    this.scratch = scratch;
  }

  /** A damaged record is logged and left on disk. */
  async load(isSound: (value: Value) => boolean, log: Log): Promise<void> {
    const ids = (await readdir(this.folder)).map((name) => name.replace(/\.json$/, "")).filter(isModelId);
    for (const id of ids) {
      try {
        const value = JSON.parse(await readFile(this.pathOf(id), "utf8")) as Value;
        if (!isSound(value)) throw new Error("a field is missing");
        this.held.set(id, value);
      } catch (error) {
        log("error", "record unreadable", { path: this.pathOf(id), message: messageOf(error) });
      }
    }
  }

  async put(id: string, value: Value): Promise<void> {
    await writeJson(this.pathOf(id), value, this.scratch);
    this.held.set(id, value);
  }

  async delete(id: string): Promise<void> {
    await rm(this.pathOf(id), { force: true });
    this.held.delete(id);
  }

  private pathOf(id: string): string {
    return join(this.folder, `${id}.json`);
  }
}
