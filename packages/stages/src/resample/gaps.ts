// Inserts and fills the steps that have no reading.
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

interface Reading {
  readonly value: Column;
  readonly time: Column;
}

function nearestReading(side: "before" | "after", name: string, rules: GapRules): Reading {
  const { maxGapSteps } = rules;
  const pick = side === "before" ? core.last : core.first;
  const window = inTimeOrder(rules).rowsBetween(
    side === "before" ? -maxGapSteps : 0,
    side === "before" ? 0 : maxGapSteps,
  );
  return {
    value: pick(name, true).over(window),
    time: pick(when(col(name).isNotNull(), col(rules.time)), true).over(window),
  };
}

/** Carries a reading forward for at most the limit. */
export function filledWithPrevious(name: string, rules: GapRules): Column {
  const before = nearestReading("before", name, rules);
  return when(
    col(rules.time)
      .minus(before.time)
      .leq(BigInt(rules.maxGapSteps) * rules.step),
    before.value,
  );
}

/** Draws a line between two readings that have at most the limit between them. */
export function filledLinearly(name: string, rules: GapRules): Column {
  const [before, after] = [nearestReading("before", name, rules), nearestReading("after", name, rules)];
  const span = after.time.minus(before.time);
  const share = core.tryDivide(col(rules.time).minus(before.time), span);
  const between = before.value.plus(after.value.minus(before.value).multiply(share));
  return core.coalesce(name, when(span.leq(BigInt(rules.maxGapSteps + 1) * rules.step), between));
}
