import type { DataType } from "apache-arrow";
import type { Term } from "../term.ts";

export interface CallSite {
  /** The call as the user would write it. */
  readonly label: string;
  /** The step that the call belongs to. */
  readonly subject: string;
  readonly timeZone: string;
  /** Converts an argument as Spark would, failing on bad values. */
  cast(term: Term, type: DataType): Term;
  /** Refuses the arguments' types. */
  refuse(): never;
}

/** Compiles one call. With a type, the SQL must have exactly that type; without, DuckDB is asked for it. */
export type SqlFunction = (args: readonly Term[], site: CallSite) => { sql: string; type?: DataType };
