import { newColumn } from "./workspace.ts";

const DAY = 86_400_000;
const HARMONICS = 4;
const SLOTS = 12;
const FEWEST_DAYS = 3;

/** How many daily harmonics to fit: none unless every part of the day was seen on several days. */
export function harmonicCountFor(times: Float64Array): number {
  const daysSeen = new Int32Array(SLOTS);
  let previous = NaN;
  for (const time of times) {
    const slot = Math.floor((time / DAY) * SLOTS);
    if (slot !== previous) daysSeen[((slot % SLOTS) + SLOTS) % SLOTS]++;
    previous = slot;
  }
  return daysSeen.every((days) => days >= FEWEST_DAYS) ? HARMONICS : 0;
}

/** A sine and a cosine of the time of day for each harmonic, with variance 1. */
export function clockColumns(times: Float64Array, harmonicCount: number): Float64Array[] {
  const columns = Array.from({ length: 2 * harmonicCount }, () => newColumn(times.length));
  if (harmonicCount === 0) return columns;
  for (let row = 0; row < times.length; row++) {
    const days = times[row] / DAY;
    const angle = 2 * Math.PI * (days - Math.floor(days));
    const baseSine = Math.sin(angle);
    const baseCosine = Math.cos(angle);
    let sine = 0;
    let cosine = Math.SQRT2;
    for (let harmonic = 0; harmonic < harmonicCount; harmonic++) {
      const nextSine = sine * baseCosine + cosine * baseSine;
      cosine = cosine * baseCosine - sine * baseSine;
      sine = nextSine;
      columns[2 * harmonic][row] = sine;
      columns[2 * harmonic + 1][row] = cosine;
    }
  }
  return columns;
}
