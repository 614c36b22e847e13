import { ALL_SENSORS, column, fit, Random, scoreAll, shareSet } from "./generated.ts";

export interface Scenario {
  kind: keyof typeof ALL_SENSORS;
  width: number;
  trainingRows: number;
  /** Whether 1% of the training rows hold a spike. */
  isDirty: boolean;
  window?: number;
  /** How the second sensor leaves the first. */
  parting?: "independent" | "mirrored" | "frozen";
}

export interface Outcome {
  isQuiet: boolean;
  spikeFlagged: boolean;
  spikeBlamed: boolean;
  expectedIsNear: boolean;
  alarmEnds: boolean;
  partingFlagged: boolean;
  pairNamed: boolean;
}

const CLEAN_ROWS = 2000;
const PARTED_ROWS = 50;

/** Fits on generated sensors, the first two correlated at 0.95, then scores clean rows, a spike and a parting. */
export function runTrial({ kind, width, trainingRows, isDirty, window, parting }: Scenario, seed: number): Outcome {
  const random = new Random(seed);
  const spikeRow = trainingRows + CLEAN_ROWS;
  const partingRow = spikeRow + 100;
  const length = partingRow + PARTED_ROWS;
  const sensor = (): Float64Array => ALL_SENSORS[kind](random, length);
  const columns = Array.from({ length: width }, sensor);
  const ownPart = kind === "periodic" ? column(length, () => random.normal()) : sensor();
  columns[1] = columns[0].map((value, row) => 0.95 * value + Math.sqrt(1 - 0.95 ** 2) * ownPart[row]);
  if (parting === "frozen") columns[1].fill(columns[1][partingRow - 1], partingRow);
  else
    columns[1].set(
      (parting === "mirrored" ? columns[1].map((value) => -value) : sensor()).subarray(partingRow),
      partingRow,
    );
  const sign = (): number => (random.uniform() < 0.5 ? -8 : 8);
  if (isDirty)
    for (let i = 0; i < trainingRows / 100; i++) columns[random.below(width)][random.below(trainingRows)] += sign();
  const spiked = random.below(width);
  const clean = columns[spiked][spikeRow];
  columns[spiked][spikeRow] += sign();

  const { isAnomaly, interpretations } = scoreAll(fit(columns, trainingRows, window), columns);
  const blamed = interpretations.get(spikeRow)?.[0];
  const parted = [...interpretations].filter(([row]) => row >= partingRow).map(([, [first]]) => first);
  const namingPair = parted.filter(
    ({ variable, changedVariables }) => variable <= 1 && changedVariables[0] === 1 - variable,
  );
  return {
    isQuiet: shareSet(isAnomaly, trainingRows, spikeRow) <= 0.005,
    spikeFlagged: isAnomaly[spikeRow] === 1,
    spikeBlamed: blamed?.variable === spiked,
    // Nothing can foresee the noise itself.
    expectedIsNear: Math.abs((blamed?.expected ?? Infinity) - clean) < (kind === "noisy" ? 3.5 : 1.5),
    alarmEnds: shareSet(isAnomaly, spikeRow + 5, spikeRow + 30) === 0,
    partingFlagged: parted.length > 0,
    pairNamed: namingPair.length > parted.length / 2,
  };
}
