import { type ActionOptions, col, type Column, type DataFrame, param, type Reach } from "@errant/core";
import { requireColumn, Transformer, typeName, typeOf, when } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { groupFields, isPresent, isQuantity, seriesParams, tryTimeOf } from "../columns.ts";
import { generatedFrame } from "../generated-frame.ts";
import type { ColumnScan } from "./column-scan.ts";
import * as columns from "./columns.ts";
import { distinctCountOf, distributionsOf, scanColumns, scanSampling } from "./passes.ts";
import { summaryRow } from "./summary-row.ts";

const params = {
  counts: param.boolean("Whether to count values, unique values and missing values.").default(true),
  basic: param.boolean("Whether to give the minimum, quartiles and maximum.").default(true),
  sample: param.boolean("Whether to give the variance, deviation, skewness and kurtosis.").default(true),
  percentiles: param.boolean("Whether to give the percentiles 0.5, 1, 5, 95, 99 and 99.5.").default(true),
  errorThreshold: param
    .number("How far a quantile's rank may be off. Quantiles are exact at any value.", { min: 0, max: 1 })
    .default(0),
  health: param.boolean("Whether to look for stuck runs and sentinel values, and give advice.").default(true),
  minStuckRows: param.integer("How many equal values in a row count as stuck.", { min: 2 }).default(20),
  timestampCol: param.column("A column of times. It orders the rows, and its sampling is described.").optional(),
  groupByCols: seriesParams.groupByCols,
};

/** The columns of the cached frame, which go by position so that none can clash with a user's. */
const valueName = (index: number): string => `value${index}`;
const keyName = (index: number): string => `key${index}`;

function storedValue(field: Field): Column {
  return isQuantity(field) ? col(field.name).cast("double") : when(isPresent(field), col(field.name).cast("string"));
}

/** Doubles cannot tell all values of these types apart. */
function hasMoreDigits(field: Field): boolean {
  return /long|decimal/.test(typeName(typeOf(field))) && isQuantity(field);
}

/** Gives one row for each column: its statistics, its health as a sensor, and advice. */
export class SummarizeData extends Transformer.with(params) {
  override get reach(): Reach {
    return { kind: "group", groupBy: [] };
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const timestampCol = this.getTimestampCol();
    const timestamp = timestampCol === undefined ? undefined : requireColumn(schema, timestampCol, this.stageName);
    const groups = groupFields(schema, this.getGroupByCols(), this.stageName);
    const stored = df.select(
      schema.fields.map((field, index) => storedValue(field).alias(valueName(index))),
      schema.fields.flatMap((field, index) => (hasMoreDigits(field) ? col(field.name).alias(`exact${index}`) : [])),
      groups.map((field, index) => col(field.name).alias(keyName(index))),
      timestamp ? tryTimeOf(timestamp, this.stageName).alias("time") : [],
    );
    return generatedFrame(df, { name: this.stageName, schema: this.resultColumns() }, (options) =>
      this.summarize(stored.cache(), schema.fields, timestamp, groups, options),
    );
  }

  private resultColumns(): Record<string, string> {
    return {
      Feature: "string",
      ...(this.getCounts() && columns.COUNT_COLUMNS),
      ...(this.getBasic() && columns.doubleColumns(columns.QUARTILES)),
      ...(this.getSample() && columns.SAMPLE_COLUMNS),
      ...(this.getPercentiles() && columns.doubleColumns(columns.PERCENTILES)),
      ...(this.getHealth() && columns.HEALTH_COLUMNS),
      ...(this.isSet("timestampCol") && columns.SAMPLING_COLUMNS),
    };
  }

  private async *summarize(
    stored: DataFrame,
    fields: readonly Field[],
    timestamp: Field | undefined,
    groups: readonly Field[],
    options: ActionOptions,
  ): AsyncGenerator<object[]> {
    if (fields.length === 0) return;
    try {
      const groupBy = groups.map((_, index) => keyName(index));
      const reads = fields.map((field, index) =>
        isQuantity(field) ? col(valueName(index)) : when(col(valueName(index)).isNotNull(), 0).cast("double"),
      );
      const order = { groupBy, orderBy: timestamp && col("time") };
      const scans = await scanColumns(stored, reads, order, this.getMinStuckRows(), options);
      if (scans[0].count + scans[0].missing === 0) return;
      const numeric = new Map<string, ColumnScan>();
      fields.forEach((field, index) => isQuantity(field) && numeric.set(valueName(index), scans[index]));
      const distributions = await distributionsOf(stored, numeric, options);

      const rows: object[] = [];
      for (const [index, field] of fields.entries()) {
        const [scan, distribution] = [scans[index], distributions.get(valueName(index))];
        const { Min, Max } = distribution?.quantiles() ?? {};
        const isRounded = hasMoreDigits(field) && Math.max(-(Min ?? 0), Max ?? 0) > Number.MAX_SAFE_INTEGER;
        const distinct =
          distribution && !isRounded
            ? distribution.distinct + Math.sign(scan.negativeInfinite) + Math.sign(scan.positiveInfinite)
            : await distinctCountOf(stored, isRounded ? `exact${index}` : valueName(index), options);
        const sampling =
          field === timestamp ? await scanSampling(stored, col("time"), groupBy, scan.count, options) : undefined;
        const [isGroupKey, hasGroups] = [groups.includes(field), groups.length > 0];
        rows.push(summaryRow({ field, scan, distinct, distribution, sampling, isGroupKey, hasGroups }));
      }
      yield rows;
    } finally {
      await stored.unpersist();
    }
  }
}
