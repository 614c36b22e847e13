// Sends rows down the trees, and credits each step's saving to the feature that decided it. See src/step-credits.ts.

const SPLIT_BYTES: usize = 24;

/** Takes eight rows through the trees. They step side by side, and without branches, so that their loads overlap. */
export function creditSteps(treeCount: usize): void {
  for (let root = SPLIT_BYTES; root <= treeCount * SPLIT_BYTES; root += SPLIT_BYTES) {
    let a = root;
    let b = root;
    let c = root;
    let d = root;
    let e = root;
    let f = root;
    let g = root;
    let h = root;
    do {
      a = inline.always(step(a, 0));
      b = inline.always(step(b, 8));
      c = inline.always(step(c, 16));
      d = inline.always(step(d, 24));
      e = inline.always(step(e, 32));
      f = inline.always(step(f, 40));
      g = inline.always(step(g, 48));
      h = inline.always(step(h, 56));
    } while ((a | b | c | d | e | f | g | h) != 0);
  }
}

/** Gives the next split of the row whose cell is `lane` bytes into each feature's cells. */
function step(split: usize, lane: usize): usize {
  const cell = load<usize>(split, 0) + lane;
  const side = split + <usize>(load<f32>(cell) < load<f32>(split, 4)) * 8;
  store<f32>(cell, load<f32>(cell, 4) + load<f32>(side, 12), 4);
  return load<usize>(side, 8);
}
