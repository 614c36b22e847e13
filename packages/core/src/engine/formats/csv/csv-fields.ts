import {
  Bool,
  DateDay,
  Field,
  Float64,
  Int64,
  TimeMicrosecond,
  TimestampMicrosecond,
  Utf8,
  type DataType,
} from "apache-arrow";
import { WHOLE } from "../../../arrow/types.ts";
import { JOINED_NAME } from "../../../text/joined-time.ts";
import type { TextTable } from "../../../text/table.ts";
import type { ColumnKind } from "../../../text/text-options.ts";
import { PART_OF_TIME, TIME_PARTS } from "../../../text/time-marks.ts";
import { outputName } from "./column-sql.ts";

const TYPES: Readonly<Record<ColumnKind, DataType>> = {
  string: new Utf8(),
  double: new Float64(),
  long: new Int64(),
  boolean: new Bool(),
  date: new DateDay(),
  timestamp: new TimestampMicrosecond("UTC"),
  time: new TimeMicrosecond(),
};

/** The frame's columns, each with its name in a `Select`. A joined time comes first, in place of any of its name. */
export function outputsOf({ columns, joined }: TextTable): { field: Field; sql: string }[] {
  const own = columns.map(({ name, kind, looksWhole }, index) => {
    const metadata = new Map(looksWhole ? [[WHOLE, "true"]] : []);
    if (joined?.parts.includes(index)) metadata.set(PART_OF_TIME, JOINED_NAME);
    return { field: new Field(name, TYPES[kind], true, metadata), sql: outputName(index) };
  });
  if (!joined) return own;
  const parts = JSON.stringify(joined.parts.map((part) => columns[part].name));
  const field = new Field(JOINED_NAME, TYPES.timestamp, true, new Map([[TIME_PARTS, parts]]));
  return [
    { field, sql: outputName(columns.length) },
    ...own.filter(({ field }) => field.name.toLowerCase() !== JOINED_NAME),
  ];
}
