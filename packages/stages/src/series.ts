import { type ActionOptions, type Column, type DataFrame, lit, type Series } from "@errant/core";

export interface SeriesRequest {
  readonly groupBy: readonly string[];
  /** Without it, each group's rows keep the frame's order. */
  readonly orderBy?: Column | undefined;
  /** By the name that each has in the batches. Those that are undefined are left out. */
  readonly reads: Readonly<Record<string, Column | undefined>>;
}

/** Like `df.series`, but it neither sorts nor checks the order when there is nothing to order by. */
export async function* seriesOf(
  df: DataFrame,
  { groupBy, orderBy, reads }: SeriesRequest,
  options: ActionOptions,
): AsyncGenerator<Series> {
  const named = Object.entries(reads).flatMap(([name, column]) => column?.alias(name) ?? []);
  if (groupBy.length === 0 && !orderBy) yield { group: {}, batches: df.select(named).batches(options) };
  else yield* df.series({ groupBy, orderBy: orderBy ?? lit(0), reads: named, ...options });
}
