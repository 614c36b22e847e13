import { type ActionOptions, asStep, type DataFrame, Estimator, Model, param, type StageState } from "@errant/core";
import type { Schema } from "apache-arrow";
import { invalidParam, relativeErrorParam, vectorParams } from "../column-params.ts";
import { learnedNumbers, learnedSpreads, nothingToFit, withState } from "../learned.ts";
import { quantilesOf } from "../quantiles.ts";
import { slotColumns } from "../vector-fitting.ts";
import { describeSlot, vectorInputOf } from "../vectors.ts";
import { inverseOf, scaledSchema, scaleSlots } from "./scaling.ts";

const params = {
  ...vectorParams,
  lower: param.number("The quantile where each slot's range starts.", { above: 0, below: 1 }).default(0.25),
  upper: param.number("The quantile where each slot's range ends.", { above: 0, below: 1 }).default(0.75),
  withCentering: param.boolean("Whether to subtract each slot's median.").default(false),
  withScaling: param.boolean("Whether to divide each slot by its range.").default(true),
  relativeError: relativeErrorParam,
};

export class RobustScalerModel extends Model.with(params) {
  median: readonly number[] = [];
  /** Each slot's upper quantile less its lower one. */
  range: readonly number[] = [];

  saveState(): StageState {
    return { values: { median: this.median, range: this.range } };
  }

  restoreState({ values }: Required<StageState>): void {
    const median = learnedNumbers(this, "median", values.median);
    this.range = learnedSpreads(this, "range", values.range, median.length);
    this.median = median;
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const shifts = Float64Array.from(this.median, (median) => (this.getWithCentering() ? median : 0));
    const factors = Float64Array.from(this.range, (range) => (this.getWithScaling() ? inverseOf(range) : 1));
    return scaleSlots(this, df, schema, shifts.length, (value, slot) => (value - shifts[slot]) * factors[slot]);
  }
}

/** Scales each slot of a vector by a range of quantiles, which outliers hardly move. */
export class RobustScaler extends Estimator.with(params) {
  transformSchema(schema: Schema): Schema {
    const [lower, upper] = [this.getLower(), this.getUpper()];
    if (lower >= upper) throw invalidParam(this, `lower must be below upper, but they are ${lower} and ${upper}.`);
    return scaledSchema(this, schema);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<RobustScalerModel> {
    const step = asStep(options, `Fitting ${this.stageName}`);
    const input = vectorInputOf(this, await df.schema({ signal: options.signal }));
    const slots = await slotColumns(this, df, input, step);
    const quantiles = await quantilesOf(slots, [this.getLower(), 0.5, this.getUpper()], step);
    const median = quantiles.map(([, middle]) => middle);
    if (median.every(Number.isNaN)) throw nothingToFit(this, `no numbers in "${input.name}"`);
    const empty = median.findIndex(Number.isNaN);
    if (empty >= 0) throw nothingToFit(this, `only NaN values in ${describeSlot(input, empty)}`);
    return withState(new RobustScalerModel(), { median, range: quantiles.map(([low, , high]) => high - low) });
  }
}
