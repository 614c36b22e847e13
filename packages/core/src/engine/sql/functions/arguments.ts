// Arguments as the types that a function needs. As in Spark, text is converted, and other types are refused.
import { DataType } from "apache-arrow";
import { DOUBLE, isNested, isNumeric, LONG, STRING } from "../../../arrow/types.ts";
import { commonType } from "../common-type.ts";
import type { Term } from "../term.ts";
import type { CallSite } from "./function.ts";

export function isTextOrNull({ type }: Term): boolean {
  return DataType.isUtf8(type) || DataType.isNull(type);
}

export function asNumber(term: Term, site: CallSite): Term {
  if (isTextOrNull(term)) return site.cast(term, DOUBLE);
  return isNumeric(term.type) ? term : site.refuse();
}

export function asDouble(term: Term, site: CallSite): string {
  return site.cast(asNumber(term, site), DOUBLE).sql;
}

/** Doubles pass too, without their fraction, since a large CSV file gives its whole numbers as doubles. */
export function asLong(term: Term, site: CallSite): string {
  return isTextOrNull(term) || isNumeric(term.type) ? site.cast(term, LONG).sql : site.refuse();
}

export function asText(term: Term, site: CallSite): string {
  return isNested(term.type) ? site.refuse() : site.cast(term, STRING).sql;
}

/** Values converted to the one type that holds them all. */
export function unify(terms: readonly Term[], site: CallSite): { values: string[]; type: DataType } {
  const common = commonType(terms.map((term) => term.type)) ?? site.refuse();
  const type = DataType.isNull(common) ? STRING : common;
  return { values: terms.map((term) => site.cast(term, type).sql), type };
}

export function double(value: number): string {
  return `'${value}'::DOUBLE`;
}
