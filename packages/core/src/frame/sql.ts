import { checkArgument } from "../errors.ts";
import { DataFrame } from "./data-frame.ts";
import { checkPartner } from "./join.ts";

export interface SqlOptions {
  /** Refuses a query that reads anything but the given frames: files, other tables or the engine's settings. */
  readonly confined?: boolean;
}

/** One SELECT in DuckDB's SQL, over frames by name. It is code: never build it from users' values. */
export function sql(text: string, frames: Readonly<Record<string, DataFrame>>, options: SqlOptions = {}): DataFrame {
  checkArgument(typeof text === "string" && !text.includes("\0"), "sql's query", "text", text);
  const entries = Object.entries(frames ?? {});
  const areFrames = entries.length > 0 && entries.every(([, frame]) => frame?.plan !== undefined);
  checkArgument(areFrames, "sql's second argument", "one or more frames by name, like { readings: frame }", frames);
  const [[, first]] = entries;
  for (const [, frame] of entries) checkPartner(first, frame, "sql");
  const tables = entries.map(([name, { plan }]) => ({ name, plan }));
  return new DataFrame(first.session, { kind: "sql", text, tables, confined: Boolean(options.confined) });
}
