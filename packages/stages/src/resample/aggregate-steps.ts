// Aggregates each step as its rows stream by in time order. A groupBy holds every step at once, which hundreds of
// sensors do not fit.
import { type AddedColumns, col, type Column, columnValues, type DataFrame, numbersOf } from "@errant/core";
import type { Series } from "@errant/core";
import { type Field, Int64, type Schema } from "apache-arrow";
import { withNulls } from "../nullable.ts";
import type { Aggregation } from "./aggregation.ts";

export interface StepPlan {
  readonly keys: readonly string[];
  readonly exactTime: string;
  /** Each row's step in microseconds, and that column's name in the result. */
  readonly step: Column;
  readonly time: string;
  readonly values: readonly { readonly name: string; readonly aggregation: Aggregation; readonly isDouble: boolean }[];
}

/** Gathers one column's readings for one step. The type is a fiction for text and times, which compare as numbers do. */
class Accumulator {
  private readonly aggregation: Aggregation;
  private readonly all: number[] = [];
  private value = NaN;
  private count = 0;

  constructor(aggregation: Aggregation) {
    this.aggregation = aggregation;
  }

  add(reading: number): void {
    const { aggregation, value } = this;
    if (aggregation === "median") this.all.push(reading);
    if (this.count++ === 0 || aggregation === "last") this.value = reading;
    else if (aggregation === "mean" || aggregation === "sum") this.value += reading;
    else if (aggregation === "min" ? reading < value : aggregation === "max" && reading > value) this.value = reading;
  }

  /** The step's result, or null without a reading. The next step begins. */
  take(): number | null {
    const { aggregation, value, count } = this;
    this.count = 0;
    if (aggregation === "count") return count;
    if (count === 0) return null;
    if (aggregation !== "median") return aggregation === "mean" ? value / count : value;
    const sorted = Float64Array.from(this.all.splice(0)).sort();
    return sorted[(count - 1) >> 1] / 2 + sorted[count >> 1] / 2;
  }
}

async function* stepsOf({ group, batches }: Series, { keys, time, values }: StepPlan): AsyncGenerator<AddedColumns> {
  const accumulators = values.map(({ aggregation }) => new Accumulator(aggregation));
  const columnsOf = (times: number[], results: (number | null)[][]): AddedColumns => ({
    ...Object.fromEntries(keys.map((key) => [key, times.map(() => group[key])])),
    [time]: times,
    ...Object.fromEntries(
      values.map(({ name, isDouble }, column) => [
        name,
        isDouble ? withNulls(new Float64Array(results[column].map((result) => result ?? NaN))) : results[column],
      ]),
    ),
  });
  let open: number | undefined;
  for await (const batch of batches) {
    const steps = numbersOf(batch, time);
    const before = steps.map((step, row) => (row > 0 ? steps[row - 1] : (open ?? step)));
    const results = accumulators.map((accumulator, column) => {
      const readings = values[column].isDouble ? numbersOf(batch, column) : columnValues(batch, column);
      const ended: (number | null)[] = [];
      for (let row = 0; row < steps.length; row++) {
        if (steps[row] !== before[row]) ended.push(accumulator.take());
        if (readings[row] !== null && !Number.isNaN(readings[row])) accumulator.add(readings[row] as number);
      }
      return ended;
    });
    open = steps.at(-1) ?? open;
    const times = [...before.filter((step, row) => step !== steps[row])];
    if (times.length > 0) yield columnsOf(times, results);
  }
  if (open !== undefined)
    yield columnsOf(
      [open],
      accumulators.map((accumulator) => [accumulator.take()]),
    );
}

/** One row for each step of each series: the keys, the time and the values. */
export function aggregateSteps(df: DataFrame, plan: StepPlan, name: string): DataFrame {
  const { keys, exactTime, step, time, values } = plan;
  const reads = [...values.map((value) => col(value.name)), step.cast("double").alias(time)];
  return df.withSchema(name, ({ fields }: Schema) => {
    const fieldOf = (wanted: string): Field => fields.find((field) => field.name === wanted) as Field;
    const asLong = (field: Field, renamed = field.name): Field => field.clone({ name: renamed, type: new Int64() });
    const schema = [
      ...keys.map(fieldOf),
      asLong(fieldOf(exactTime), time),
      ...values.map((value) => (value.aggregation === "count" ? asLong(fieldOf(value.name)) : fieldOf(value.name))),
    ];
    return df.generate({ name, schema }, async function* (options) {
      for await (const series of df.series({ groupBy: keys, orderBy: exactTime, reads, ...options }))
        yield* stepsOf(series, plan);
    });
  });
}
