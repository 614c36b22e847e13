// How a vector column reaches the forest: slot by slot, so that an assembled vector is never built.
import * as core from "@errant/core";
import { col, type Column, ErrantError, typeName, typeOf } from "@errant/core";
import { DataType, type Field, type RecordBatch, type Schema } from "apache-arrow";

export function requireFeatures(schema: Schema, name: string, subject: string): Field {
  const features = core.requireColumn(schema, name, subject);
  const type = typeOf(features);
  if ((DataType.isFixedSizeList(type) || DataType.isList(type)) && core.isNumeric(typeOf(type.children[0])))
    return features;
  const advice = "Put a VectorAssembler before it, and set featuresCol to the assembler's outputCol.";
  throw new ErrantError(
    "WRONG_TYPE",
    `${subject}: column "${name}" is of type ${typeName(type)}, not a vector. ${advice}`,
  );
}

/** The first `count` slots as doubles. A plain list must have `width` items in every row, if that is known. */
export function slotColumns(features: Field, count: number, width: number | undefined, subject: string): Column[] {
  const column = col(features.name);
  const slots = Array.from({ length: count }, (_, slot) => column.getItem(slot).cast("double"));
  if (DataType.isList(typeOf(features))) {
    const size = core.size(column);
    const problem = ` values, where the forest needs ${width ?? count}. Give every row the features that it was fitted on.`;
    const failure = core.fail("BAD_VALUE", `${subject}: a row of column "${features.name}" has `, size, problem);
    slots[0] = core.when(width === undefined ? size.lt(count) : size.notEqual(width), failure).otherwise(slots[0]);
  }
  return slots.map((slot, index) => slot.alias(`${features.name}[${index}]`));
}

/** What to call the first `count` slots: by the vector's names, or else by those at fit, or else by position. */
export function variableNames(
  given: readonly string[] | undefined,
  atFit: readonly string[] | undefined,
  count: number,
): string[] {
  const names = given?.some((name, slot) => name !== String(slot)) ? given : atFit;
  return Array.from({ length: count }, (_, slot) => names?.[slot] ?? String(slot));
}

export function featureArrays(batch: RecordBatch, subject: string): Float64Array[] {
  return batch.schema.fields.map(({ name }, index) => {
    if (batch.data.children[index].nullCount === 0) return core.numbersOf(batch, index);
    const advice = 'Fill it in, filter such rows out, or assemble the vector with handleInvalid "skip" or "keep".';
    throw new ErrantError("BAD_VALUE", `${subject}: the feature ${name} holds a null. ${advice}`);
  });
}
