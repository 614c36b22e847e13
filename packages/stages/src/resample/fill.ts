// Fills missing doubles in one pass, which is many times quicker than a window for each column.
import { col, type DataFrame, numbersOf, type Partition, partition } from "@errant/core";
import { withNulls } from "../nullable.ts";
import type { GapRules } from "./gaps.ts";

type Method = "previous" | "linear";

/** Some rows of a series. Their times count steps. */
interface Block {
  readonly steps: Float64Array;
  readonly columns: readonly Float64Array[];
}

/** Follows one column of one series. */
class Filler {
  private readonly column: number;
  private readonly method: Method;
  private readonly limit: number;
  private lastStep = -Infinity;
  private lastValue = NaN;

  constructor(column: number, method: Method, limit: number) {
    this.column = column;
    this.method = method;
    this.limit = limit;
  }

  /** Goes through the last of the blocks. A line may reach back into the others. */
  fill(blocks: readonly Block[]): void {
    const { steps, columns } = blocks[blocks.length - 1];
    const values = columns[this.column];
    for (let row = 0; row < values.length; row++) {
      const distance = steps[row] - this.lastStep;
      if (Number.isNaN(values[row])) {
        if (this.method === "previous" && distance <= this.limit) values[row] = this.lastValue;
        continue;
      }
      if (this.method === "linear" && distance > 1 && distance <= this.limit + 1)
        this.drawLine(blocks, row, (values[row] - this.lastValue) / distance);
      this.lastStep = steps[row];
      this.lastValue = values[row];
    }
  }

  private drawLine(blocks: readonly Block[], end: number, slope: number): void {
    for (let block = blocks.length - 1; block >= 0; block--) {
      const { steps, columns } = blocks[block];
      for (let row = (block === blocks.length - 1 ? end : steps.length) - 1; row >= 0; row--) {
        if (steps[row] <= this.lastStep) return;
        columns[this.column][row] = this.lastValue + slope * (steps[row] - this.lastStep);
      }
    }
  }
}

export function filledName(name: string): string {
  return `${name}Filled`;
}

/** Adds a filled copy of each of these columns of doubles. */
export function fillDoubles(df: DataFrame, names: readonly string[], method: Method, rules: GapRules): DataFrame {
  if (names.length === 0) return df;
  const { keys, time, step, maxGapSteps } = rules;
  // All times share one remainder, so these are whole steps apart.
  const steps = col(time).minus(col(time).mod(step).plus(step).mod(step)).divide(step).alias("steps");
  const adds = Object.fromEntries(names.map((name) => [filledName(name), "double"]));
  const release = ({ steps, columns }: Block): Partition =>
    partition(steps.length, () =>
      Object.fromEntries(names.map((name, at) => [filledName(name), withNulls(columns[at])])),
    );

  return df.scanSeries({ groupBy: keys, orderBy: time, reads: [...names, steps], adds }, async function* ({ batches }) {
    const fillers = names.map((_, column) => new Filler(column, method, maxGapSteps));
    const held: Block[] = [];
    const lastStepOf = (block: Block): number => block.steps[block.steps.length - 1];
    for await (const batch of batches) {
      const columns = names.map((_, column) => numbersOf(batch, column).slice());
      const block = { steps: numbersOf(batch, "steps").map(Math.round), columns };
      held.push(block);
      for (const filler of fillers) filler.fill(held);
      const inReach = held.findIndex((one) => lastStepOf(block) - lastStepOf(one) <= maxGapSteps);
      yield* held.splice(0, inReach).map(release);
    }
    yield* held.map(release);
  });
}
