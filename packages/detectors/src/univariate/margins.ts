// The band around an expected value, and severity, on the scale that Azure's service used.

/** The band's half-width in units, at sensitivities from 24 up. It is linear in between. */
const FACTORS = [
  [24, 32.8],
  [25, 30],
  [45, 5],
  [55, 1],
  [65, 0.6],
  [75, 0.3],
  [85, 0.15],
  [92, 0.74 / 11],
  [93, 0.48 / 11],
  [94, 0.012],
  [95, 0.008],
  [99, 0.0003],
  [100, 0],
] as const;

const LEAST_UNIT = 0.3;

export const DEFAULT_SENSITIVITY = 99;

function factorAt(sensitivity: number): number {
  if (sensitivity <= 24) return 0.8 * (sensitivity - 25) ** 2 + 32;
  const upper = FACTORS.findIndex(([knot]) => knot >= sensitivity);
  const [[from, wide], [to, narrow]] = [FACTORS[upper - 1], FACTORS[upper]];
  return wide + ((narrow - wide) * (sensitivity - from)) / (to - from);
}

/** The sensitivity whose band has this half-width in units. */
function sensitivityAt(factor: number): number {
  const upper = FACTORS.findIndex(([, width]) => width <= factor);
  if (upper === 0) return Math.max(0, 25 - Math.sqrt((factor - 32) / 0.8));
  const [[from, wide], [to, narrow]] = [FACTORS[upper - 1], FACTORS[upper]];
  return from + ((to - from) * (wide - factor)) / (wide - narrow);
}

/** What margins are measured in: half the level at a point, and half the series' usual level. */
export function unitOf(level: number, usualLevel: number): number {
  return Math.max(LEAST_UNIT, (Math.abs(level) + usualLevel) / 2);
}

/** An outlier's margin on both sides. It is an anomaly only beyond it. */
export function outlierMargin(distance: number, unit: number, sensitivity: number): number {
  const margin = unit * factorAt(sensitivity);
  const isSlight = sensitivity === DEFAULT_SENSITIVITY && distance < margin && distance > margin / 10_000;
  return isSlight ? distance / 2 : margin;
}

/** A normal point's margin on its own side, which takes it in. The other side gets a third of that. */
export function normalMargin(distance: number, unit: number, sensitivity: number): number {
  return distance + (unit * factorAt(sensitivity)) / 2;
}

/** From 0 to 1: how far sensitivity must fall for the band to take the point in. */
export function severityOf(distance: number, unit: number): number {
  return 1 - sensitivityAt(distance / unit) / 100;
}
