// Periods of downtime, as a parameter holds them and as each series meets them.
import { col, type DataFrame, ErrantError, fromRows, numbersOf, param, type Row } from "@errant/core";
import { TIME_FORMS } from "../columns.ts";
import { timeType } from "../time-param.ts";

/** Both ends are included, and one may be left open. With `group`, it holds only for series that have those values. */
export interface Period<Time = string | Date> {
  readonly start?: Time | undefined;
  readonly end?: Time | undefined;
  readonly group?: Readonly<Record<string, string | number | boolean>> | undefined;
}

/** In epoch milliseconds. An open end is infinite. */
export interface Downtime {
  readonly start: number;
  readonly end: number;
  readonly group: NonNullable<Period["group"]>;
}

function checkPeriod(value: unknown): Period<string> | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const { start, end, group = {}, ...others } = value as Row;
  const ends = Object.entries({ start, end }).filter(([, time]) => time !== undefined);
  const isPlain = (key: unknown): boolean => ["string", "number", "boolean"].includes(typeof key);
  const isGroup = typeof group === "object" && group !== null && Object.values(group).every(isPlain);
  const checked = ends.map(([name, time]) => [name, timeType.check(time)] as const);
  const isValid = isGroup && Object.keys(others).length === 0 && ends.length > 0 && checked.every(([, time]) => time);
  return isValid ? { ...Object.fromEntries(checked), group: { ...group } } : undefined;
}

export const periodsParam = param
  .custom<Period<string>[], readonly Period[]>("The time ranges to leave out, both ends included.", {
    expects: `a list of { start, end } with an optional group, where each end is a Date or ${TIME_FORMS}`,
    check(value) {
      const periods = Array.isArray(value) ? value.map(checkPeriod) : [undefined];
      return periods.every((period) => period !== undefined) ? periods : undefined;
    },
  })
  .default([]);

/** Reads the ends as the engine of `df` reads times, and sorts by start. */
export async function downtimesOf(
  periods: readonly Period<string>[],
  df: DataFrame,
  stage: string,
): Promise<Downtime[]> {
  if (periods.length === 0) return [];
  const texts = periods.flatMap(({ start, end }) => [{ text: start }, { text: end }]);
  const parsed = fromRows(texts, { text: "string" }).select(col("text").tryCast("timestamp"));
  const times: number[] = [];
  for await (const batch of df.withSchema(stage, () => parsed).batches()) times.push(...numbersOf(batch, 0));
  const unreadable = texts.find(({ text }, index) => text !== undefined && Number.isNaN(times[index]));
  if (unreadable)
    throw new ErrantError(
      "INVALID_PARAM",
      `${stage}: "${unreadable.text}" in periods is not ${TIME_FORMS}. Correct it.`,
    );
  const downtimes = periods.map(({ start, end, group = {} }, index) => {
    const downtime = {
      start: start === undefined ? -Infinity : times[2 * index],
      end: end === undefined ? Infinity : times[2 * index + 1],
      group,
    };
    if (downtime.start <= downtime.end) return downtime;
    throw new ErrantError(
      "INVALID_PARAM",
      `${stage}: a period starts at ${start}, after its end at ${end}. Swap them.`,
    );
  });
  return downtimes.sort((a, b) => (a.start < b.start ? -1 : Number(a.start > b.start)));
}

export function appliesTo(downtime: Downtime, group: Row): boolean {
  return Object.entries(downtime.group).every(([name, value]) => String(group[name]) === String(value));
}
