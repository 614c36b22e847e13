// SynapseML's stages for choosing and naming columns.
import { type DataFrame, param, requireColumn, Transformer } from "@errant/core";
import type { Schema } from "apache-arrow";

/** Keeps some columns, in the order given. */
export class SelectColumns extends Transformer.with({ cols: param.columns("The columns to keep.") }) {
  protected apply(df: DataFrame, schema: Schema): DataFrame {
    return df.select(this.getCols().map((name) => requireColumn(schema, name, this.stageName).name));
  }
}

/** Drops some columns, and ignores names that are not there. */
export class DropColumns extends Transformer.with({ cols: param.columns("The columns to drop.", { min: 0 }) }) {
  protected apply(df: DataFrame): DataFrame {
    return df.drop(this.getCols());
  }
}

/** Renames a column in its place, and does nothing if it is not there. */
export class RenameColumn extends Transformer.with({
  inputCol: param.column("The column to rename."),
  outputCol: param.column("Its new name."),
}) {
  protected apply(df: DataFrame): DataFrame {
    return df.withColumnRenamed(this.getInputCol(), this.getOutputCol());
  }
}
