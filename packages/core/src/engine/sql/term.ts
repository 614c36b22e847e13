import type { DataType } from "apache-arrow";
import type { Literal } from "../../frame/expression.ts";
import type { BoundColumn } from "../relation.ts";

/** A compiled expression. Its SQL has exactly its type. */
export interface Term {
  readonly sql: string;
  readonly type: DataType;
  /** Its name in the schema and in messages. */
  readonly label: string;
  readonly metadata?: Map<string, string> | undefined;
  /** Set when it is just an existing column. */
  readonly column?: BoundColumn | undefined;
  /** Set when it is a constant. */
  readonly constant?: Literal | undefined;
  /** Set when it is a vector that is built here. */
  readonly slots?: readonly Term[] | undefined;
}

export interface SortKey {
  readonly term: Term;
  /** SQL such as "DESC NULLS LAST". */
  readonly direction: string;
}
