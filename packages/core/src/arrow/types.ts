import * as arrow from "apache-arrow";
import { DataType, Field } from "apache-arrow";
import { describeValue, ErrantError } from "../errors.ts";

/** A column type: one of Spark's names, such as "double" or "array<string>", or an Arrow type. */
export type TypeSpec = string | DataType;

/** Columns by name and type, or as Arrow fields. */
export type FieldsSpec = Readonly<Record<string, TypeSpec>> | readonly Field[];

export const BOOLEAN = new arrow.Bool();
export const INT = new arrow.Int32();
export const LONG = new arrow.Int64();
export const DOUBLE = new arrow.Float64();
export const STRING = new arrow.Utf8();
export const DATE = new arrow.DateDay();
export const TIMESTAMP = new arrow.TimestampMicrosecond("UTC");
export const TIMESTAMP_NTZ = new arrow.TimestampMicrosecond();

/** Field metadata that holds a vector's slot names, as a JSON array. */
const SLOT_NAMES = "errant.slots";
/** Field metadata on a double column whose source wrote whole numbers. */
export const WHOLE = "errant.whole";

const BY_NAME = new Map<string, DataType>([
  ["boolean", BOOLEAN],
  ["byte", new arrow.Int8()],
  ["tinyint", new arrow.Int8()],
  ["short", new arrow.Int16()],
  ["smallint", new arrow.Int16()],
  ["int", INT],
  ["integer", INT],
  ["long", LONG],
  ["bigint", LONG],
  ["float", new arrow.Float32()],
  ["double", DOUBLE],
  ["decimal", new arrow.Decimal(0, 10)],
  ["string", STRING],
  ["binary", new arrow.Binary()],
  ["date", DATE],
  ["time", new arrow.TimeMicrosecond()],
  ["timestamp", TIMESTAMP],
  ["timestamp_ntz", TIMESTAMP_NTZ],
]);

export function field(name: string, type: DataType, metadata?: Map<string, string>): Field {
  return new Field(name, type, true, metadata);
}

export function listOf(item: DataType): arrow.List {
  return new arrow.List(field("item", item));
}

export function vectorOf(width: number): arrow.FixedSizeList {
  return new arrow.FixedSizeList(width, field("item", DOUBLE));
}

export function structOf(fields: FieldsSpec): arrow.Struct {
  return new arrow.Struct(toFields(fields));
}

export function mapOf(key: DataType, value: DataType): arrow.Map_ {
  const parts = [new Field("key", key), new Field("value", value, true)];
  const entry = new arrow.Struct<{ key: DataType; value: DataType }>(parts);
  return new arrow.Map_(new Field("entries", entry));
}

export function toType(spec: TypeSpec): DataType {
  if (typeof spec === "object" && spec !== null && "typeId" in spec) return spec;
  const name = String(spec).toLowerCase().replaceAll(" ", "");
  const [, precision, scale = "0"] = /^decimal\((\d+)(?:,(\d+))?\)$/.exec(name) ?? [];
  if (+precision >= 1 && +precision <= 38 && +scale <= +precision) return new arrow.Decimal(+scale, +precision);
  const [, width] = /^vector\(([1-9]\d{0,4})\)$/.exec(name) ?? [];
  if (width) return vectorOf(+width);
  const [, item] = /^array<(.{1,500})>$/.exec(name) ?? [];
  const type = item ? listOf(toType(item)) : BY_NAME.get(name);
  if (type) return type;
  const names = `${[...BY_NAME.keys()].join(", ")}, decimal(digits,scale) up to 38 digits, vector(width) or array<type>`;
  throw new ErrantError("INVALID_ARGUMENT", `There is no type ${describeValue(spec)}. Use ${names}.`);
}

export function toFields(spec: FieldsSpec): Field[] {
  if (Array.isArray(spec)) return [...(spec as readonly Field[])];
  return Object.entries(spec as Record<string, TypeSpec>).map(([name, type]) => field(name, toType(type)));
}

export function fieldsOf(type: DataType): Field[] {
  return type.children ?? [];
}

/** The type of a list's or vector's items. */
export function itemType(type: DataType): DataType {
  return typeOf(fieldsOf(type)[0]);
}

export function typeOf(column: Field): DataType {
  return column.type as DataType;
}

/** A type by Spark's name for it. */
export function typeName(type: DataType): string {
  if (DataType.isInt(type)) {
    return (type.isSigned ? "" : "unsigned ") + { 8: "byte", 16: "short", 32: "int", 64: "long" }[type.bitWidth];
  }
  if (DataType.isFloat(type)) return type.precision === arrow.Precision.DOUBLE ? "double" : "float";
  if (DataType.isDecimal(type)) return `decimal(${type.precision},${type.scale})`;
  if (DataType.isTimestamp(type)) return type.timezone ? "timestamp" : "timestamp_ntz";
  if (DataType.isFixedSizeList(type) && isVector(type)) return `vector(${type.listSize})`;
  if (isList(type)) return `array<${typeName(itemType(type))}>`;
  if (DataType.isMap(type)) return `map<${fieldsOf(itemType(type)).map(typeOf).map(typeName).join(",")}>`;
  if (DataType.isStruct(type)) {
    return `struct<${type.children.map((child) => `${child.name}:${typeName(typeOf(child))}`).join(",")}>`;
  }
  return DataType.isUtf8(type) ? "string" : DataType.isBool(type) ? "boolean" : arrow.Type[type.typeId].toLowerCase();
}

export function isNumeric(type: DataType): boolean {
  return DataType.isInt(type) || DataType.isFloat(type) || DataType.isDecimal(type);
}

export function isTemporal(type: DataType): boolean {
  return DataType.isTimestamp(type) || DataType.isDate(type);
}

export function isList(type: DataType): boolean {
  return DataType.isList(type) || DataType.isFixedSizeList(type);
}

export function isNested(type: DataType): boolean {
  return isList(type) || DataType.isStruct(type) || DataType.isMap(type);
}

export function isVector(type: DataType): boolean {
  return DataType.isFixedSizeList(type) && typeName(itemType(type)) === "double";
}

export function vectorField(name: string, slotNames: readonly string[]): Field {
  return field(name, vectorOf(slotNames.length), new Map([[SLOT_NAMES, JSON.stringify(slotNames)]]));
}

/** The names of a vector column's slots. Unnamed slots go by their position. A list of no fixed width has none. */
export function slotNamesOf(column: Field): string[] | undefined {
  const type = typeOf(column);
  if (!DataType.isFixedSizeList(type)) return undefined;
  try {
    const names: unknown = JSON.parse(column.metadata.get(SLOT_NAMES) ?? "null");
    if (Array.isArray(names) && names.length === type.listSize) return names.map(String);
  } catch {
    // Metadata comes from files too, and bad names should not cost the user the values.
  }
  return Array.from({ length: type.listSize }, (_, slot) => String(slot));
}

export function looksWhole(column: Field): boolean {
  return column.metadata.get(WHOLE) === "true";
}
