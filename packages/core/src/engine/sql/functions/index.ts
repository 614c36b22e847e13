import { INT, isList, isNumeric, isTemporal, STRING, TIMESTAMP } from "../../../arrow/types.ts";
import { formatTime } from "../date-pattern.ts";
import { localTimeOf } from "../time.ts";
import type { SqlFunction } from "./function.ts";
import { OPERATORS } from "./operators.ts";

/** Every function that a Column can call, by name. */
export const FUNCTIONS: Readonly<Record<string, SqlFunction>> = {
  ...OPERATORS,
  dateFormat: ([term, pattern], site) => {
    if (isNumeric(term.type)) site.refuse();
    const time = isTemporal(term.type) ? term : site.cast(term, TIMESTAMP);
    return { sql: formatTime(localTimeOf(time, site.timeZone), pattern.constant as string), type: STRING };
  },
  size: ([term], site) => (isList(term.type) ? { sql: `CAST(len(${term.sql}) AS INTEGER)`, type: INT } : site.refuse()),
  concat: (args, site) => {
    const parts = args.some(({ type }) => isList(type)) ? args : args.map((term) => site.cast(term, STRING));
    return { sql: `(${parts.map((term) => term.sql).join(" || ") || "''"})` };
  },
};
