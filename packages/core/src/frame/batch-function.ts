import type { RecordBatch } from "apache-arrow";
import type { AddedColumns } from "../arrow/batch.ts";
import type { FieldsSpec } from "../arrow/types.ts";
import type { Row } from "../arrow/values.ts";
import type { ColumnOrName } from "./column.ts";

/** How a worker thread builds its own copy of a function. */
export interface Recipe {
  readonly module: string;
  readonly name: string;
  readonly setup: unknown;
}

/** A function that computes added columns. With a recipe, it can run on worker threads. */
export type Compute<Inputs extends unknown[]> = ((...inputs: Inputs) => AddedColumns | Promise<AddedColumns>) & {
  readonly recipe?: Recipe;
};

export interface MapOptions {
  /** The columns that the function sees. */
  readonly reads: readonly ColumnOrName[];
  /** The columns that it returns, which are appended to the frame. */
  readonly adds: FieldsSpec;
  /** What plans and messages call this step. */
  readonly name?: string;
  /** How many calls of an async function may be under way at once. The default is the engine's thread count. */
  readonly concurrency?: number;
}

/** For some rows of a batch, every label in an order of the row's own, each with a value. */
export interface Rankings {
  /** They ascend. */
  readonly rows: Int32Array;
  /** Positions among the labels, for one row after another. */
  readonly positions: Int32Array;
  readonly values: Float64Array;
}

/**
 * An added column of rankings, as lists of structs of a label and a double, which is null in most rows.
 * Knowing this, the engine can write it to Parquet faster than DuckDB would.
 */
export interface RankingsColumn {
  readonly name: string;
  readonly labels: readonly string[];
  /** The step's function, except that it gives this column apart from the others. */
  readonly compute: (batch: RecordBatch) => { others: AddedColumns; rankings: Rankings };
}

export interface MapBatchesOptions extends MapOptions {
  /** Call the function in row order. Results keep their order either way. */
  readonly ordered?: boolean;
  /** Lets each batch be freed before the next is read, which is faster. The function must keep nothing of it. */
  readonly borrows?: boolean;
  /** A rough cost, by which the engine decides whether worker threads would pay. */
  readonly microsecondsPerRow?: number;
  /** @internal */
  readonly rankingsColumn?: RankingsColumn | undefined;
}

export interface SeriesKeys {
  /** Columns whose values tell one series from another. */
  readonly groupBy?: readonly ColumnOrName[];
  /** What puts each series in order. Ties keep their input order. */
  readonly orderBy: ColumnOrName;
}

export interface MapSeriesOptions extends MapOptions, SeriesKeys {
  /** How many earlier rows of its series each row needs. */
  readonly history: number;
}

export interface SeriesPosition {
  readonly group: Row;
  /** How many of the batch's first rows are history. The function returns values for the others only. */
  readonly historyRows: number;
}

/** One group's rows, in order. They can be read once, and only until the next series is asked for. */
export interface Series {
  readonly group: Row;
  readonly batches: AsyncIterable<RecordBatch>;
}

/** Work that gives the added columns for the next `rowCount` rows. Partitions run side by side. */
export interface Partition {
  readonly rowCount: number;
  readonly compute: Compute<never[]>;
  readonly inputs: readonly unknown[];
  /**
   * Whether `compute` also takes the inputs of several such partitions one after another, and answers for them all.
   * Short series then share a call.
   */
  readonly canJoin?: boolean;
}

export function partition<Inputs extends unknown[]>(
  rowCount: number,
  compute: Compute<Inputs>,
  ...inputs: Inputs
): Partition {
  return { rowCount, compute: compute as unknown as Compute<never[]>, inputs };
}

/** Cuts one series into partitions that together cover its rows. `rowsPerPartition` is the size that suits the engine. */
export type SeriesCutter = (series: Series, rowsPerPartition: number) => AsyncIterable<Partition>;

type Builder = (setup: never) => Compute<never[]>;

// Shared by every copy of this module, since a user's worker module may load its own.
const BUILDERS = Symbol.for("errant.workerFunctions");
const builders = ((globalThis as { [BUILDERS]?: Map<string, Builder> })[BUILDERS] ??= new Map<string, Builder>());

/** Two modules may use one name. A loader may add a query to a module's URL on one thread and not on another. */
function keyOf(module: string, name: string): string {
  return `${module.split("?")[0]} ${name}`;
}

/**
 * Declares a function that can run on worker threads. Call it at the top level of a module that does nothing else
 * when imported, with that module's `import.meta.url`. `setup` and the inputs are copied to each worker.
 */
export function defineWorkerFunction<Setup, Inputs extends unknown[]>(
  module: string,
  name: string,
  build: (setup: Setup) => Compute<Inputs>,
): (setup: Setup) => Compute<Inputs> {
  builders.set(keyOf(module, name), build as unknown as Builder);
  return (setup) => {
    let built: Compute<Inputs> | undefined;
    return Object.assign((...inputs: Inputs) => (built ??= build(setup))(...inputs), {
      recipe: { module, name, setup },
    });
  };
}

export async function buildFromRecipe({ module, name, setup }: Recipe): Promise<Compute<never[]>> {
  await import(module);
  const build = builders.get(keyOf(module, name));
  if (build) return build(setup as never);
  throw new Error(`${module} does not call defineWorkerFunction for "${name}" at its top level.`);
}
