import type { ParamType } from "@errant/core";
import { TIME_FORMS } from "./columns.ts";

const STARTS_WITH_DATE = /^\d{4}[-/]\d\d?[-/]\d\d?(?:$|[T ]\d)/;

/** Text is kept as given, since the zone of a time that names none is not known until there is a frame. */
export const timeType: ParamType<string> = {
  expects: `${TIME_FORMS}, or a Date`,
  check(value) {
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.toISOString();
    return typeof value === "string" && STARTS_WITH_DATE.test(value) ? value : undefined;
  },
};
