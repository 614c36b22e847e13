// Counts and ranges, for the whole frame and for its worst groups.
import { type ActionOptions, col, count, lit, max, min, type Row, sum, when } from "@errant/core";
import type { Span } from "../view/data.ts";
import { placedRows, type Rows } from "./rows.ts";

export interface GroupSurvey {
  /** Holds the group's keys. */
  readonly row: Row;
  readonly rows: number;
  readonly span: Span;
}

export interface Survey {
  readonly rows: number;
  readonly scoredRows: number;
  readonly flaggedRows: number;
  readonly groups: number;
  readonly span: Span | undefined;
  /** The lowest flagged score, if no normal row's is higher. */
  readonly cut: number | undefined;
  readonly worstGroups: readonly GroupSurvey[];
}

function spanIn({ first, last }: Row): Span {
  return [Number(first), Number(last)];
}

export async function survey(rows: Rows, mostGroups: number, options: ActionOptions): Promise<Survey> {
  const flag = col("flag");
  const groups = placedRows(rows)
    .groupBy(rows.keys)
    .agg(
      count(lit(1)).alias("rows"),
      count(flag).alias("scored"),
      count(when(flag, 1)).alias("flagged"),
      min("place").alias("first"),
      max("place").alias("last"),
      max(when(flag, col("severity"))).alias("peak"),
      min(when(flag, col("score"))).alias("lowestFlagged"),
      max(when(flag.not(), col("score"))).alias("highestNormal"),
    )
    .filter(col("rows").gt(0));
  const [all] = await groups
    .agg(
      count(lit(1)).alias("groups"),
      ["rows", "scored", "flagged"].map((name) => sum(name).alias(name)),
      ["first", "lowestFlagged"].map((name) => min(name).alias(name)),
      ["last", "highestNormal"].map((name) => max(name).alias(name)),
    )
    .collect(options);
  const worst = await groups
    .orderBy(col("peak").desc(), col("flagged").desc(), rows.keys)
    .limit(mostGroups)
    .collect(options);
  const { lowestFlagged, highestNormal } = all as Record<string, number | null>;
  return {
    rows: Number(all.rows),
    scoredRows: Number(all.scored),
    flaggedRows: Number(all.flagged),
    groups: Number(all.groups),
    span: worst.length > 0 ? spanIn(all) : undefined,
    cut: lowestFlagged !== null && highestNormal !== null && lowestFlagged >= highestNormal ? lowestFlagged : undefined,
    worstGroups: worst.map((row) => ({ row, rows: Number(row.rows), span: spanIn(row) })),
  };
}
