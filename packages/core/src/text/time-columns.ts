// Which columns may hold the parts of a time, going by their names, kinds and places.
import type { TextTable } from "./table.ts";

const named = (words: string): RegExp => new RegExp(`^#?(?:${words})(?:[ _]*[[(].*|[ _](?:utc|gmt|lst|local))?$`, "i");
export const DATE_NAME = named("date|datum|fecha|day|yyyymmdd");
export const HOUR_NAME = named("hour|hr|hh|stunde");
const CLOCK_NAME = named("time|zeit|uhrzeit|heure|hora|tijd|hhmm|hhmmss");
/** Names that no duration or reading has, as "time" and "HR" may. */
const SURE_NAME = named("hour|stunde|uhrzeit|heure|hora|hhmm|hhmmss");
const DAY_UNITS = ["year|yr|yyyy|yy|jahr|année|año", "month|mon?|mm|monat|mois|mes", "day|dy|dd?|tag|jour|día"].map(
  named,
);
const SMALL_UNITS = ["minute|min|mn|mm", "second|sec|ss|sekunde|seconde"].map(named);
const OTHER_UNIT = /[[(](?:[mnuµ]s|d|days?|%|bpm)[\])]/i;
const HALF_DAY = /^[ap]\.? ?m\.?$/i;

export interface TimeColumns {
  /** Positions, from the largest unit to the smallest. */
  readonly parts: readonly number[];
  /** Whether the names leave no doubt. Otherwise the values have to run as a clock does. */
  readonly isSure: boolean;
}

/** The likeliest first. */
export function timeColumns({ columns, sources }: TextTable): TimeColumns[] {
  const all = [...columns.keys()];
  // "MM" and "mm" are told apart by their order, and Spark's rule has added their positions.
  const names = columns.map(({ name }, index) => name.replace(new RegExp(`(?<=^mm)${index}$`, "i"), ""));
  const matching = (name: RegExp): number[] =>
    all.filter((index) => name.test(names[index]) && !OTHER_UNIT.test(names[index]));
  const ofKind = (kind: string): number[] => all.filter((index) => columns[index].kind === kind);
  const repeats = (index: number): boolean =>
    sources.some(({ survey: { firstRows }, positions }) =>
      firstRows.slice(1).some(({ cells }, row) => cells[positions[index]] === firstRows[row].cells[positions[index]]),
    );
  // With one row to the hour, "mm" may as well be rain, and "min" the lowest reading.
  const isMm = (index: number): boolean => /^mm$/i.test(names[index]);
  const isReading = (index: number): boolean =>
    (isMm(index)
      ? !/^h[hr]$/i.test(names[index - 1])
      : /^min\b/i.test(names[index]) && matching(/^max\b/i).length > 0) && !repeats(index - 1);

  const units = DAY_UNITS.flatMap((unit) =>
    matching(unit)
      .sort((a, b) => Number(isMm(a)) - Number(isMm(b)))
      .slice(0, 1),
  );
  const dates = [...ofKind("date"), ...matching(DATE_NAME)].slice(0, 4);
  const days = [...dates.map((index) => [index]), ...(units.length === 3 ? [units] : [])];
  const hours = matching(HOUR_NAME).map((hour) => {
    const following = all.slice(hour + 1, hour + 1 + SMALL_UNITS.length);
    const end = following.findIndex((index, step) => !SMALL_UNITS[step].test(names[index]) || isReading(index));
    return [hour, ...(end < 0 ? following : following.slice(0, end))];
  });
  const isHalfDay = (index: number): boolean => {
    const cells = sources.flatMap(({ survey, positions }) => survey.someRows.map((row) => row.cells[positions[index]]));
    return cells.some(Boolean) && cells.every((cell) => !cell || HALF_DAY.test(cell));
  };
  const clocks = [...[...ofKind("time"), ...matching(CLOCK_NAME)].slice(0, 4).map((index) => [index]), ...hours].map(
    (clock) => (isHalfDay(clock[0] + clock.length) ? [...clock, clock[0] + clock.length] : clock),
  );

  const pairs = days.flatMap((day) =>
    clocks.flatMap((clock) => {
      const [name, { kind }] = [names[clock[0]], columns[clock[0]]];
      const distance = Math.abs(clock[0] - day[day.length - 1] - 0.5);
      const isNumber = kind === "long" || kind === "double";
      // A number far from the date, under a name such as "time", is more likely a duration.
      if (isNumber && distance > 2 && !HOUR_NAME.test(name)) return [];
      const isNamed = CLOCK_NAME.test(name) || (distance < 2 && /time|zeit|^_c\d+$/i.test(name));
      const followsUnits = day.length === 3 && distance < 1 && HOUR_NAME.test(name);
      const isSure = SURE_NAME.test(name) || clock.length > 1 || followsUnits || (!isNumber && isNamed);
      return [{ parts: [...day, ...clock], isSure, distance }];
    }),
  );
  // A column of dates comes before a year, month and day that repeat it.
  const rank = ({ parts, distance }: (typeof pairs)[number]): number =>
    distance + (dates.includes(parts[0]) ? 0 : columns.length);
  const isDayAlone = units.length === 3 && dates.every((date) => units.includes(date));
  return [...pairs.sort((a, b) => rank(a) - rank(b)), ...(isDayAlone ? [{ parts: units, isSure: true }] : [])];
}
