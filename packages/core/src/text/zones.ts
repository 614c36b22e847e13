// Time zones that are written as abbreviations, or in a column's name.

// prettier-ignore
const HOURS_EAST = new Map(Object.entries({
  UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, MEZ: 1, CEST: 2, MESZ: 2, EET: 2, SAST: 2, EEST: 3, MSK: 3,
  SGT: 8, HKT: 8, AWST: 8, JST: 9, KST: 9, ACST: 9.5, AEST: 10, ACDT: 10.5, AEDT: 11, NZST: 12, NZDT: 13,
  BRT: -3, EDT: -4, EST: -5, CDT: -5, MDT: -6, MST: -7, PDT: -7, PST: -8, AKDT: -8, AKST: -9, HST: -10,
}));

/** Chicago or China; India, Ireland or Israel; Atlantic or Arabian. */
const AMBIGUOUS = ["CST", "IST", "AST"];

/** The source of a pattern for any abbreviation. */
export const ZONE_WORD = [...HOURS_EAST.keys(), ...AMBIGUOUS].join("|");

/** Seconds east of UTC. Undefined for an abbreviation that several zones share. */
export function offsetOfZone(word: string): number | undefined {
  const hours = HOURS_EAST.get(word);
  return hours === undefined ? undefined : hours * 3600;
}

/** Seconds east of UTC for a name such as "Date Time, GMT-05:00" or "time_utc". */
export function offsetInName(name: string): number | undefined {
  const match = /(?<![a-z])(?:UTC|GMT)(?![a-z])(?: ?([+-]) ?(\d\d?)(?::?([0-5]\d))?(?![\d.,]))?(.*)/i.exec(name);
  if (!match) return undefined;
  const [, sign = "+", hours = "0", minutes = "0", rest] = match;
  if (Number(hours) > 14 || /^ ?[-+−]|local|offset/i.test(rest)) return undefined;
  return Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60);
}

/** An abbreviation in a column's name may stand for summer and winter time alike, so it is only pointed out. */
export function zoneWordIn(name: string): string | undefined {
  return new RegExp(`(?<![A-Za-z])(?:${ZONE_WORD})(?![A-Za-z])`).exec(name)?.[0];
}
