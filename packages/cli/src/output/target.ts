// Checks where the output goes, before the work that makes it.
import { statSync } from "node:fs";
import { ErrantError, redact } from "@errant/core";
import { usageError } from "../failure.ts";
import { type OutputFlags, STANDARD_OUTPUT } from "../flags.ts";
import type { Input } from "../input/input.ts";

const WRITABLE = /\.((csv|tsv|json|jsonl|ndjson)(\.(gz|zstd?))?|parquet|parq|pq|arrow|arrows|feather|ipc)$/i;
const REPORTABLE = /\.(html?|svg)$/i;

export function isUrl(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(location);
}

/** The same for every name and link of one file, or undefined if there is no such file. A URL is not looked up. */
function identityOf(path: string): string | undefined {
  if (isUrl(path)) return redact(path);
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    // A path that cannot be looked at cannot be written either, and the writer says why.
    return undefined;
  }
}

export function checkOutputFlags({ out, report, json }: OutputFlags): void {
  if (report !== undefined && !REPORTABLE.test(redact(report))) {
    const advice = "End it in .html for the page, or in .svg for the chart alone.";
    throw usageError(`--report ${redact(report)} names no format of a report. ${advice}`);
  }
  if (out === STANDARD_OUTPUT && json) {
    throw usageError("--json and --out - would both write to standard output. Give --out a file.");
  }
  if (out !== undefined && out !== STANDARD_OUTPUT && !WRITABLE.test(redact(out))) {
    const advice = "End it in .csv, .parquet, .jsonl or .arrow, or use - for CSV on standard output.";
    throw usageError(`--out ${redact(out)} names no format that errant writes. ${advice}`);
  }
}

export function checkTarget({ out, report, overwrite = false }: OutputFlags, input: Input): void {
  if (out !== undefined && out !== STANDARD_OUTPUT) checkFree("--out", out, overwrite, input);
  if (report !== undefined) checkFree("--report", report, overwrite, input);
}

function checkFree(flag: string, target: string, overwrite: boolean, input: Input): void {
  const earlier = identityOf(target);
  if (earlier === undefined) return;
  if (input.paths.some((path) => identityOf(path) === earlier)) {
    throw usageError(`${flag} ${redact(target)} is also an input, which is never replaced. Write to another path.`);
  }
  if (!overwrite && !isUrl(target)) {
    throw new ErrantError(
      "TARGET_EXISTS",
      `${target} already exists. Choose another path, or replace it with --overwrite.`,
    );
  }
}
