import * as core from "@errant/core";
import { col, type DataFrame, ErrantError, namesOf, param, type StageState, Transformer } from "@errant/core";
import type { RecordBatch, Schema } from "apache-arrow";
import { requirePath } from "../../paths.ts";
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

function failedOn(stage: UDFTransformer, values: readonly unknown[], cause: unknown): ErrantError {
  if (cause instanceof ErrantError) return cause;
  const given = inputColsOf(stage).map((input, index) => `"${input}" is ${core.describeValue(values[index])}`);
  const problem = `udf failed where ${given.join(" and ")}: ${core.messageOf(cause)}`;
  return new ErrantError("FUNCTION_FAILED", `${stage.stageName}: ${problem}`, { cause });
}

/** Names the two usual slips. The engine checks the rest. */
function resultChecker(stage: UDFTransformer): (result: unknown) => unknown {
  const wantsNumber = stage.getReturnType() === "double";
  return (result) => {
    if (result instanceof Promise) {
      result.catch(() => undefined);
      const problem = "udf returned a promise. Declare it with the word async.";
      throw new ErrantError("FUNCTION_FAILED", `${stage.stageName}: ${problem}`);
    }
    if (!wantsNumber || ["number", "bigint"].includes(typeof (result ?? 0))) return result;
    const problem = `udf returned ${core.describeValue(result)} for "${outputColOf(stage)}", but returnType is double`;
    throw new ErrantError("BAD_VALUE", `${stage.stageName}: ${problem}. Return a number, or set returnType.`);
  };
}

/** A batch function that gives the udf's results as the column `name`. An async udf is awaited row by row. */
function overRows(stage: UDFTransformer, name: string): core.Compute<[RecordBatch]> {
  const [udf, checked] = [functionFor(stage, stage.getUdf()), resultChecker(stage)];
  const call = (values: never[]): unknown => {
    try {
      return udf(...values);
    } catch (cause) {
      throw failedOn(stage, values, cause);
    }
  };
  if (udf.constructor.name !== "AsyncFunction")
    return (batch) => ({ [name]: argumentsIn(batch).map((values) => checked(call(values))) });
  return async (batch) => {
    const results: unknown[] = [];
    for (const values of argumentsIn(batch)) {
      const result = await (udf(...values) as Promise<unknown>).catch((cause: unknown) => {
        throw failedOn(stage, values, cause);
      });
      results.push(checked(result));
    }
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
    const replaces = core.matchName(output, namesOf(schema.fields)) !== undefined;
    const added = replaces ? `${output} (${this.uid})` : output;
    const compute = overRows(this, added);
    const result = df.mapBatches({ name, reads, adds: { [added]: this.getReturnType() } }, compute);
    return replaces ? result.withColumn(output, col(added)).drop(added) : result;
  }
}
