import * as core from "@errant/core";
import { col, type DataFrame, ErrantError, Model, param, type Stage, type StageState } from "@errant/core";
import { type Data, type Field, type RecordBatch, type Schema } from "apache-arrow";
import { wrongType } from "../../columns.ts";
import { pairParams } from "../column-params.ts";
import { badState, fittedPairsOf, learnedNumbers } from "../learned.ts";
import { vectorData } from "../vectors.ts";
import { labelsOf } from "./labels.ts";

/** For all columns together. Vectors are dense, so each category costs 8 bytes a row. */
const MOST_CATEGORIES = 5000;

export const oneHotParams = {
  ...pairParams,
  dropLast: param.boolean("Whether the last category has no slot, and so becomes all zeros.").default(true),
  handleInvalid: param
    .oneOf("What an index out of range does: fail the action, or count as one more category.", ["error", "keep"])
    .default("error"),
};

export function indexInput(schema: Schema, name: string, stage: string): Field {
  const field = core.requireColumn(schema, name, stage);
  if (core.isNumeric(core.typeOf(field))) return field;
  throw wrongType(field, "input column", "Turn it into indices with a StringIndexer first.", stage);
}

export function checkCategoryCount(stage: Stage, inputs: readonly Field[], sizes: readonly number[]): void {
  const total = sizes.reduce((sum, size) => sum + size);
  if (total <= MOST_CATEGORIES) return;
  const most = Math.max(...sizes);
  const problem = `there are ${total} categories, ${most} of them in column "${inputs[sizes.indexOf(most)].name}"`;
  const advice = `The limit is ${MOST_CATEGORIES}: leave that column out, or group its values first.`;
  throw new ErrantError("LIMIT_EXCEEDED", `${stage.stageName}: ${problem}. ${advice}`);
}

export class OneHotEncoderModel extends Model.with(oneHotParams) {
  /** How many categories each input column has, before `dropLast` and `handleInvalid` count. */
  categorySizes: readonly number[] = [];

  saveState(): StageState {
    return { values: { categorySizes: this.categorySizes } };
  }

  restoreState({ values }: Required<StageState>): void {
    const sizes = learnedNumbers(this, "categorySizes", values.categorySizes);
    if (!sizes.every((size) => Number.isSafeInteger(size) && size > 0))
      throw badState(this, "categorySizes", "a list of whole numbers from 1", sizes);
    this.categorySizes = sizes;
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const name = this.stageName;
    const pairs = fittedPairsOf(this, this.categorySizes.length);
    const inputs = pairs.map(({ input }) => indexInput(schema, input, name));
    checkCategoryCount(this, inputs, this.categorySizes);
    const slots = inputs.map((input, index) => this.slotNames(input, this.categorySizes[index]));
    const adds = pairs.map(({ output }, index) => core.vectorField(output, slots[index]));
    core.appendColumns(schema, adds, name);
    return df.mapBatches({ name, reads: inputs.map((input) => col(input.name)), adds }, (batch) =>
      Object.fromEntries(
        adds.map((added, index) => [added.name, this.encode(batch, index, added, slots[index].length)]),
      ),
    );
  }

  private slotNames(input: Field, size: number): string[] {
    const labels = labelsOf(input);
    const names = Array.from({ length: size }, (_, index) => labels?.[index] ?? String(index));
    if (this.getHandleInvalid() === "keep") names.push("invalidValues");
    if (this.getDropLast()) names.pop();
    if (names.length > 0) return names;
    const problem = `column "${input.name}" has one category, which dropLast drops`;
    throw new ErrantError("NOT_ENOUGH_DATA", `${this.stageName}: ${problem}. Leave it out, or set dropLast to false.`);
  }

  /** As in Spark, a null gives a null, and a fraction is cut off. */
  private encode(batch: RecordBatch, column: number, output: Field, width: number): Data {
    const [indices, given] = [core.numbersOf(batch, column), batch.data.children[column]];
    const size = this.categorySizes[column];
    const values = new Float64Array(indices.length * width);
    const validity = new Uint8Array(Math.ceil(indices.length / 8));
    for (let row = 0; row < indices.length; row++) {
      if (!given.getValid(row)) continue;
      validity[row >> 3] |= 1 << (row & 7);
      const isKnown = indices[row] >= 0 && indices[row] < size;
      if (!isKnown && this.getHandleInvalid() === "error") {
        const problem = `column "${batch.schema.fields[column].name}" holds ${indices[row]}, not an index from 0 to ${size - 1}`;
        throw new ErrantError(
          "BAD_VALUE",
          `${this.stageName}: ${problem}. Correct it, or set handleInvalid to "keep".`,
        );
      }
      const slot = isKnown ? Math.floor(indices[row]) : size;
      if (slot < width) values[row * width + slot] = 1;
    }
    return vectorData(output, values, indices.length, validity);
  }
}
