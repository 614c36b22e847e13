// Follows a sensor that has left its trained range, and its return.

import { Column, get, getInteger, Integers, set, setInteger } from "./column";

function meanOf(totals: Column, start: i32, end: i32): f64 {
  return (get(totals, end) - get(totals, start)) / (end - start);
}

export function forgetFaults(
  recent: Column,
  lately: Column,
  history: Integers,
  column: Column,
  totals: Column,
  low: f64,
  high: f64,
  lowestBack: f64,
  highestBack: f64,
  jump: f64,
  memory: i32,
  latelySpan: i32,
  length: i32,
): void {
  let jumpRow = -memory;
  for (let row = 2; row < length; row++) {
    if (abs(get(column, row - 1) - get(column, row - 2)) > jump) jumpRow = row - 1;
    const first = row - min(memory, getInteger(history, row));
    // Noise takes such steps too, so the latest need not be the fault's end.
    for (let end = jumpRow; end > first; end--) {
      if (abs(get(column, end) - get(column, end - 1)) <= jump) continue;
      const before = meanOf(totals, first, end);
      // A short fault is lost in the longer mean.
      const justBefore = meanOf(totals, max(first, end - latelySpan), end);
      const since = meanOf(totals, end, row);
      const wasOutside = before < low || before > high || justBefore < lowestBack || justBefore > highestBack;
      if (!wasOutside || since < lowestBack || since > highestBack) continue;
      set(recent, row, since);
      if (row - end < latelySpan) set(lately, row, since);
      // The step back was itself a large error, so its row is not counted.
      setInteger(history, row, row - end - 1);
      break;
    }
  }
}

export function followLevel(
  out: Column,
  levels: Column,
  column: Column,
  low: f64,
  median: f64,
  high: f64,
  margin: f64,
  jump: f64,
  heldExcess: f64,
  heldRows: i32,
  hold: i32,
  start: i32,
  length: i32,
): i32 {
  let side: f64 = hold < 0 ? -1 : 1;
  let rowsLeft = abs(hold);
  for (let row = start; row < length; row++) {
    const level = get(levels, row);
    if (rowsLeft == 0 && level >= low && level <= high) continue;
    const previous = get(column, row - 1);
    const isHalfwayBack = side > 0 ? level <= (median + high) / 2 : level >= (low + median) / 2;
    if (isHalfwayBack || (row > 1 && side * (get(column, row - 2) - previous) > jump)) rowsLeft = 0;
    const excess = max(0, max(level - high, low - level)) / margin;
    // A level trails the readings, and may still be outside when they are back.
    if (excess > 1 && (level > high ? previous > high : previous < low)) {
      side = level > high ? 1 : -1;
      rowsLeft = heldRows;
    }
    if (rowsLeft > 0) {
      set(out, row, max(excess, heldExcess));
      rowsLeft--;
    } else if (excess < 1) set(out, row, excess);
  }
  return i32(side) * rowsLeft;
}
