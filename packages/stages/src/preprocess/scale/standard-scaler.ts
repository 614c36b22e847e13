import { type ActionOptions, type DataFrame, Estimator, Model, param, type StageState } from "@errant/core";
import type { Schema } from "apache-arrow";
import { vectorParams } from "../column-params.ts";
import { learnedNumbers, learnedSpreads, withState } from "../learned.ts";
import { learnFromVectors, type RowLearner } from "../vector-fitting.ts";
import { inverseOf, scaledSchema, scaleSlots } from "./scaling.ts";

const params = {
  ...vectorParams,
  withMean: param.boolean("Whether to subtract each slot's mean.").default(false),
  withStd: param.boolean("Whether to divide each slot by its standard deviation.").default(true),
};

/** Welford's method, by which a large offset costs no digits and a constant has a deviation of exactly 0. */
class Deviations implements RowLearner {
  readonly mean: Float64Array;
  private readonly squares: Float64Array;
  private count = 0;

  constructor(width: number) {
    this.mean = new Float64Array(width);
    this.squares = new Float64Array(width);
  }

  get std(): Float64Array {
    return this.squares.map((sum) => (this.count > 1 ? Math.sqrt(sum / (this.count - 1)) : 0));
  }

  add(values: Float64Array, start: number): void {
    const { mean, squares } = this;
    const count = ++this.count;
    for (let slot = 0; slot < mean.length; slot++) {
      const step = values[start + slot] - mean[slot];
      mean[slot] += step / count;
      squares[slot] += step * (values[start + slot] - mean[slot]);
    }
  }
}

export class StandardScalerModel extends Model.with(params) {
  mean: readonly number[] = [];
  /** Each slot's sample standard deviation. */
  std: readonly number[] = [];

  saveState(): StageState {
    return { values: { mean: this.mean, std: this.std } };
  }

  restoreState({ values }: Required<StageState>): void {
    const mean = learnedNumbers(this, "mean", values.mean);
    this.std = learnedSpreads(this, "std", values.std, mean.length);
    this.mean = mean;
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const shifts = Float64Array.from(this.mean, (mean) => (this.getWithMean() ? mean : 0));
    const factors = Float64Array.from(this.std, (std) => (this.getWithStd() ? inverseOf(std) : 1));
    return scaleSlots(this, df, schema, shifts.length, (value, slot) => (value - shifts[slot]) * factors[slot]);
  }
}

/** Scales each slot of a vector to a standard deviation of 1, and if asked to a mean of 0. */
export class StandardScaler extends Estimator.with(params) {
  transformSchema(schema: Schema): Schema {
    return scaledSchema(this, schema);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<StandardScalerModel> {
    const { mean, std } = await learnFromVectors(this, df, options, (width) => new Deviations(width));
    return withState(new StandardScalerModel(), { mean, std });
  }
}
