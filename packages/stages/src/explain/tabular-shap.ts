import { col, type Column, ErrantError, isNumeric, namesOf, param, typeName, typeOf } from "@errant/core";
import type { Field } from "apache-arrow";
import { featureName, type Features } from "./features.ts";
import { KernelSHAP } from "./kernel-shap.ts";

/** Shares out any model's output among the columns that it reads. */
export class TabularSHAP extends KernelSHAP.with({
  inputCols: param.columns("The columns to explain, of any type. The model is given no others."),
}) {
  /** @internal */
  protected get explainedColumns(): string[] {
    return this.getInputCols();
  }

  /** @internal */
  protected featuresOf(given: readonly Field[], typical: readonly Field[]): Features {
    return {
      names: namesOf(given),
      columns: given.map((field, slot) => this.inCommonType(field, typical[slot])),
      modelInput: given.map(({ name }, slot) => col(featureName(slot)).alias(name)),
    };
  }

  /** A short file may happen to hold only whole numbers, so kinds of number may differ. */
  private inCommonType(given: Field, typical: Field): Column {
    const [ours, theirs] = [given, typical].map((field) => typeName(typeOf(field)));
    if (ours === theirs) return col(given.name);
    if (isNumeric(typeOf(given)) && isNumeric(typeOf(typical))) return col(given.name).cast("double");
    const problem = `column "${given.name}" is of type ${ours}, but of type ${theirs} in backgroundData`;
    throw new ErrantError("WRONG_TYPE", `${this.stageName}: ${problem}. Cast one to the other's type.`);
  }
}
