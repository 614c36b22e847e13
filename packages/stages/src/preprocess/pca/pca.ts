import * as core from "@errant/core";
import { type ActionOptions, type DataFrame, ErrantError, Estimator, Model, param } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { invalidParam, outputColOf, vectorParams } from "../column-params.ts";
import { badState, checkFitted, learnedNumbers, learnedSpreads, nothingToFit, withState } from "../learned.ts";
import { learnFromVectors } from "../vector-fitting.ts";
import { describeSlot, mapVectors, vectorInputOf } from "../vectors.ts";
import { Covariance } from "./covariance.ts";
import { eigenpairsOf } from "./eigen.ts";

/** Finding the components takes time in proportion to the cube of the width. */
const MOST_SLOTS = 2000;

const params = { ...vectorParams, k: param.integer("How many components to keep.", { min: 1, max: MOST_SLOTS }) };

/** Spark's DenseMatrix. Its values lie column after column. */
export interface DenseMatrix {
  readonly numRows: number;
  readonly numCols: number;
  readonly values: readonly number[];
}

function componentsField(stage: core.Stage, count: number): Field {
  const names = Array.from({ length: count }, (_, index) => `pc${index + 1}`);
  return core.vectorField(outputColOf(stage), names);
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) > 0;
}

/** A component's sign is arbitrary, so its largest weight is made positive. */
function oriented(component: Float64Array): number[] {
  const largest = component.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return Array.from(component, (weight) => (largest < 0 ? -weight : weight));
}

function project(rows: Float64Array, weights: Float64Array, width: number): Float64Array {
  const count = weights.length / width;
  const projected = new Float64Array((rows.length / width) * count);
  for (let start = 0, next = 0; start < rows.length; start += width) {
    for (let first = 0; first < weights.length; first += width) {
      let sum = 0;
      for (let slot = 0; slot < width; slot++) sum += rows[start + slot] * weights[first + slot];
      projected[next++] = sum;
    }
  }
  return projected;
}

export class PCAModel extends Model.with(params) {
  /** A row for each input slot, and a column for each component. */
  pc: DenseMatrix = { numRows: 0, numCols: 0, values: [] };
  /** Each component's share of the total variance. */
  explainedVariance: readonly number[] = [];

  saveState(): core.StageState {
    return { values: { pc: this.pc, explainedVariance: this.explainedVariance } };
  }

  restoreState({ values: state }: Required<core.StageState>): void {
    const { numRows, numCols, values, isTransposed } = (state.pc ?? {}) as Record<string, unknown>;
    if (!isCount(numRows) || !isCount(numCols) || numCols > numRows)
      throw badState(this, "pc", "like { numRows, numCols, values }, with no more columns than rows", state.pc);
    const given = learnedNumbers(this, "pc.values", values, numRows * numCols);
    if (!given.every(Number.isFinite)) throw badState(this, "pc.values", "finite", values);
    const byColumn = isTransposed
      ? given.map((_, at) => given[(at % numRows) * numCols + Math.floor(at / numRows)])
      : given;
    this.explainedVariance = learnedSpreads(this, "explainedVariance", state.explainedVariance, numCols);
    this.pc = { numRows, numCols, values: byColumn };
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const { numRows: width, numCols } = this.pc;
    checkFitted(this, width);
    const weights = Float64Array.from(this.pc.values);
    const [input, output] = [vectorInputOf(this, schema), componentsField(this, numCols)];
    return mapVectors(this, df, schema, { input, width, output, compute: (rows) => project(rows, weights, width) });
  }
}

/** Projects a vector on its `k` principal components. As in Spark, the mean is not subtracted first. */
export class PCA extends Estimator.with(params) {
  transformSchema(schema: Schema): Schema {
    const width = core.slotNamesOf(vectorInputOf(this, schema))?.length;
    if (width !== undefined) this.checkWidth(width);
    return core.appendColumns(schema, [componentsField(this, this.getK())], this.stageName);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<PCAModel> {
    const covariance = await learnFromVectors(this, df, options, (width) => new Covariance(this.checkWidth(width)));
    if (covariance.count < 2) throw nothingToFit(this, "fewer than two rows");
    const matrix = covariance.matrix();
    await this.checkFinite(matrix, df, options);
    const pairs = await eigenpairsOf(matrix, options.signal);
    // Rounding can leave a variance just below 0.
    const variances = pairs.map(({ value }) => Math.max(value, 0));
    const total = variances.reduce((sum, variance) => sum + variance);
    const k = this.getK();
    return withState(new PCAModel(), {
      pc: { numRows: matrix.length, numCols: k, values: pairs.slice(0, k).flatMap(({ vector }) => oriented(vector)) },
      explainedVariance: variances.slice(0, k).map((variance) => variance / total),
    });
  }

  private checkWidth(width: number): number {
    const has = `"${this.getInputCol()}" has ${width} slots`;
    if (width > MOST_SLOTS)
      throw new ErrantError("LIMIT_EXCEEDED", `${this.stageName}: ${has}. Assemble at most ${MOST_SLOTS}.`);
    if (this.getK() > width) throw invalidParam(this, `k is ${this.getK()}, but ${has}. Lower k.`);
    return width;
  }

  private async checkFinite(matrix: Float64Array[], df: DataFrame, { signal }: ActionOptions): Promise<void> {
    const slot = matrix.findIndex((row, index) => !Number.isFinite(row[index]));
    if (slot < 0) return;
    const input = vectorInputOf(this, await df.schema({ signal }));
    const where = describeSlot(input, slot);
    const advice = "Fill such values in with an Imputer, or filter their rows out.";
    throw new ErrantError(
      "BAD_VALUE",
      `${this.stageName}: ${where} holds NaN, an infinity or a huge number. ${advice}`,
    );
  }
}
