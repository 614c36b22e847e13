// The rows that the model is asked about: some features from an explained row, and the others from the background.
import type { AddedColumns } from "@errant/core";
import type { Coalitions } from "./coalitions.ts";
import { featureName, type Values } from "./features.ts";

/** The column that tells which mean a mixed row counts towards. */
export const GROUP = "errant.shap.group";

const VALUES_PER_PIECE = 250_000;
/** The engine cuts pieces into chunks of this many rows, and full chunks cost least. */
const CHUNK_ROWS = 2048;

/**
 * The mixed rows come in groups: the background as it is, then for each row the background under each coalition,
 * and last each row as it is, alone in its group.
 */
export class Mixtures {
  readonly rowCount: number;
  readonly #rows: readonly Values[];
  readonly #background: readonly Values[];
  readonly #coalitions: Coalitions;

  constructor(rows: readonly Values[], background: readonly Values[], coalitions: Coalitions) {
    this.rowCount = rows[0].length;
    this.#rows = rows;
    this.#background = background;
    this.#coalitions = coalitions;
  }

  /** The group of a row's first coalition. */
  firstGroupOf(row: number): number {
    return 1 + row * this.#coalitions.weights.length;
  }

  /** The group that holds a row as it is. */
  ownGroupOf(row: number): number {
    return this.firstGroupOf(this.rowCount) + row;
  }

  get groupCount(): number {
    return this.ownGroupOf(this.rowCount);
  }

  /** How many mixed rows there are. */
  get length(): number {
    return this.ownGroupOf(0) * this.#background[0].length + this.rowCount;
  }

  holdsDoubles(slot: number): boolean {
    return this.#rows[slot] instanceof Float64Array && this.#background[slot] instanceof Float64Array;
  }

  /** The group of the mixed row at a position. */
  groupAt(position: number): number {
    const size = this.#background[0].length;
    const beyond = position - this.ownGroupOf(0) * size;
    return beyond < 0 ? Math.floor(position / size) : this.ownGroupOf(beyond);
  }

  /** The mixed rows from a position on, a piece at a time. */
  *pieces(from: number): Generator<AddedColumns> {
    const pieceRows = Math.ceil(VALUES_PER_PIECE / this.#rows.length / CHUNK_ROWS) * CHUNK_ROWS;
    for (let start = from; start < this.length; start += pieceRows) {
      yield this.#piece(start, Math.min(start + pieceRows, this.length));
    }
  }

  #piece(start: number, end: number): AddedColumns {
    const groups = new Int32Array(end - start);
    const size = this.#background[0].length;
    const { width, members, weights } = this.#coalitions;
    const columns = this.#rows.map((_, slot): Values =>
      this.holdsDoubles(slot) ? new Float64Array(end - start) : new Array<unknown>(end - start),
    );
    for (let position = start; position < end;) {
      const group = this.groupAt(position);
      const isOwn = group >= this.ownGroupOf(0);
      const row = isOwn ? group - this.ownGroupOf(0) : Math.floor((group - 1) / weights.length);
      const flags = ((group - 1) % weights.length) * width;
      const [at, first] = [position - start, position % size];
      const count = isOwn ? 1 : Math.min(size - first, end - position);
      groups.fill(group, at, at + count);
      for (let slot = 0; slot < width; slot++) {
        const [column, typical] = [columns[slot] as unknown[], this.#background[slot]];
        if (isOwn || (group > 0 && members[flags + slot])) column.fill(this.#rows[slot][row], at, at + count);
        else for (let step = 0; step < count; step++) column[at + step] = typical[first + step];
      }
      position += count;
    }
    return { ...Object.fromEntries(columns.map((column, slot) => [featureName(slot), column])), [GROUP]: groups };
  }
}
