import { requireColumn } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { usageError } from "../failure.ts";

const TIME_WORD = /^(t|ts|time|timestamp|date|datetime|epoch|elapsed|unix|unixtime|utc)$/;

export function namesIn(schema: Schema): string[] {
  return schema.fields.map(({ name }) => name);
}

/** The words of a name in lower case, whether it is written as "machineID", "machine_id" or "Machine id". */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

export function isTimeName(name: string): boolean {
  const words = wordsOf(name);
  return words.some((word) => TIME_WORD.test(word)) || words.at(-1) === "at";
}

/** Splits at commas, except those inside the name of a column. */
function splitList(list: string, schema: Schema): string[] {
  const known = new Set(namesIn(schema).map((name) => name.trim().toLowerCase()));
  const parts = list.split(",");
  const names: string[] = [];
  while (parts.length > 0) {
    const isName = (_: string, last: number): boolean =>
      known.has(
        parts
          .slice(0, last + 1)
          .join(",")
          .trim()
          .toLowerCase(),
      );
    names.push(parts.splice(0, Math.max(parts.findLastIndex(isName), 0) + 1).join(","));
  }
  return names.filter((name) => name.trim() !== "");
}

/** The columns that a flag names, each once and in the order given. */
export function namedColumns(lists: readonly string[], schema: Schema, flag: string): Field[] {
  const names = lists.flatMap((list) => splitList(list, schema));
  if (lists.length > 0 && names.length === 0) throw usageError(`${flag} names no column. Write it as ${flag} a,b.`);
  return [...new Set(names.map((name) => requireColumn(schema, name, flag)))];
}

/** Whether every column of a list is there, in some letter case. */
export function hasColumns(list: string, schema: Schema): boolean {
  const known = new Set(namesIn(schema).map((name) => name.trim().toLowerCase()));
  return splitList(list, schema).every((name) => known.has(name.trim().toLowerCase()));
}

/** A name that no column has, in any letter case. */
export function freeName(wanted: string, schema: Schema): string {
  const taken = new Set(namesIn(schema).map((name) => name.toLowerCase()));
  let name = wanted;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted}_${number}`;
  return name;
}
