import * as core from "@errant/core";
import {
  col,
  type Column,
  type DataFrame,
  ErrantError,
  namesOf,
  numbersOf,
  param,
  type Reach,
  Transformer,
} from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import { groupFields, seriesParams, timeOf } from "../columns.ts";
import { durationParam, parseDuration } from "../duration.ts";
import { columnsInCondition, parseCondition } from "./condition.ts";
import { appliesTo, downtimesOf, type Period, periodsParam } from "./periods.ts";
import { EXCLUDED, Segmenter } from "./segmenter.ts";

const params = {
  ...seriesParams,
  periods: periodsParam,
  condition: param.text('Leaves out the rows where this is true, as in "rpm < 10".').optional(),
  settleTime: durationParam("Also leaves out the rows up to this long after downtime.").optional(),
  maxGapTime: durationParam("Also starts a new segment after a longer time without rows.").optional(),
  segmentCol: param.column("The column to add, which numbers each group's stretches from 0.").default("segment"),
};

function spanOr(duration: string | undefined, otherwise: number): number {
  return duration === undefined ? otherwise : parseDuration(duration);
}

/** Leaves out downtime, and numbers the stretches that remain so that no window need span two. */
export class ExcludePeriods extends Transformer.with(params) {
  override get reach(): Reach {
    return { kind: "group", groupBy: this.getGroupByCols() };
  }

  protected async apply(df: DataFrame, schema: Schema): Promise<DataFrame> {
    const [name, segmentCol] = [this.stageName, this.getSegmentCol()];
    const orderBy = timeOf(core.requireColumn(schema, this.getTimestampCol(), name), name);
    const groups = groupFields(schema, this.getGroupByCols(), name);
    core.appendColumns(schema, { [segmentCol]: "int" }, name);
    const reads = [orderBy.alias("time"), (await this.conditionOn(df)).cast("double").alias("meetsCondition")];
    const downtimes = await downtimesOf(this.periodsFor(schema, groups), df, name);
    const spans = { settleTime: spanOr(this.getSettleTime(), 0), maxGapTime: spanOr(this.getMaxGapTime(), Infinity) };
    const mapping = { name, groupBy: namesOf(groups), orderBy, reads, adds: { [segmentCol]: "int" } };
    return df
      .scanSeries(mapping, async function* ({ group, batches }) {
        const segmenter = new Segmenter({ ...spans, downtimes: downtimes.filter((one) => appliesTo(one, group)) });
        for await (const batch of batches) {
          const [times, met] = [numbersOf(batch, 0), numbersOf(batch, 1)];
          const segments = new Int32Array(times.length).map((_, row) => segmenter.next(times[row], met[row] === 1));
          yield core.partition(times.length, () => ({ [segmentCol]: segments }));
        }
      })
      .filter(col(segmentCol).neq(EXCLUDED));
  }

  private async conditionOn(df: DataFrame): Promise<Column> {
    const text = this.getCondition();
    if (text === undefined) return core.lit(false);
    const names = columnsInCondition(text, this.stageName);
    const named = await df
      .select(
        names.map((name, index) => col(name).alias(`column${index}`)),
        core.lit(0).alias("none"),
      )
      .schema();
    const floats = names.filter((_, index) => DataType.isFloat(core.typeOf(named.fields[index])));
    // The engine sorts NaN above every number, but here it is a missing value.
    const condition = parseCondition(text, this.stageName, (name) =>
      floats.includes(name) ? core.when(col(name).isNaN().not(), col(name)) : col(name),
    );
    const { fields } = await df.select(condition.alias("condition")).schema();
    if (fields.length === 1 && DataType.isBool(core.typeOf(fields[0]))) return condition;
    throw new ErrantError(
      "WRONG_TYPE",
      `${this.stageName}: the condition ${core.describeValue(text)} is not true or false. Compare it with something, as in "rpm < 10".`,
    );
  }

  /** The periods, with their groups' columns named as the frame names them. */
  private periodsFor(schema: Schema, groups: readonly Field[]): Period<string>[] {
    const groupName = (name: string): string => {
      const field = core.requireColumn(schema, name, this.stageName);
      if (groups.includes(field)) return field.name;
      throw new ErrantError(
        "INVALID_PARAM",
        `${this.stageName}: a period's group names "${name}", which is not a group column. Add it to groupByCols.`,
      );
    };
    return this.getPeriods().map(({ start, end, group = {} }) => ({
      start,
      end,
      group: Object.fromEntries(Object.entries(group).map(([name, value]) => [groupName(name), value])),
    }));
  }
}
