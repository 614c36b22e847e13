import * as core from "@errant/core";
import { col, ErrantError, param, slotNamesOf } from "@errant/core";
import type { Field } from "apache-arrow";
import { holdsNumbers, wrongType } from "../columns.ts";
import { featureName, type Features } from "./features.ts";
import { KernelSHAP } from "./kernel-shap.ts";

/** Shares out any model's output among the slots of the vector that it reads. */
export class VectorSHAP extends KernelSHAP.with({
  inputCol: param.column("The vector to explain. The model is given no other column.").default("features"),
}) {
  /** @internal */
  protected get explainedColumns(): string[] {
    return [this.getInputCol()];
  }

  /** @internal */
  protected async featuresOf([given]: readonly Field[], [typical]: readonly Field[]): Promise<Features> {
    for (const field of [given, typical]) this.checkType(field);
    const names = this.commonSlots(given, typical) ?? (await this.firstRowSlots(typical));
    const vector = col(given.name);
    const size = core.size(vector);
    const failure = core.fail(
      "BAD_VALUE",
      `${this.stageName}: a row of column "${given.name}" has `,
      size,
      ` values. Give every row ${names.length}, in backgroundData too.`,
    );
    const columns = names.map((_, slot) => vector.getItem(slot).cast("double"));
    const slots = names.map((name, slot) => col(featureName(slot)).alias(name));
    return {
      names,
      columns,
      modelInput: [core.vector(...slots).alias(given.name)],
      isPresent: core.when(size.neq(names.length), failure).otherwise(vector.isNotNull()),
    };
  }

  private checkType(field: Field): void {
    if (holdsNumbers(field)) return;
    throw wrongType(field, "input column", "Set inputCol to a vector, or use TabularSHAP.", this.stageName);
  }

  private commonSlots(given: Field, typical: Field): string[] | undefined {
    const [ours, theirs] = [slotNamesOf(given), slotNamesOf(typical)];
    if (!ours || !theirs) return ours ?? theirs;
    const isShuffled = ours.some((name, slot) => name !== theirs[slot] && theirs.includes(name));
    if (ours.length === theirs.length && !isShuffled) return ours;
    const [here, there] = [ours, theirs].map(core.describeValue);
    const problem = `column "${given.name}" has the slots ${here}, but ${there} in backgroundData`;
    throw new ErrantError("WRONG_TYPE", `${this.stageName}: ${problem}. Assemble both alike.`);
  }

  /** A vector that was read from a file may be a plain list, whose type does not tell its width. */
  private async firstRowSlots({ name }: Field): Promise<string[]> {
    const size = core.size(col(name));
    const [first] = await this.getBackgroundData().filter(size.gt(0)).select(size.alias("size")).limit(1).collect();
    if (first) return Array.from({ length: first.size as number }, (_, slot) => String(slot));
    const problem = `backgroundData has no row with values in "${name}"`;
    throw new ErrantError("NOT_ENOUGH_DATA", `${this.stageName}: ${problem}. Give it typical rows.`);
  }
}
