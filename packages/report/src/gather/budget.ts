// Shares out the page's room, so that its size does not depend on the frame's.

/** A number takes at most about five bytes of the page. */
const MOST_NUMBERS = 760_000;
/** What a point needs besides its sensors: its place, rows, score and mark. */
const NUMBERS_PER_POINT = 12;
const FEWEST_POINTS = 150;
const MOST_POINTS = 30_000;
const FEWEST_SENSORS = 8;

export const MOST_INCIDENTS = 2000;

export interface Budget {
  readonly sensors: number;
  readonly points: number;
}

function numbersPerPoint(sensors: number): number {
  return NUMBERS_PER_POINT + 2 * sensors;
}

export function mostGroups(sensors: number): number {
  return Math.floor(MOST_NUMBERS / FEWEST_POINTS / numbersPerPoint(Math.min(sensors, FEWEST_SENSORS)));
}

/** What each of the charted groups may have. Points give way first, and then sensors. */
export function budgetFor(groups: number, allSensors: number): Budget {
  const numbers = MOST_NUMBERS / groups;
  const sensors = Math.min(allSensors, Math.floor((numbers / FEWEST_POINTS - NUMBERS_PER_POINT) / 2));
  return { sensors, points: Math.min(MOST_POINTS, Math.floor(numbers / numbersPerPoint(sensors))) };
}
