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
  /** Has DuckDB look over SQL that needs no column, before any row is read. */
  check(sql: string, refuse: (reason: string) => never): Promise<unknown>;
}

/** SQL that has exactly this type. */
export type Typed = Pick<Term, "sql" | "type">;

type Compiled = Pick<Term, "sql"> & Partial<Typed>;

/** Compiles one call. With a type, the SQL must have exactly that type; without, DuckDB is asked for it. */
export type SqlFunction = (args: readonly Term[], site: CallSite) => Compiled | Promise<Compiled>;

/** What a function of many rows may ask of its group or window. */
export interface AggregateSite extends CallSite {
  /** Computes a value once for each row, and gives its name. */
  perRow(sql: string): string;
  /** Runs one of DuckDB's aggregates over the rows, and gives the name of its result. */
  ofRows(call: string): string;
  /** The name of a number that grows with each row's place in the order. */
  position(): string;
  /** What to add to an aggregate's arguments so that its rounding does not depend on how threads share the rows. */
  inFixedOrder(values: string): string;
}

export type AggregateFunction = (args: readonly Term[], site: AggregateSite) => Typed;
