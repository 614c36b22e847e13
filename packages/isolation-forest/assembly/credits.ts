// Sends rows down the trees, and credits each step's saving to the feature that decided it. See src/step-credits.ts.

/** Takes the rows from `cells` to `cellsEnd` through each tree whose root is from `roots` to `rootsEnd`. */
export function creditSteps(roots: usize, rootsEnd: usize, cells: usize, cellsEnd: usize, quartetBytes: usize): void {
  for (let root = roots; root < rootsEnd; root += 16) {
    for (let quartet = cells; quartet < cellsEnd; quartet += quartetBytes) {
      // Four rows walk together and without branches, so that their loads overlap.
      let a = root;
      let b = root;
      let c = root;
      let d = root;
      while (load<u32>(a, 4) | load<u32>(b, 4) | load<u32>(c, 4) | load<u32>(d, 4)) {
        a = inline.always(step(a, quartet));
        b = inline.always(step(b, quartet + 8));
        c = inline.always(step(c, quartet + 16));
        d = inline.always(step(d, quartet + 24));
      }
    }
  }
}

function step(node: usize, row: usize): usize {
  const cell = row + load<usize>(node, 0);
  const child = load<usize>(node, 4) - ((<usize>(load<f32>(cell) < load<f32>(node, 8))) << 4);
  store<f32>(cell, load<f32>(cell, 4) + load<f32>(child, 12), 4);
  return child;
}
