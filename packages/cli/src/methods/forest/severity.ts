/** The severity at the threshold itself. Zero is kept for normal rows. */
const LEAST_SEVERITY = 0.01;

/** A flagged row's severity is 1 - (1 - score) × this. */
export function severitySlope(threshold: number): number {
  return threshold < 1 ? (1 - LEAST_SEVERITY) / (1 - threshold) : 0;
}
