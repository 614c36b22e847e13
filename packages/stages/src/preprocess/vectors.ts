// Vector columns as rows of doubles, for the stages that learn from them and compute them.
import * as core from "@errant/core";
import { col, type Column, type DataFrame, ErrantError, type Stage, typeOf } from "@errant/core";
import { type Data, DataType, Field, type FixedSizeList, Float64, makeData, type Schema } from "apache-arrow";
import { holdsNumbers, wrongType } from "../columns.ts";
import { outputColOf } from "./column-params.ts";

/** A stage's inputCol: a vector, or a list of numbers. */
export function vectorInputOf(stage: Stage, schema: Schema): Field {
  const input = core.requireColumn(schema, stage.get("inputCol") as string, stage.stageName);
  if (holdsNumbers(input)) return input;
  const advice = "Put a VectorAssembler before this stage, and set inputCol to the assembler's outputCol.";
  throw wrongType(input, "input column", advice, stage.stageName);
}

/** A vector, or without names a list of no fixed width. */
export function vectorOrList(name: string, slotNames: readonly string[] | undefined): Field {
  return slotNames ? core.vectorField(name, slotNames) : new Field(name, core.listOf(new Float64()), true);
}

/** The outputCol of a stage that keeps its input's slots. */
export function outputLike(stage: Stage, input: Field): Field {
  return vectorOrList(outputColOf(stage), core.slotNamesOf(input));
}

/** Rows that lie one after another in `values`, as a column of vectors or lists. */
export function vectorData(output: Field, values: Float64Array, length: number, nullBitmap?: Uint8Array): Data {
  const child = makeData({ type: new Float64(), data: values });
  const type = typeOf(output);
  if (!DataType.isList(type)) return makeData({ type: type as FixedSizeList, length, child, nullBitmap });
  const valueOffsets = Int32Array.from({ length: length + 1 }, (_, row) => row * (values.length / length));
  return makeData({ type, length, child, valueOffsets, nullBitmap });
}

export function asList(input: Field): Column {
  return col(input.name).cast("array<double>");
}

function wrongWidth(stage: Stage, input: Field, found: number, width: number): ErrantError {
  const problem = `column "${input.name}" has a row of ${found} values, where ${width} are needed`;
  return new ErrantError("BAD_VALUE", `${stage.stageName}: ${problem}. Give every row the features it is fitted on.`);
}

/** The values of lists that all have `width` items, row after row. */
export function valuesIn(lists: Data, width: number, stage: Stage, input: Field): Float64Array {
  const offsets = lists.valueOffsets as Int32Array;
  const items = lists.children[0].slice(offsets[0], offsets[lists.length] - offsets[0]);
  if (lists.nullCount > 0 || items.nullCount > 0) {
    const advice = 'Fill it in, filter such rows out, or assemble the vector with handleInvalid "skip" or "keep".';
    throw new ErrantError("BAD_VALUE", `${stage.stageName}: column "${input.name}" holds a null. ${advice}`);
  }
  for (let row = 0; row < lists.length; row++) {
    const found = offsets[row + 1] - offsets[row];
    if (found !== width) throw wrongWidth(stage, input, found, width);
  }
  return (items.values as Float64Array).subarray(0, items.length);
}

export function describeSlot(input: Field, slot: number): string {
  return `slot "${core.slotNamesOf(input)?.[slot] ?? slot}" of "${input.name}"`;
}

export interface VectorMapping {
  readonly input: Field;
  /** The width that the model was fitted on. */
  readonly width: number;
  readonly output: Field;
  /** Gives the output's rows for the input's, both lying one after another. */
  readonly compute: (values: Float64Array) => Float64Array;
}

export function mapVectors(stage: Stage, df: DataFrame, schema: Schema, mapping: VectorMapping): DataFrame {
  const { input, width, output, compute } = mapping;
  const declared = core.slotNamesOf(input)?.length ?? width;
  if (declared !== width)
    throw wrongType(input, "input column", `The model was fitted on ${width} values a row.`, stage.stageName);
  core.appendColumns(schema, [output], stage.stageName);
  return df.mapBatches({ name: stage.stageName, reads: [asList(input)], adds: [output], borrows: true }, (batch) => ({
    [output.name]: vectorData(output, compute(valuesIn(batch.data.children[0], width, stage, input)), batch.numRows),
  }));
}
