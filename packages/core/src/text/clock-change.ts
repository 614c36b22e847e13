// When clocks go back, an hour of local times comes twice, and the text does not say which pass is meant.
import { describeValue } from "../errors.ts";
import type { LocalDay } from "./column-survey.ts";
import { calendarDay, type DateOrder } from "./stamps.ts";
import type { TextTable } from "./table.ts";

const HOUR = 3600;

/** Seconds east of UTC at a moment, itself in seconds. */
type OffsetAt = (moment: number) => number;

function offsetsOf(timeZone: string): OffsetAt {
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  return (moment) => {
    const match = /GMT([+−-])(\d\d):(\d\d)/.exec(format.format(moment * 1000));
    return match ? (match[1] === "+" ? 1 : -1) * (Number(match[2]) * HOUR + Number(match[3]) * 60) : 0;
  };
}

function midnightOf({ stamp }: LocalDay, order: DateOrder): number | undefined {
  const day = calendarDay(stamp, order);
  return day && Date.UTC(day[0], day[1] - 1, day[2]) / 1000;
}

/** The local time at which the repeated stretch starts, if this day's times reach into one. */
function repeatedFrom(day: LocalDay, midnight: number, offsetAt: OffsetAt): number | undefined {
  let [early, late] = [midnight - 16 * HOUR, midnight + 40 * HOUR];
  const [before, after] = [offsetAt(early), offsetAt(late)];
  if (before <= after) return undefined;
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (offsetAt(middle) === before) early = middle;
    else late = middle;
  }
  return midnight + day.earliest < late + before && midnight + day.latest >= late + after ? late + after : undefined;
}

/** A note for each column that has, or beyond the sample may have, local times that come twice in the zone. */
export function notesOnClockChange({ columns, sources }: TextTable, zone: string): string[] {
  if (zone === "UTC") return [];
  const offsetAt = offsetsOf(zone);
  const isComplete = sources.every(({ survey }) => survey.isComplete);
  const outcome =
    "Both passes are read as the later one, so rows of the first are late and may share their times with the second. " +
    "Export the times in UTC or with their offset. If the clock ignores daylight saving, set timeZone to a fixed zone such as Etc/GMT-1 (UTC+1).";

  return columns.flatMap(({ name, kind, dateOrder, byPattern, offset }, index) => {
    if (kind !== "timestamp" || offset !== undefined) return [];
    const days = sources.flatMap(({ survey, positions }) => {
      const tally = survey.columns[positions[index]];
      return [...(byPattern ? tally.patterned : tally.stamps).localDays.values()];
    });
    const subject = `Column ${describeValue(name)}`;
    let hasDaylightSaving = false;
    for (const day of days) {
      const midnight = midnightOf(day, dateOrder);
      if (midnight === undefined) continue;
      const start = repeatedFrom(day, midnight, offsetAt);
      if (start !== undefined) {
        const when = new Date(start * 1000).toISOString().slice(0, 16).replace("T", " ");
        return [`${subject} covers local times from ${when} that come twice, as clocks go back in ${zone}. ${outcome}`];
      }
      hasDaylightSaving ||=
        !isComplete && [90, 180, 270].some((later) => offsetAt(midnight + later * 24 * HOUR) !== offsetAt(midnight));
    }
    if (!hasDaylightSaving) return [];
    return [`${subject} may hold local times that come twice, when clocks go back in ${zone}. ${outcome}`];
  });
}
