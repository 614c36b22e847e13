import { plainNumber } from "./numbers.ts";

/** A row of totals shows itself in its first few numbers, and adding up every column would slow reading down. */
const MOST_COLUMNS = 8;
/** Few tables end in a total, so the rows of a sample are not added up until one may have come. */
const DEFERRED_CELLS = 200_000;
const MARKS = [".", ","] as const;

/** Running sums of a table's columns, with either decimal mark, since that is not settled yet. */
export class ColumnSums {
  rows = 0;
  readonly #columns: readonly number[];
  readonly #sums: number[][];
  readonly #deferred: (readonly string[])[] = [];
  #cells = 0;

  constructor(columns: readonly number[]) {
    this.#columns = columns.slice(0, MOST_COLUMNS);
    this.#sums = this.#columns.map(() => [0, 0]);
  }

  add(cells: readonly string[]): void {
    this.rows++;
    this.#cells += cells.length;
    if (this.#cells < DEFERRED_CELLS) this.#deferred.push(cells);
    else this.#addUp(cells);
  }

  #addUp(cells: readonly string[]): void {
    for (const [index, column] of this.#columns.entries()) {
      const cell = cells.at(column) ?? "";
      // Most cells are plain numbers that no thousands mark could explain.
      const plain = cell.at(-4) === "." ? NaN : Number(cell);
      for (const [way, mark] of MARKS.entries()) {
        this.#sums[index][way] += Number.isNaN(plain) ? Number(plainNumber(cell, mark) ?? 0) : plain;
      }
    }
  }

  /** Whether some cell is the sum of its column. Others may be means, or be left empty. */
  areIn(cells: readonly string[]): boolean {
    for (const row of this.#deferred.splice(0)) this.#addUp(row);
    return this.#columns.some((column, index) =>
      MARKS.some((mark, way) => {
        const total = plainNumber(cells.at(column) ?? "", mark);
        if (total === undefined || Number(total) === 0) return false;
        // Spreadsheets add the exact values and save the rounded ones.
        const decimals = /\.(\d+)$/.exec(total)?.[1].length;
        const rounding = decimals ? 10 ** -decimals * Math.sqrt(this.rows) : 0.5;
        const sum = this.#sums[index][way];
        return Math.abs(Number(total) - sum) <= rounding + 1e-9 * Math.abs(sum);
      }),
    );
  }
}
