import * as core from "@errant/core";
import { type ActionOptions, type DataFrame, ErrantError, Estimator, namesOf } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { pairsOf } from "../column-params.ts";
import { nothingToFit, withState } from "../learned.ts";
import { vectorOrList } from "../vectors.ts";
import { labelsOf } from "./labels.ts";
import { checkCategoryCount, indexInput, OneHotEncoderModel, oneHotParams } from "./one-hot-model.ts";

/** Turns category indices into vectors that hold a 1 in their category's slot. */
export class OneHotEncoder extends Estimator.with(oneHotParams) {
  /** @internal */
  protected override readonly learnsSchema = true;

  /**
   * The widths depend on the data. They are read from `like` if it has the indices. If an earlier stage is yet to
   * make those, the outputs are declared as lists of no fixed width.
   */
  async transformSchema(schema: Schema, like?: DataFrame): Promise<Schema> {
    const inputs = this.inputsIn(schema);
    const lists = pairsOf(this).map(({ output }) => vectorOrList(output, undefined));
    const open = core.appendColumns(schema, lists, this.stageName);
    if (!like) return open;
    const available = await like.columns();
    if (!inputs.every(({ name }) => available.includes(name))) return open;
    // Earlier stages may yet mend what is wrong with these rows. If they do not, fitting says so.
    return this.train(like, {})
      .then((model) => model.transformSchema(schema, like))
      .catch(() => open);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<OneHotEncoderModel> {
    const inputs = this.inputsIn(await df.schema({ signal: options.signal }));
    const known = inputs.map((input) => labelsOf(input)?.length);
    const unlabelled = inputs.filter((_, index) => known[index] === undefined);
    const counted = unlabelled.length > 0 ? await this.countCategories(df, unlabelled, options) : [];
    const categorySizes = inputs.map((input, index) => known[index] ?? counted[unlabelled.indexOf(input)]);
    if (categorySizes.includes(0))
      throw nothingToFit(this, `no categories in "${inputs[categorySizes.indexOf(0)].name}"`);
    checkCategoryCount(this, inputs, categorySizes);
    const model = withState(new OneHotEncoderModel(Object.fromEntries(this.paramValues)), { categorySizes });
    model.uid = this.uid;
    return model;
  }

  private inputsIn(schema: Schema): Field[] {
    return pairsOf(this).map(({ input }) => indexInput(schema, input, this.stageName));
  }

  /** One more than each column's highest index. */
  private async countCategories(df: DataFrame, inputs: readonly Field[], options: ActionOptions): Promise<number[]> {
    const sizes = inputs.map(() => 0);
    const indices = df.select(namesOf(inputs).map((name, index) => core.col(name).alias(`index${index}`)));
    for await (const batch of indices.batches(core.asStep(options, `Fitting ${this.stageName}`))) {
      for (const [column, input] of inputs.entries()) {
        for (const index of core.numbersOf(batch, column)) {
          if (!Number.isInteger(index) || index < 0) this.refuse(input, index);
          if (index >= sizes[column]) sizes[column] = index + 1;
        }
      }
      checkCategoryCount(this, inputs, sizes);
    }
    return sizes;
  }

  private refuse(input: Field, index: number): never {
    const problem = `column "${input.name}" holds ${Number.isNaN(index) ? "a null or NaN" : index}`;
    const advice = "Fitting needs whole numbers from 0, such as a StringIndexer gives.";
    throw new ErrantError("BAD_VALUE", `${this.stageName}: ${problem}. ${advice}`);
  }
}
