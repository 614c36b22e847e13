// What rolling and lag features share: each follows one column through each segment of each series.
import * as core from "@errant/core";
import { type Accessors, type DataFrame, namesOf, numbersOf, type Param, param, requireColumn } from "@errant/core";
import { Field, Float64, type Schema } from "apache-arrow";
import { groupFields, numberOf, segmentOf, segmentParam, seriesParams, timeOf } from "../columns.ts";
import { withNulls } from "../nullable.ts";

/** Bounds the memory that a follower takes. */
const MOST_ROWS = 1_000_000;

export const featureParams = {
  ...seriesParams,
  segmentCol: segmentParam,
  inputCols: param.columns("The sensors: numbers, booleans or numeric text."),
};

/** One or more different items. A single one need not be in a list. */
export function listParam<Item>(help: string, { type }: Param<Item, unknown>): Param<Item[], Item | readonly Item[]> {
  return param.custom(help, {
    expects: `one or more different values, each ${type.expects}`,
    check(value) {
      const items = [value].flat().map((item) => type.check(item));
      const isValid = items.length > 0 && new Set(items).size === items.length;
      return isValid && items.every((item) => item !== undefined) ? items : undefined;
    },
    fromText: (text) => text.split(",").map((item) => type.fromText?.(item) ?? item),
  });
}

export function rowCountsParam(help: string): Param<number[], number | readonly number[]> {
  return listParam(help, param.integer("", { min: 1, max: MOST_ROWS }));
}

/** Sees one column's values in time order, with NaN for a missing one. */
export interface Follower {
  /** Forgets all earlier values. */
  reset(): void;
  /** Takes the next value, and writes each of its features at `row`. NaN becomes null. */
  next(value: number, features: readonly Float64Array[], row: number): void;
}

export interface FeatureSet {
  /** What follows the input's name in each feature's name. */
  readonly suffixes: readonly string[];
  readonly follow: () => Follower;
}

export function addFeatures(
  df: DataFrame,
  schema: Schema,
  stage: Accessors<typeof featureParams> & { readonly stageName: string },
  sets: readonly FeatureSet[],
): DataFrame {
  const name = stage.stageName;
  const inputs = stage.getInputCols().map((input) => requireColumn(schema, input, name));
  const tracks = inputs.flatMap((field, input) =>
    sets.map(({ suffixes, follow }) => ({ input, follow, names: suffixes.map((suffix) => `${field.name}_${suffix}`) })),
  );
  const adds = tracks.flatMap(({ names }) => names.map((added) => new Field(added, new Float64(), true)));
  core.appendColumns(schema, adds, name);
  const orderBy = timeOf(requireColumn(schema, stage.getTimestampCol(), name), name);
  const segment = segmentOf(schema, stage.getSegmentCol(), name);
  const reads = [
    ...inputs.map((field, index) => numberOf(field, "input", name).alias(`input${index}`)),
    orderBy.isNull().cast("double").alias("lacksTime"),
    ...(segment ? [segment.alias("segment")] : []),
  ];
  const groupBy = namesOf(groupFields(schema, stage.getGroupByCols(), name));

  // The followers keep their state from batch to batch, so no cut can alter a digit.
  return df.scanSeries({ name, groupBy, orderBy, reads, adds }, async function* ({ batches }) {
    const followers = tracks.map(({ follow }) => follow());
    let lastSegment: unknown;
    for await (const batch of batches) {
      const lacksTime = numbersOf(batch, "lacksTime");
      const segments = segment ? core.columnValues(batch, "segment") : [];
      const columns = tracks.flatMap(({ input, names }, track) => {
        const [values, follower] = [numbersOf(batch, input), followers[track]];
        const features = names.map(() => new Float64Array(values.length).fill(NaN));
        for (let row = 0; row < values.length; row++) {
          if (segment && segments[row] !== (row > 0 ? segments[row - 1] : lastSegment)) follower.reset();
          if (lacksTime[row] === 0) follower.next(Number.isFinite(values[row]) ? values[row] : NaN, features, row);
        }
        return names.map((added, index) => [added, withNulls(features[index])] as const);
      });
      lastSegment = segments.at(-1);
      yield core.partition(batch.numRows, () => Object.fromEntries(columns));
    }
  });
}
