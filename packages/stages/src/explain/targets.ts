// Which of the model's outputs to explain.
import { col, type Column, ErrantError, slotNamesOf, typeOf } from "@errant/core";
import { DataType, type Field } from "apache-arrow";
import { isQuantity, wrongType } from "../columns.ts";

/** The type of a container's items, or undefined if the column is no container. */
function itemOf(field: Field): Field | undefined {
  const type = typeOf(field);
  if (DataType.isMap(type)) return typeOf(type.children[0]).children[1];
  return DataType.isList(type) || DataType.isFixedSizeList(type) ? type.children[0] : undefined;
}

export function checkTarget(target: Field, stage: string): void {
  if (isQuantity(itemOf(target) ?? target)) return;
  throw wrongType(target, "target column", "Set targetCol to a number, or to a vector, list or map of numbers.", stage);
}

export function hasClasses(target: Field): boolean {
  return itemOf(target) !== undefined;
}

export function checkClassesColumn(classes: Field, stage: string): void {
  const item = DataType.isMap(typeOf(classes)) ? undefined : itemOf(classes);
  if (item && isQuantity(item)) return;
  throw wrongType(classes, "targetClassesCol", 'Give each row a list of positions, as in array("label").', stage);
}

export function checkClasses(target: Field, classes: readonly unknown[], stage: string): void {
  const width = slotNamesOf(target)?.length ?? Infinity;
  for (const index of classes) {
    if (typeof index === "number" && Number.isInteger(index) && index >= 0 && index < width) continue;
    const advice = `Give whole numbers from 0${width === Infinity ? "" : ` to ${width - 1}`}.`;
    throw new ErrantError("BAD_VALUE", `${stage}: "${target.name}" has no class ${String(index)}. ${advice}`);
  }
}

/** The classes to explain in every row. A single number counts as class 0, whatever was asked for. */
export function commonClasses(target: Field, asked: readonly number[], stage: string): readonly number[] {
  if (!hasClasses(target)) return [0];
  checkClasses(target, asked, stage);
  const classes = asked.length > 0 ? asked : slotNamesOf(target)?.map((_, index) => index);
  if (classes) return classes;
  const advice = "Choose some with targetClasses or targetClassesCol.";
  throw new ErrantError("INVALID_PARAM", `${stage}: "${target.name}" has no fixed number of classes. ${advice}`);
}

export function targetValue(target: Field, index: number): Column {
  return (hasClasses(target) ? col(target.name).getItem(index) : col(target.name)).cast("double");
}
