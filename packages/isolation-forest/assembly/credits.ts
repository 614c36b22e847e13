// Sends rows down the trees, and credits each step's saving to the feature that decided it. See src/step-credits.ts.

const SPLIT_BYTES: usize = 24;

/**
 * Takes the rows from `rows` to `rowsEnd` through the trees.
 * All rows take a step before any takes the next, and without branches, so that their loads overlap.
 */
export function creditSteps(treeCount: usize, rows: usize, rowsEnd: usize, rowBytes: usize): void {
  for (let root = SPLIT_BYTES; root <= treeCount * SPLIT_BYTES; root += SPLIT_BYTES) {
    for (let row = rows; row < rowsEnd; row += rowBytes) inline.always(step(root, row));
    for (let anyNext: usize = 1; anyNext != 0;) {
      anyNext = 0;
      for (let row = rows; row < rowsEnd; row += rowBytes) anyNext |= inline.always(step(load<usize>(row), row));
    }
  }
}

/** Moves the row on to its next split, and returns that. */
function step(split: usize, row: usize): usize {
  const cell = row + load<usize>(split, 0);
  const side = split + <usize>(load<f32>(cell) < load<f32>(split, 4)) * 8;
  store<f32>(cell, load<f32>(cell, 4) + load<f32>(side, 12), 4);
  const next = load<usize>(side, 8);
  store<usize>(row, next);
  return next;
}
