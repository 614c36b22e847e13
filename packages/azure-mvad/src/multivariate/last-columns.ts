// The columns of DetectLastMultivariateAnomaly, which wrap each result as the service's answer did.
import type { Data } from "apache-arrow";
import { doubleColumn, intColumn, listColumn, offsetsOf, structColumn, textColumn } from "../arrow-columns.ts";
import { timeText } from "../time.ts";
import type { Block } from "./block.ts";
import { errorColumn, hasResult, resultColumn } from "./result-columns.ts";
import { earlierRowCounts, type Scoring, type Verdicts } from "./verdicts.ts";

export type Shape = Pick<Scoring, "inputCols" | "window">;

/** Row r of the result has, for each sensor, how many of its values before row r were filled. */
function filledSoFar({ isFilled, width }: Block): Int32Array {
  const counts = new Int32Array(isFilled.length + width);
  for (let cell = 0; cell < isFilled.length; cell++) counts[cell + width] = counts[cell] + isFilled[cell];
  return counts;
}

/** Each sensor's state over the window of each of `rows`, the most filled first. */
function variableStates(rows: Int32Array, block: Block, texts: readonly string[], shape: Shape): Data {
  const { window, inputCols } = shape;
  const { width } = block;
  const [filled, earlier] = [filledSoFar(block), earlierRowCounts(block)];
  const size = rows.length * width;
  const [ratios, counts] = [new Float64Array(size), new Int32Array(size)];
  const [names, firsts, lasts] = [0, 1, 2].map(() => new Array<string>(size));
  const order = [...inputCols.keys()];
  let item = 0;
  for (const row of rows) {
    const length = Math.min(earlier[row] + 1, window);
    const start = row + 1 - length;
    const filledOf = (sensor: number): number => filled[(row + 1) * width + sensor] - filled[start * width + sensor];
    for (const sensor of order.sort((a, b) => filledOf(b) - filledOf(a) || a - b)) {
      names[item] = inputCols[sensor];
      ratios[item] = filledOf(sensor) / length;
      counts[item] = length - filledOf(sensor);
      firsts[item] = texts[start];
      lasts[item++] = texts[row];
    }
  }
  return structColumn({
    variable: textColumn(names),
    filledNARatio: doubleColumn(ratios),
    effectiveCount: intColumn(counts),
    firstTimestamp: textColumn(firsts),
    lastTimestamp: textColumn(lasts),
  });
}

export function lastColumns(verdicts: Verdicts, block: Block, shape: Shape): { answer: Data; timestamp: Data } {
  const { scoredRows } = verdicts;
  const isValid = hasResult(scoredRows);
  const rows = scoredRows.filter((row) => row >= 0);
  const texts = Array.from(block.times, timeText);
  const listOfEach = (size: number, items: Data): Data =>
    listColumn(
      offsetsOf(scoredRows.length, (input) => (scoredRows[input] >= 0 ? size : 0)),
      items,
      isValid,
    );
  const results = structColumn({
    timestamp: textColumn(Array.from(rows, (row) => texts[row])),
    value: resultColumn({ ...verdicts, scoredRows: rows }, "interpretation", shape.inputCols),
    errors: errorColumn(rows.length, new Map()),
  });
  const states = variableStates(rows, block, texts, shape);
  return {
    answer: structColumn({ variableStates: listOfEach(block.width, states), results: listOfEach(1, results) }, isValid),
    timestamp: textColumn(
      Array.from(scoredRows, (row) => (row >= 0 ? texts[row] : "")),
      isValid,
    ),
  };
}
