/** How many rows each part of the detector looks at. */
export interface Spans {
  /** Earlier rows that the forecast's long and short means take in. */
  memory: number;
  lately: number;
  /** Rows, the present one included, over which errors are averaged. */
  sudden: number;
  brief: number;
  burst: number;
  slow: number;
  /** Earlier rows that a score depends on. */
  reach: number;
  /** Scores, the row's own included, that fit in the window along with their reach. */
  lookback: number;
  /** Rows for which a level that left its range can go on counting as outside it. */
  held: number;
  /** Earlier rows whose errors a row's blame is measured against. */
  blame: number;
}

const LONGEST_MEMORY = 32;

/** Spans shrink to leave most of the window for telling a lasting change, and to fit inside the training segments. */
export function memoryFor(window: number, usualHistory: number): number {
  return Math.max(1, Math.min(LONGEST_MEMORY, Math.floor(window / 5), Math.ceil(usualHistory / 2)));
}

export function spansOf({ window, memory }: { window: number; memory: number }): Spans {
  const slow = Math.min(24, memory);
  // The oldest of the `slow` errors needs `memory` rows, and telling whether the oldest of those is a spike one more.
  const reach = memory + slow;
  const lookback = window - reach;
  return {
    memory,
    lately: Math.min(6, Math.ceil(memory / 2)),
    sudden: Math.min(2, memory),
    brief: Math.min(4, memory),
    burst: Math.min(8, memory),
    slow,
    reach,
    lookback,
    held: Math.min(128, lookback),
    blame: Math.min(256, lookback - 1),
  };
}
