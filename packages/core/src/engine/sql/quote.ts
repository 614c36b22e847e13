// The one place where users' text enters SQL.
import type { ErrorCode } from "../../errors.ts";

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function text(value: string): string {
  const quoted = `'${value.replaceAll("'", "''")}'`;
  // The parser stops at a NUL.
  return value.includes("\0") ? `(${quoted.replaceAll("\0", "' || chr(0) || '")})` : quoted;
}

/** A list of existing files. DuckDB treats every path as a pattern, so pattern characters are disarmed. */
export function fileList(paths: readonly string[]): string {
  return `[${paths.map((path) => text(path.replace(/[[*?]/g, "[$&]"))).join(", ")}]`;
}

export const RAISED = /errant-error\(([A-Z_]+)\): (.*?) \(end of errant-error\)/s;

/** An expression that fails the query with an ErrantError. Its message joins plain text and the values of SQL. */
export function raise(code: ErrorCode, ...message: (string | { sql: string })[]): string {
  const parts = message.map((part) =>
    typeof part === "string" ? text(part) : `left(CAST(${part.sql} AS VARCHAR), 200)`,
  );
  return `error(concat('errant-error(${code}): ', ${parts.join(", ")}, ' (end of errant-error)'))`;
}
