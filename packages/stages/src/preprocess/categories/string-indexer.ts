import * as core from "@errant/core";
import { type ActionOptions, col, type DataFrame, ErrantError, Estimator, Model, param } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { isQuantity, isText, wrongType } from "../../columns.ts";
import { invalidParam, pairParams, pairsOf } from "../column-params.ts";
import { badState, fittedPairsOf, withState } from "../learned.ts";
import { asTexts, indexField, labelsIn, otherSpelling } from "./labels.ts";

/** For all columns together. More labels than this come from identifiers or measurements. */
const MOST_LABELS = 250_000;

const params = {
  ...pairParams,
  stringOrderType: param
    .oneOf("Which label gets index 0.", ["frequencyDesc", "frequencyAsc", "alphabetDesc", "alphabetAsc"])
    .default("frequencyDesc"),
  handleInvalid: param
    .oneOf("What a null or an unseen label does: fail, skip its row, or get the next index.", ["error", "skip", "keep"])
    .default("error"),
};

function labelField(schema: Schema, name: string, stage: string): Field {
  const field = core.requireColumn(schema, name, stage);
  if (isText(field) || isQuantity(field)) return field;
  throw wrongType(field, "input column", "Choose a column of text, numbers or booleans, or cast it to string.", stage);
}

/** As in Spark, text is compared by its UTF-8 bytes, and labels of equal frequency go in rising order. */
function inOrder(
  counts: ReadonlyMap<string, number>,
  order: ReturnType<StringIndexer["getStringOrderType"]>,
): string[] {
  const entries = [...counts].map(([label, count]) => ({ label, count, bytes: Buffer.from(label) }));
  entries.sort((a, b) => Buffer.compare(a.bytes, b.bytes));
  if (order === "alphabetDesc") entries.reverse();
  if (order === "frequencyAsc") entries.sort((a, b) => a.count - b.count);
  if (order === "frequencyDesc") entries.sort((a, b) => b.count - a.count);
  return entries.map(({ label }) => label);
}

function areLabels(value: unknown): value is string[] {
  if (!Array.isArray(value)) return false;
  return Array.from(value).every((label) => typeof label === "string") && new Set(value).size === value.length;
}

export class StringIndexerModel extends Model.with(params) {
  /** Each input column's labels, by index. */
  labelsArray: readonly (readonly string[])[] = [];

  /** The labels of a model of one column. */
  get labels(): readonly string[] {
    if (this.labelsArray.length > 1) throw invalidParam(this, "it has several columns, so read labelsArray.");
    return this.labelsArray[0] ?? [];
  }

  saveState(): core.StageState {
    return { values: { labelsArray: this.labelsArray } };
  }

  restoreState({ values }: Required<core.StageState>): void {
    const given = values.labelsArray ?? (values.labels && [values.labels]);
    if (!Array.isArray(given) || given.length === 0 || !given.every(areLabels))
      throw badState(this, "labelsArray", "a list of different texts for each column", given);
    this.labelsArray = given.map((labels) => [...labels]);
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const [name, mode] = [this.stageName, this.getHandleInvalid()];
    const names = schema.fields.map((field) => field.name);
    // As in Spark, an absent column is passed over: data to be scored often lacks the label that training had.
    const present = fittedPairsOf(this, this.labelsArray.length)
      .map((pair, index) => ({ ...pair, labels: this.labelsArray[index] }))
      .filter(({ input }) => core.matchName(input, names) !== undefined);
    if (present.length === 0) return df;
    const inputs = present.map(({ input }) => labelField(schema, input, name));
    const adds = present.map(({ output, labels }) =>
      indexField(output, mode === "keep" ? [...labels, "__unknown"] : labels),
    );
    core.appendColumns(schema, adds, name);
    const lookups = present.map(({ labels }, index) => this.lookupIn(labels, inputs[index]));
    const indexed = df.mapBatches({ name, reads: asTexts(inputs), adds }, (batch) =>
      Object.fromEntries(
        adds.map((added, index) => [added.name, new Float64Array(labelsIn(batch, inputs, index).map(lookups[index]))]),
      ),
    );
    return mode === "skip" ? indexed.filter(core.and(...adds.map((added) => col(added.name).geq(0)))) : indexed;
  }

  /** Gives a label's index, or -1 for a row to skip. */
  private lookupIn(labels: readonly string[], input: Field): (label: string | null) => number {
    const exact = labels.map((label, index) => [label, index] as const);
    // One file's whole numbers are another's doubles, so in a column of numbers 1 and 1.0 are one label.
    const respelt = core.isNumeric(core.typeOf(input))
      ? exact.map(([label, index]) => [otherSpelling(label), index] as const)
      : [];
    const indices = new Map<string | null, number>([...respelt, ...exact]);
    const fallback = { keep: labels.length, skip: -1, error: undefined }[this.getHandleInvalid()];
    return (label) => indices.get(label) ?? fallback ?? this.refuse(label, input.name);
  }

  private refuse(label: string | null, column: string): never {
    const found = label === null ? "a null or NaN" : `${core.describeValue(label)}, which was not seen in fitting`;
    const advice = 'Set handleInvalid to "keep" to give such values an index, or to "skip" to drop their rows.';
    throw new ErrantError("BAD_VALUE", `${this.stageName}: column "${column}" holds ${found}. ${advice}`);
  }
}

/** Turns each category of a column into an index from 0. */
export class StringIndexer extends Estimator.with(params) {
  transformSchema(schema: Schema): Schema {
    this.inputsIn(schema);
    const added = Object.fromEntries(pairsOf(this).map(({ output }) => [output, "double"]));
    return core.appendColumns(schema, added, this.stageName);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<StringIndexerModel> {
    const inputs = this.inputsIn(await df.schema({ signal: options.signal }));
    const tallies = inputs.map(() => new Map<string, number>());
    for await (const batch of df.select(asTexts(inputs)).batches(core.asStep(options, `Fitting ${this.stageName}`))) {
      for (const [index, counts] of tallies.entries()) {
        for (const label of labelsIn(batch, inputs, index)) {
          if (label !== null) counts.set(label, (counts.get(label) ?? 0) + 1);
        }
      }
      this.checkLimit(inputs, tallies);
    }
    const labelsArray = tallies.map((counts) => inOrder(counts, this.getStringOrderType()));
    return withState(new StringIndexerModel(), { labelsArray });
  }

  private inputsIn(schema: Schema): Field[] {
    return pairsOf(this).map(({ input }) => labelField(schema, input, this.stageName));
  }

  private checkLimit(inputs: readonly Field[], tallies: readonly Map<string, number>[]): void {
    const sizes = tallies.map((counts) => counts.size);
    if (sizes.reduce((sum, size) => sum + size) <= MOST_LABELS) return;
    const worst = inputs[sizes.indexOf(Math.max(...sizes))].name;
    const problem = `there are more than ${MOST_LABELS} different labels, the most of them in column "${worst}"`;
    throw new ErrantError("LIMIT_EXCEEDED", `${this.stageName}: ${problem}. Leave it out, or group its values first.`);
  }
}
