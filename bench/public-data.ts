import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

/** A path inside the folder of public data, which docs/benchmarks.md describes. */
export function publicData(...parts: string[]): string {
  const path = resolve(process.env.ERRANT_DATA ?? join(import.meta.dirname, "../../shared/data"), ...parts);
  if (!existsSync(path)) throw new Error(`${path} does not exist. Set ERRANT_DATA to the folder of public data.`);
  return path;
}
