import { type ActionOptions, type DataFrame, ErrantError, Estimator, type Reach, plural } from "@errant/core";
import { FEWEST_POINTS } from "@errant/detectors";
import type { RecordBatch, Schema } from "apache-arrow";
import { groupId, type GroupKey, keyOfSeries } from "../../multivariate/groups.ts";
import { seriesColumns } from "../../multivariate/series-columns.ts";
import { joined, type Points, pointsIn, sliced } from "../windows.ts";
import { type Memory, memoryOf } from "./memory.ts";
import { UnivariateAnomalyModel } from "./model.ts";
import { monitorParams, namesOf } from "./params.ts";
import { merged } from "./sampling.ts";

/** The latest rows of each series that are looked at. They hold three days of seconds. */
const LATEST_ROWS = 2 ** 18;

interface TrainedSeries {
  readonly key: GroupKey;
  readonly memory: Memory;
  /** The rows with a time and a value. */
  readonly usable: number;
  /** The values at different times. */
  readonly length: number;
}

async function latestOf(batches: AsyncIterable<RecordBatch>): Promise<{ rows: Points; usable: number }> {
  const parts: Points[] = [];
  let [held, usable] = [0, 0];
  for await (const batch of batches) {
    const part = pointsIn(batch);
    parts.push(part);
    for (let row = 0; row < batch.numRows; row++) if (Number.isFinite(part.times[row] + part.values[row])) usable++;
    held += batch.numRows;
    while (held - parts[0].times.length >= LATEST_ROWS) held -= parts.splice(0, 1)[0].times.length;
  }
  return { rows: sliced(joined(parts), -LATEST_ROWS), usable };
}

/** Finds the step and the cycle of each group's series, and keeps its latest rows as history for those that follow. */
export class FitUnivariateAnomaly extends Estimator.with(monitorParams) {
  private trainedElsewhere: readonly TrainedSeries[] | undefined;

  override get reach(): Reach {
    return { kind: "group", groupBy: this.getGroupByCols() };
  }

  transformSchema(schema: Schema, like?: DataFrame): Promise<Schema> {
    const model = new UnivariateAnomalyModel();
    for (const name of Object.keys(monitorParams)) if (this.isSet(name)) model.set(name, this.get(name));
    return model.transformSchema(schema, like);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<UnivariateAnomalyModel> {
    const groups = this.trainedElsewhere ?? (await this.trainGroups(df, options));
    const memories = new Map(groups.map(({ key, memory }) => [groupId(key), memory]));
    const rowCount = groups.reduce((sum, { usable }) => sum + usable, 0);
    const longest = groups.reduce((most, { length }) => Math.max(most, length), 0);
    if (longest >= FEWEST_POINTS)
      return new UnivariateAnomalyModel().adopt({ memories, rowCount, timeZone: df.timeZone });
    const found = `${memories.size > 1 ? "no group has more than" : "found"} ${plural(longest, "value")}`;
    const problem = `A series needs at least ${FEWEST_POINTS} values at different times, and ${found} in "${this.getValueCol()}"`;
    throw new ErrantError("NOT_ENOUGH_DATA", `${problem}. Give it more rows.`);
  }

  /** @internal What each group in `df` teaches, as plain data. On Spark, each task does this for its own groups. */
  async trainGroups(df: DataFrame, options: ActionOptions = {}): Promise<TrainedSeries[]> {
    const columns = seriesColumns(await df.schema(options), namesOf(this), this.stageName);
    const groups: TrainedSeries[] = [];
    for await (const series of df.series({ ...columns, ...options })) {
      const { rows, usable } = await latestOf(series.batches);
      const points = merged(rows);
      const length = usable > LATEST_ROWS ? usable : points.times.length;
      groups.push({ key: keyOfSeries(series), memory: memoryOf(points, this.getPeriod()), usable, length });
    }
    return groups;
  }

  /** @internal Ends a fit whose groups came from `trainGroups`. `like` gives the columns and the time zone. */
  fitFromGroups(groups: readonly TrainedSeries[], like: DataFrame): Promise<UnivariateAnomalyModel> {
    const copy: FitUnivariateAnomaly = this.copy();
    copy.trainedElsewhere = groups;
    return copy.fit(like);
  }
}
