// Finds readings that are not the sensor's own: spikes, strays and interpolated lines.

import { Column, get, getInteger, Integers, set } from "./column";
import { selectRank } from "./statistics";

/** How far a row lies outside the range of the rows on either side: 0 on a ramp or a step. */
function protrusion(column: Column, row: i32): f64 {
  const over = get(column, row) - get(column, row - 1);
  const under = get(column, row) - get(column, row + 1);
  return over * under > 0 ? min(abs(over), abs(under)) : 0;
}

function mayProtrude(column: Column, history: Integers, row: i32, size: f64): bool {
  return abs(get(column, row) - get(column, row - 1)) > size && getInteger(history, row + 1) > 1;
}

export function nextSpike(column: Column, history: Integers, size: f64, start: i32, length: i32): i32 {
  for (let row = start; row + 1 < length; row++) {
    if (!inline.always(mayProtrude(column, history, row, size))) continue;
    // On a steep slope the row beside a spike protrudes too, but by less than the rows around it differ.
    if (protrusion(column, row) > max(size, abs(get(column, row + 1) - get(column, row - 1)))) return row;
  }
  return length;
}

export function largestProtrusion(column: Column, history: Integers, least: f64, length: i32): f64 {
  let size = least;
  for (let row = 1; row + 1 < length; row++) {
    if (inline.always(mayProtrude(column, history, row, size))) size = max(size, protrusion(column, row));
  }
  return size;
}

export function repairStrays(
  out: Column,
  column: Column,
  history: Integers,
  distance: f64,
  radius: i32,
  spare: Column,
  length: i32,
): i32 {
  let strayCount = 0;
  for (let row = 0; row < length; row++) {
    const value = get(column, row);
    const start = row - min(radius, getInteger(history, row));
    let distantCount = 0;
    for (let other = start; other < row; other++) distantCount += i32(abs(value - get(column, other)) > distance);
    // A row that is near all the rows on one side is near the median.
    if (distantCount == 0 && row - start == radius) continue;
    let end = row + 1;
    for (; end <= row + radius && end < length && getInteger(history, end) > 0; end++) {
      distantCount += i32(abs(value - get(column, end)) > distance);
    }
    const count = end - start;
    if (2 * distantCount < count) continue;
    for (let i = 0; i < count; i++) set(spare, i, get(column, start + i));
    const median = selectRank(spare, count / 2, 0, count - 1);
    if (abs(value - median) <= distance) continue;
    set(out, row, median);
    strayCount++;
  }
  return strayCount;
}

export function markStraightRows(
  marks: Column,
  column: Column,
  history: Integers,
  equalSteps: i32,
  tolerance: f64,
  span: i32,
  length: i32,
): bool {
  let isAnyMarked = false;
  let stepCount = 1;
  for (let row = 2; row < length; row++) {
    const step = get(column, row) - get(column, row - 1);
    const bend = step - (get(column, row - 1) - get(column, row - 2));
    stepCount = abs(bend) < tolerance * abs(step) && getInteger(history, row) > 1 ? stepCount + 1 : 1;
    if (stepCount < equalSteps) continue;
    for (let marked = row; marked < min(length, row + span); marked++) set(marks, marked, 1);
    isAnyMarked = true;
  }
  return isAnyMarked;
}
