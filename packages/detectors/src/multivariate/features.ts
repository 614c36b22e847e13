export const SPANS = [1, 4, 16];
export const SMOOTHING_ROWS = 4;

/** Each variable's mean over the last 1, 4 and 16 rows before `row`. */
export function featuresOf(standard: Float64Array, width: number, row: number): Float64Array {
  const features = new Float64Array(SPANS.length * width);
  SPANS.forEach((span, s) => {
    const count = Math.min(span, row);
    for (let back = 1; back <= count; back++) {
      for (let v = 0; v < width; v++) features[s * width + v] += standard[(row - back) * width + v] / count;
    }
  });
  return features;
}

export function standardise(values: Float64Array, center: Float64Array, scale: Float64Array): Float64Array {
  const width = center.length;
  return values.map((value, i) => Math.max(-1e6, Math.min(1e6, (value - center[i % width]) / scale[i % width])));
}
