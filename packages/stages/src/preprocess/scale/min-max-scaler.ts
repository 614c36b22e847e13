import { type ActionOptions, type DataFrame, Estimator, Model, param, type StageState } from "@errant/core";
import type { Schema } from "apache-arrow";
import { invalidParam, vectorParams } from "../column-params.ts";
import { badState, learnedNumbers, withState } from "../learned.ts";
import { learnFromVectors, type RowLearner } from "../vector-fitting.ts";
import { scaledSchema, scaleSlots } from "./scaling.ts";

const params = {
  ...vectorParams,
  min: param.number("What each slot's lowest value becomes.").default(0),
  max: param.number("What each slot's highest value becomes.").default(1),
};

/** As in Spark, a slot that holds only NaN keeps these starting values. */
const [NO_MIN, NO_MAX] = [Number.MAX_VALUE, -Number.MAX_VALUE];

class Extremes implements RowLearner {
  readonly lowest: Float64Array;
  readonly highest: Float64Array;

  constructor(width: number) {
    this.lowest = new Float64Array(width).fill(NO_MIN);
    this.highest = new Float64Array(width).fill(NO_MAX);
  }

  add(values: Float64Array, start: number): void {
    const { lowest, highest } = this;
    for (let slot = 0; slot < lowest.length; slot++) {
      const value = values[start + slot];
      if (value < lowest[slot]) lowest[slot] = value;
      if (value > highest[slot]) highest[slot] = value;
    }
  }
}

function targetOf(stage: MinMaxScaler | MinMaxScalerModel): { min: number; max: number } {
  const [min, max] = [stage.getMin(), stage.getMax()];
  if (min >= max) throw invalidParam(stage, `min must be below max, but they are ${min} and ${max}.`);
  return { min, max };
}

export class MinMaxScalerModel extends Model.with(params) {
  originalMin: readonly number[] = [];
  originalMax: readonly number[] = [];

  saveState(): StageState {
    return { values: { originalMin: this.originalMin, originalMax: this.originalMax } };
  }

  restoreState({ values }: Required<StageState>): void {
    const lowest = learnedNumbers(this, "originalMin", values.originalMin);
    const highest = learnedNumbers(this, "originalMax", values.originalMax, lowest.length);
    if (!lowest.every((low, slot) => low <= highest[slot] || (low === NO_MIN && highest[slot] === NO_MAX)))
      throw badState(this, "originalMax", "at least originalMin in every slot", highest);
    [this.originalMin, this.originalMax] = [lowest, highest];
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const { min, max } = targetOf(this);
    const lowest = Float64Array.from(this.originalMin);
    const ranges = lowest.map((low, slot) => this.originalMax[slot] - low);
    const factors = ranges.map((range) => (range === 0 ? 0 : (max - min) / range));
    return scaleSlots(this, df, schema, lowest.length, (value, slot) =>
      factors[slot] === 0 && !Number.isNaN(value) ? (min + max) / 2 : (value - lowest[slot]) * factors[slot] + min,
    );
  }
}

/** Maps the range that each slot of a vector has in fitting to the range from `min` to `max`. */
export class MinMaxScaler extends Estimator.with(params) {
  transformSchema(schema: Schema): Schema {
    targetOf(this);
    return scaledSchema(this, schema);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<MinMaxScalerModel> {
    const { lowest, highest } = await learnFromVectors(this, df, options, (width) => new Extremes(width));
    return withState(new MinMaxScalerModel(), { originalMin: lowest, originalMax: highest });
  }
}
