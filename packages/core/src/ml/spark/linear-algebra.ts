// Spark's VectorUDT and MatrixUDT, as `collect` gives their structs.

const SPARSE = 0;
/** A sparse value can claim any size. */
const MAX_CELLS = 2 ** 22;

interface SparkVector {
  readonly type: number;
  readonly size: number;
  readonly indices: number[];
  readonly values: number[];
}

interface SparkMatrix {
  readonly type: number;
  readonly numRows: number;
  readonly numCols: number;
  readonly colPtrs: number[];
  readonly rowIndices: number[];
  readonly values: number[];
  readonly isTransposed: boolean;
}

function scatter(size: number, places: readonly number[], values: readonly number[]): number[] {
  const fits = size <= MAX_CELLS && places.length === values.length && places.every((at) => at >= 0 && at < size);
  if (!fits) throw new Error(`a sparse vector or matrix does not fit its size of ${size}`);
  const cells = new Array<number>(size).fill(0);
  places.forEach((place, at) => (cells[place] = values[at]));
  return cells;
}

function rowsOfMatrix(matrix: SparkMatrix): number[][] {
  const { numRows, numCols, colPtrs, rowIndices, values, isTransposed } = matrix;
  // Values run down the columns, or along the rows when transposed.
  const run = isTransposed ? numCols : numRows;
  const placesIn = (start: number, line: number): number[] =>
    rowIndices.slice(start, colPtrs[line + 1]).map((index) => line * run + index);
  const cells =
    matrix.type === SPARSE ? scatter(numRows * numCols, colPtrs.slice(0, -1).flatMap(placesIn), values) : values;
  if (cells.length !== numRows * numCols || numRows > cells.length)
    throw new Error(`a ${numRows} by ${numCols} matrix has ${cells.length} values`);
  return Array.from({ length: numRows }, (_, row) =>
    Array.from({ length: numCols }, (_, column) => cells[isTransposed ? row * run + column : column * run + row]),
  );
}

/** A vector as its numbers, a matrix as its rows, and any other value as it is. */
export function densified(value: unknown): unknown {
  if (typeof value !== "object" || value === null || !("type" in value && "values" in value)) return value;
  if ("numRows" in value) return rowsOfMatrix(value as SparkMatrix);
  const { type, size, indices, values } = value as SparkVector;
  return type === SPARSE ? scatter(size, indices, values) : values;
}
