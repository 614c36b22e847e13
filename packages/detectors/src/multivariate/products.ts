import { addProducts } from "./matrix.ts";
import { newColumn } from "./scratch.ts";
import { runsOf, type Run } from "./series.ts";

/** Products of columns over each of several sets of rows. Regressions share most pairs, so each is worked out once. */
export class Products {
  readonly #folds: Run[][];
  /** By pair of columns, where its product over each fold stands in `#sums`. */
  readonly #places = new Map<Float64Array, Map<Float64Array, number>>();
  readonly #sums: number[] = [];

  constructor(folds: Int32Array[]) {
    this.#folds = folds.map(runsOf);
  }

  /** For each fold, the lower triangle of the columns' products. A column must not change between calls. */
  gramMatrices(columns: Float64Array[]): Float64Array[] {
    const size = columns.length;
    const placesByColumn = columns.map((column) => this.#placesOf(column));
    const grams = this.#folds.map(() => newColumn(size * size));
    for (let i = 0; i < size; i++) {
      const places: number[] = [];
      const unknown: Float64Array[] = [];
      for (let j = 0; j <= i; j++) {
        let place = placesByColumn[i].get(columns[j]) ?? placesByColumn[j].get(columns[i]);
        if (place === undefined) {
          place = this.#sums.length + unknown.length * grams.length;
          placesByColumn[i].set(columns[j], place);
          unknown.push(columns[j]);
        }
        places.push(place);
      }
      this.#append(columns[i], unknown);
      for (let fold = 0; fold < grams.length; fold++) {
        for (let j = 0; j <= i; j++) grams[fold][i * size + j] = this.#sums[places[j] + fold];
      }
    }
    return grams;
  }

  #placesOf(column: Float64Array): Map<Float64Array, number> {
    const places = this.#places.get(column) ?? new Map<Float64Array, number>();
    this.#places.set(column, places);
    return places;
  }

  #append(column: Float64Array, others: Float64Array[]): void {
    if (others.length === 0) return;
    const byFold = this.#folds.map((runs) => {
      const sums = newColumn(others.length);
      for (const { start, end } of runs) addProducts(sums, column, others, start, end);
      return sums;
    });
    for (let i = 0; i < others.length; i++) for (const sums of byFold) this.#sums.push(sums[i]);
  }
}
