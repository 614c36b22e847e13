import * as core from "@errant/core";
import {
  col,
  type Column,
  type DataFrame,
  ErrantError,
  param,
  slotNamesOf,
  Transformer,
  typeName,
  typeOf,
} from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import { isText } from "./columns.ts";
import { requirePath } from "./paths.ts";

const params = {
  inputCols: param.columns("The numeric, boolean and vector columns to join."),
  outputCol: param.column("The vector column to add.").default("features"),
  handleInvalid: param
    .oneOf("What a null or NaN does: fail the action, skip its row, or be kept as NaN.", ["error", "skip", "keep"])
    .default("error"),
};

/** The engine needs about 400 KB on each thread for each column that a query guards, and cannot spill that. */
const MOST_GUARDED_IN_QUERY = 100;

const INVALID_ADVICE =
  'Fill such values in, or set handleInvalid to "skip" to drop their rows or "keep" to pass them on as NaN.';

function holdsMany(input: Field): boolean {
  return DataType.isList(typeOf(input)) || DataType.isFixedSizeList(typeOf(input));
}

function isAccepted(input: Field): boolean {
  const type = typeOf(holdsMany(input) ? typeOf(input).children[0] : input);
  return core.isNumeric(type) || DataType.isBool(type);
}

/** True unless the value is null or NaN, which sorts above infinity. As in Spark, a NaN inside a vector passes. */
function isValid(input: Field): Column {
  return DataType.isFloat(typeOf(input)) ? col(input.name).leq(Infinity) : col(input.name).isNotNull();
}

/** Joins columns into one vector column, whose slots keep the columns' names. */
export class VectorAssembler extends Transformer.with(params) {
  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const inputs = this.getInputCols().map((name) => requirePath(schema, name, this.stageName));
    this.checkTypes(inputs);
    core.appendColumns(schema, { [this.getOutputCol()]: "double" }, this.stageName);
    if (this.getHandleInvalid() === "error" && inputs.length > MOST_GUARDED_IN_QUERY && !inputs.some(holdsMany))
      return this.assembleWide(df, inputs);
    const rows = this.getHandleInvalid() === "skip" ? df.filter(core.and(...inputs.map(isValid))) : df;
    const joined = inputs.some((input) => DataType.isList(typeOf(input)))
      ? core.concat(...inputs.map((input) => this.asList(input)))
      : core.vector(...inputs.flatMap((input) => this.slotsOf(input)));
    return rows.select("*", joined.alias(this.getOutputCol()));
  }

  /** Checks the values in JavaScript. The filter keeps the check from being left out as unused. */
  private assembleWide(df: DataFrame, inputs: readonly Field[]): DataFrame {
    const { stageName } = this;
    const output = this.getOutputCol();
    const reads = inputs.map(({ name }) => col(name).cast("double").alias(name));
    const checked = df.mapBatches({ name: stageName, reads, adds: { [output]: "boolean" }, borrows: true }, (batch) => {
      inputs.forEach(({ name }, index) => {
        if (!core.numbersOf(batch, index).includes(NaN)) return;
        const found = batch.data.children[index].nullCount > 0 ? "a null" : "NaN";
        throw new ErrantError("BAD_VALUE", `${stageName}: column "${name}" holds ${found}. ${INVALID_ADVICE}`);
      });
      return { [output]: new Uint8Array(batch.numRows).fill(1) };
    });
    return checked.filter(col(output)).withColumn(output, core.vector(...reads));
  }

  private checkTypes(inputs: readonly Field[]): void {
    const refused = inputs
      .filter((input) => !isAccepted(input))
      .map((input) => `"${input.name}" is of type ${typeName(typeOf(input))}`);
    if (refused.length > 0) {
      const advice = 'Leave such columns out of inputCols, or convert them, as in col("a").cast("double").';
      const hint = inputs.some(isText) ? " A column with no values is read as text." : "";
      throw new ErrantError(
        "WRONG_TYPE",
        `${this.stageName} takes numbers, booleans and vectors, but ${refused.join(", ")}. ${advice}${hint}`,
      );
    }
  }

  private guarded(input: Field, value: Column): Column {
    if (this.getHandleInvalid() !== "error") return value;
    const found = core.when(col(input.name).isNull(), "a null").otherwise("NaN");
    const failure = core.fail(
      "BAD_VALUE",
      `${this.stageName}: column "${input.name}" holds `,
      found,
      `. ${INVALID_ADVICE}`,
    );
    return core.when(isValid(input), value).otherwise(failure);
  }

  private slotsOf(input: Field): Column[] {
    const column = col(input.name);
    const values = slotNamesOf(input)?.map((slot, index): [string, Column] => [
      `${input.name}_${slot}`,
      column.getItem(index),
    ]);
    return (values ?? [[input.name, column]]).map(([name, value]) => {
      const canBeNull = values !== undefined || this.getHandleInvalid() === "keep";
      const number = canBeNull ? core.coalesce(value.cast("double"), core.lit(NaN)) : value.cast("double");
      return this.guarded(input, number).alias(name);
    });
  }

  /** A list has no fixed width, and so neither has what it is joined to. */
  private asList(input: Field): Column {
    if (!DataType.isList(typeOf(input))) return core.vector(...this.slotsOf(input));
    const list = col(input.name).cast("array<double>");
    if (this.getHandleInvalid() !== "keep") return this.guarded(input, list);
    // Only a null fails, since a pipeline is checked before a OneHotEncoder in it has learned its width.
    const problem = `handleInvalid "keep" needs the width of "${input.name}", which holds a null`;
    const advice = `Give it one, as in col("${input.name}").cast("vector(3)").`;
    const failure = core.fail("WRONG_TYPE", `${this.stageName}: ${problem}. ${advice}`);
    return core.when(isValid(input), list).otherwise(failure);
  }
}
