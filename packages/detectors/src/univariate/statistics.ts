export function mean(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / Math.max(1, values.length);
}

export function meanSquare(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
  return sum / Math.max(1, values.length);
}

/** The value with `share` of the others below it, found by quickselect; 0 if there are none. */
export function quantile(values: Float64Array, share: number): number {
  if (values.length === 0) return 0;
  const items = values.slice();
  const rank = Math.round(share * (items.length - 1));
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const pivot = items[rank];
    let [left, right] = [low, high];
    while (left <= right) {
      while (items[left] < pivot) left++;
      while (items[right] > pivot) right--;
      if (left > right) break;
      const swapped = items[left];
      items[left++] = items[right];
      items[right--] = swapped;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return items[rank];
}
