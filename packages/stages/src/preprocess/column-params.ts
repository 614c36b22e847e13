// Spark's ways of naming a stage's input and output columns.
import { ErrantError, param, type Stage } from "@errant/core";

const outputColParam = param.column("The column to add. If not set, it is <uid>__output.").optional();

export const vectorParams = {
  inputCol: param.column("The vector column to read."),
  outputCol: outputColParam,
};

export const pairParams = {
  inputCol: param.column("The column to read, if there is one.").optional(),
  outputCol: outputColParam,
  inputCols: param.columns("The columns to read, if there are several.").optional(),
  outputCols: param.columns("The columns to add, one for each of inputCols.").optional(),
};

export const relativeErrorParam = param
  .number("Accepted for Spark's sake. Quantiles are always exact.", { min: 0, max: 1 })
  .default(0.001);

export interface ColumnPair {
  readonly input: string;
  readonly output: string;
}

export function invalidParam(stage: Stage, problem: string): ErrantError {
  return new ErrantError("INVALID_PARAM", `${stage.stageName}: ${problem}`);
}

export function outputColOf(stage: Stage): string {
  return (stage.get("outputCol") as string | undefined) ?? `${stage.uid}__output`;
}

export function inputColsOf(stage: Stage): string[] {
  if (stage.isSet("inputCol") === stage.isSet("inputCols"))
    throw invalidParam(stage, `set either inputCol or inputCols${stage.isSet("inputCol") ? ", not both" : ""}.`);
  return [stage.get("inputCol") ?? stage.get("inputCols")].flat() as string[];
}

/** The columns of a stage that has `pairParams`, in either form. */
export function pairsOf(stage: Stage): ColumnPair[] {
  const inputs = inputColsOf(stage);
  const isSingle = stage.isSet("inputCol");
  if (stage.isSet(isSingle ? "outputCols" : "outputCol"))
    throw invalidParam(stage, "inputCol goes with outputCol, and inputCols with outputCols. Use one of the two forms.");
  const outputs = isSingle ? [outputColOf(stage)] : ((stage.get("outputCols") as string[] | undefined) ?? []);
  if (outputs.length !== inputs.length)
    throw invalidParam(
      stage,
      `outputCols needs a name for each of inputCols, but has ${outputs.length} for ${inputs.length}.`,
    );
  return inputs.map((input, index) => ({ input, output: outputs[index] }));
}
