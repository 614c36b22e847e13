// Finds the model's columns among a stream's names.
import { isTimeName } from "../input/names.ts";
import type { LiveScorer } from "../methods/method.ts";

/** The stream's own spelling of each column that the model reads. */
export interface Layout {
  readonly sensors: readonly (string | undefined)[];
  readonly keys: readonly (string | undefined)[];
  /** One column, or a date and a time of day. None if the model needs no time, or it is not there. */
  readonly time: readonly string[];
  /** The model's names for the columns that are not there. */
  readonly absent: readonly string[];
}

export type Wanted = Pick<LiveScorer, "sensors" | "keys" | "timestamp">;

function find(wanted: string, names: readonly string[]): string | undefined {
  if (names.includes(wanted)) return wanted;
  const alike = names.filter((name) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

function findTime(wanted: string, names: readonly string[], taken: readonly (string | undefined)[]): string[] {
  for (const parts of [[wanted], wanted.split(",")]) {
    const found = parts.flatMap((part) => find(part, names) ?? []);
    if (found.length === parts.length) return found;
  }
  const likely = names.filter((name) => isTimeName(name) && !taken.includes(name));
  return likely.length === 1 ? likely : [];
}

export function layoutOf(names: readonly string[], wanted: Wanted): Layout {
  const [sensors, keys] = [wanted.sensors, wanted.keys].map((columns) => columns.map((column) => find(column, names)));
  const found = [...sensors, ...keys];
  const time = wanted.timestamp === undefined ? [] : findTime(wanted.timestamp, names, found);
  const absent = [...wanted.sensors, ...wanted.keys].filter((_, index) => found[index] === undefined);
  if (wanted.timestamp !== undefined && time.length === 0) absent.push(wanted.timestamp);
  return { sensors, keys, time, absent };
}
