import * as core from "@errant/core";
import { col, type DataFrame, param, type StageState, Transformer } from "@errant/core";
import type { RecordBatch, Schema } from "apache-arrow";
import { requirePath } from "../../detector-columns.ts";
import { inputColsOf, outputColOf, pairParams } from "../column-params.ts";
import { checkRegistered, checkSavable, functionFor, functionParam } from "./named-functions.ts";

type RowFunction = (...values: never[]) => unknown;

function isTypeName(value: unknown): value is string {
  try {
    return typeof value === "string" && Boolean(core.structOf({ value }));
  } catch {
    return false;
  }
}

function argumentsIn(batch: RecordBatch): never[][] {
  const columns = batch.schema.fields.map((_, index) => core.columnValues(batch, index) as never[]);
  return columns[0].map((_, row) => columns.map((values) => values[row]));
}

/** A batch function that gives `udf`'s results as the column `name`. An async `udf` is awaited row by row. */
function overRows(udf: RowFunction, name: string): core.Compute<[RecordBatch]> {
  if (udf.constructor.name !== "AsyncFunction")
    return (batch) => ({ [name]: argumentsIn(batch).map((values) => udf(...values)) });
  return async (batch) => {
    const results: unknown[] = [];
    for (const values of argumentsIn(batch)) results.push(await udf(...values));
    return { [name]: results };
  };
}

/** Computes a column by calling a function on each row's values. */
export class UDFTransformer extends Transformer.with({
  udf: functionParam<RowFunction>("Takes a value of each input column, null included, and gives the output's."),
  inputCol: pairParams.inputCol,
  inputCols: pairParams.inputCols,
  outputCol: pairParams.outputCol,
  returnType: param
    .custom<string>("The type of the function's results.", {
      expects: 'the name of a type, such as "double", "string" or "array<double>"',
      check: (value) => (isTypeName(value) ? value : undefined),
    })
    .default("double"),
}) {
  /** SynapseML's spelling of `setUdf`. */
  setUDF(udf: RowFunction | string): this {
    return this.setUdf(udf);
  }

  getUDF(): RowFunction | string {
    return this.getUdf();
  }

  override saveState(): StageState {
    checkSavable(this, "udf");
    return {};
  }

  override restoreState(): void {
    checkRegistered(this, "udf");
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const [name, output] = [this.stageName, outputColOf(this)];
    const reads = inputColsOf(this).map((input) => col(requirePath(schema, input, name).name));
    // As in SynapseML, the output replaces a column of its name, so until then it needs another.
    const replaces = schema.fields.some((field) => field.name === output);
    const added = replaces ? `${output} (${this.uid})` : output;
    const compute = overRows(functionFor(this, this.getUdf()), added);
    const result = df.mapBatches({ name, reads, adds: { [added]: this.getReturnType() } }, compute);
    return replaces ? result.withColumn(output, col(added)).drop(added) : result;
  }
}
