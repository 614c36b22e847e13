// A column of zones may say where the times beside it were read off a clock, or only where the site lies.
import { describeValue } from "../errors.ts";
import { listNames } from "../names.ts";
import type { TextTable } from "./table.ts";
import { zoneWordIn } from "./zones.ts";

const ZONE_NAME = /time.?zone|zeitzone|(?<![a-z])tz(?![a-z])|(?:utc|gmt).?offset|offset.*(?:utc|gmt)/i;
const PLACE = /^(?:Africa|America|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US)\/[A-Z][\w/+-]+$/;
const OFFSET = /^(?:[+-]\d\d:\d\d|(?:UTC|GMT) ?[+-]\d[\d:]*)$/;
const UNIVERSAL = /^(?:Z|(?:Etc\/)?(?:UTC|GMT)|(?:UTC|GMT)?[+-]?[0:.]+)$/;

/** The first column with times that do not name their zone. */
function localTimes({ columns, sources, joined }: TextTable): string | undefined {
  if (joined && joined.offset === undefined) return columns[joined.parts[joined.parts.length - 1]].name;
  const isLocal = (index: number): boolean =>
    sources.some(({ survey, positions }) => survey.columns[positions[index]].hasLocalTimes);
  return columns.find(({ kind, offset }, index) => kind === "timestamp" && offset === undefined && isLocal(index))
    ?.name;
}

/** A note for a column of zones other than the one in which the times are read. */
export function notesOnZoneColumn(table: TextTable, zone: string): string[] {
  const { columns, sources, options } = table;
  const times = localTimes(table);
  if (times === undefined) return [];
  return columns.flatMap(({ name, kind }, index) => {
    // Tz is also a torque, or a temperature.
    const isNamed = ZONE_NAME.test(name) && (kind === "string" || name.length > 2);
    if (kind !== "string" && !isNamed) return [];
    const cells = sources.flatMap(({ survey, positions }) => survey.someRows.map((row) => row.cells[positions[index]]));
    const zones = [...new Set(cells.filter(Boolean))];
    const isZone = (cell: string): boolean =>
      isNamed || PLACE.test(cell) || OFFSET.test(cell) || (/zone/i.test(name) && zoneWordIn(cell) === cell);
    const isApplied = (cell: string): boolean => cell === zone || (zone === "UTC" && UNIVERSAL.test(cell));
    const isSettled = zones.every(isApplied) || (options.timeZone !== undefined && zones.length === 1);
    if (isSettled || kind === "timestamp" || !zones.every(isZone)) return [];
    return [
      `Read the times in column ${describeValue(times)} in ${zone}, though column ${describeValue(name)} has ${listNames(zones, 3)}. If they are local times, set the option timeZone.`,
    ];
  });
}
