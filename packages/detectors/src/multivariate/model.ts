/** A fitted detector: plain data, a flat record of numbers and Float64Arrays. */
export type MultivariateModel = {
  variableCount: number;
  window: number;
  /** Rows seen in training. */
  rowCount: number;
  center: Float64Array;
  scale: Float64Array;
  weights: Float64Array;
  errorScale: Float64Array;
  /** The raw score above which a row is flagged at the default sensitivity. */
  limit: number;
  /** Mean squared error per fold, on the rows fitted and on the rows held out. */
  trainLosses: Float64Array;
  validationLosses: Float64Array;
};

/** Returns `data` as a model, or throws if it is damaged. */
export function checkModel(data: unknown): MultivariateModel {
  const model = (data ?? {}) as Record<string, unknown>;
  for (const name of ["variableCount", "window", "rowCount", "limit"]) {
    if (!Number.isFinite(model[name])) throw new Error(`The model's ${name} is not a finite number.`);
  }
  for (const name of ["center", "scale", "weights", "errorScale", "trainLosses", "validationLosses"]) {
    const field = model[name];
    if (!(field instanceof Float64Array) || !field.every(Number.isFinite)) {
      throw new Error(`The model's ${name} is not an array of finite numbers.`);
    }
  }
  return model as MultivariateModel;
}
