// Sends rows down the trees, and credits each step's saving to the feature that decided it. See src/share-kernel.ts.

import { FEATURE_WORDS, LANES, SPLIT_WORDS } from "../src/kernel/share-layout";

const SPLIT_BYTES: usize = SPLIT_WORDS * 4;

/** A tree takes all the rows in turn, while it is in the processor's cache. */
export function creditSteps(treeCount: usize, cells: usize, width: usize, rowCount: usize): void {
  const groupBytes = width * FEATURE_WORDS * 4;
  const end = cells + ((rowCount + LANES - 1) / LANES) * groupBytes;
  for (let root = SPLIT_BYTES; root <= treeCount * SPLIT_BYTES; root += SPLIT_BYTES) {
    for (let group = cells; group < end; group += groupBytes) inline.always(walk(root, group));
  }
}

/** A group's rows step side by side, and without branches, so that their loads overlap. */
function walk(root: usize, group: usize): void {
  let a = root;
  let b = root;
  let c = root;
  let d = root;
  let e = root;
  let f = root;
  let g = root;
  let h = root;
  do {
    a = inline.always(step(a, group, 0));
    b = inline.always(step(b, group, 8));
    c = inline.always(step(c, group, 16));
    d = inline.always(step(d, group, 24));
    e = inline.always(step(e, group, 32));
    f = inline.always(step(f, group, 40));
    g = inline.always(step(g, group, 48));
    h = inline.always(step(h, group, 56));
  } while ((a | b | c | d | e | f | g | h) != 0);
}

/** Gives the next split of the row whose cell is `lane` bytes into each feature's cells. */
function step(split: usize, group: usize, lane: usize): usize {
  const cell = load<usize>(split, 0) + group + lane;
  const side = split + <usize>(load<f32>(cell) < load<f32>(split, 4)) * 8;
  store<f32>(cell, load<f32>(cell, 4) + load<f32>(side, 12), 4);
  return load<usize>(side, 8);
}
