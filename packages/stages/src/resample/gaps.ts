// Inserts the steps that have no reading.
import * as core from "@errant/core";
import { col, type Column, type DataFrame, lit, when, Window, type WindowSpec } from "@errant/core";

export interface GapRules {
  /** The names of the group columns, and of the time in microseconds. */
  readonly keys: readonly string[];
  readonly time: string;
  readonly step: bigint;
  readonly maxGapSteps: number;
}

function inTimeOrder({ keys, time }: GapRules): WindowSpec {
  return Window.partitionBy(keys).orderBy(time);
}

/** Adds a row of nulls for each missing step, except in gaps that are longer than the limit. */
export function insertMissingSteps(df: DataFrame, values: readonly string[], rules: GapRules): DataFrame {
  const { keys, time, step, maxGapSteps } = rules;
  const toNext = core.lead(time).over(inTimeOrder(rules)).minus(col(time));
  const lastOffset = when(
    col("toNext")
      .minus(step)
      .leq(BigInt(maxGapSteps) * step),
    col("toNext").minus(step),
  );
  return df
    .withColumn("toNext", toNext)
    .select("*", core.explode(core.sequence(lit(0n), lastOffset.otherwise(0n), lit(step))).alias("offset"))
    .select(
      keys,
      col(time).plus(col("offset")).alias(time),
      values.map((name) => when(col("offset").eq(0), col(name)).alias(name)),
    );
}

/** Carries a value of any type forward for at most the limit. */
export function carriedForward(name: string, rules: GapRules): Column {
  const { time, step, maxGapSteps } = rules;
  const window = inTimeOrder(rules).rowsBetween(Window.unboundedPreceding, Window.currentRow);
  const age = col(time).minus(core.max(when(col(name).isNotNull(), col(time))).over(window));
  return when(age.leq(BigInt(maxGapSteps) * step), core.last(name, true).over(window));
}
