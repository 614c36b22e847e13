// Types on both sides. A vector is a list inside DuckDB, whose fixed-size arrays lack CASE and more.
import duckdb, { type LogicalType } from "@duckdb/node-bindings";
import * as arrow from "apache-arrow";
import { DataType } from "apache-arrow";
import { MAX_NESTING } from "../../arrow/infer.ts";
import { INTERVAL } from "../../arrow/normalize.ts";
import * as types from "../../arrow/types.ts";
import { field, fieldsOf, isList, itemType, toType, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import { identifier } from "../sql/quote.ts";

/** The most rows in one of DuckDB's chunks. */
export const CHUNK_ROWS = 2048;

type ScalarName = keyof typeof duckdb.Type;

const SCALARS: readonly (readonly [ScalarName, DataType])[] = [
  ["DOUBLE", types.DOUBLE],
  ["VARCHAR", types.STRING],
  ["BOOLEAN", types.BOOLEAN],
  ["TINYINT", new arrow.Int8()],
  ["SMALLINT", new arrow.Int16()],
  ["INTEGER", types.INT],
  ["BIGINT", types.LONG],
  ["UTINYINT", new arrow.Uint8()],
  ["USMALLINT", new arrow.Uint16()],
  ["UINTEGER", new arrow.Uint32()],
  ["UBIGINT", new arrow.Uint64()],
  ["FLOAT", toType("float")],
  ["BLOB", toType("binary")],
  ["DATE", types.DATE],
  ["TIME", toType("time")],
  ["TIMESTAMP_TZ", types.TIMESTAMP],
  ["TIMESTAMP", types.TIMESTAMP_NTZ],
  ["TIMESTAMP_NS", new arrow.TimestampNanosecond()],
  ["INTERVAL", INTERVAL],
];

/** DuckDB types that are cast to a neighbour. Any other without an Arrow twin, such as UUID, becomes text. */
const NEIGHBOURS: Partial<Record<ScalarName, DataType>> = {
  HUGEINT: toType("decimal(38,0)"),
  UHUGEINT: toType("decimal(38,0)"),
  TIMESTAMP_S: types.TIMESTAMP_NTZ,
  TIMESTAMP_MS: types.TIMESTAMP_NTZ,
  TIME_NS: toType("time"),
  TIME_TZ: toType("time"),
};

function scalarName(type: DataType): ScalarName {
  if (DataType.isTimestamp(type) && type.timezone) return "TIMESTAMP_TZ";
  if (DataType.isTimestamp(type)) return type.unit === arrow.TimeUnit.NANOSECOND ? "TIMESTAMP_NS" : "TIMESTAMP";
  const match = SCALARS.find(([, twin]) => twin.typeId === type.typeId && twin.ArrayType === type.ArrayType);
  if (match) return match[0];
  throw new ErrantError("UNSUPPORTED", `A frame cannot hold the Arrow type ${arrow.Type[type.typeId]}. Use another.`);
}

export function sqlType(type: DataType): string {
  if (DataType.isDecimal(type)) return `DECIMAL(${type.precision}, ${type.scale})`;
  if (isList(type)) return `${sqlType(itemType(type))}[]`;
  if (DataType.isMap(type)) return `MAP(${fieldsOf(itemType(type)).map(typeOf).map(sqlType).join(", ")})`;
  if (DataType.isStruct(type)) {
    return `STRUCT(${type.children.map((child) => `${identifier(child.name)} ${sqlType(typeOf(child))}`).join(", ")})`;
  }
  return scalarName(type).replace("_TZ", "TZ");
}

export function logicalType(type: DataType): LogicalType {
  const logicalTypes = (parent: DataType): LogicalType[] => fieldsOf(parent).map(typeOf).map(logicalType);
  if (DataType.isDecimal(type)) return duckdb.create_decimal_type(type.precision, type.scale);
  if (isList(type)) return duckdb.create_list_type(logicalType(itemType(type)));
  if (DataType.isMap(type))
    return duckdb.create_map_type(...(logicalTypes(itemType(type)) as [LogicalType, LogicalType]));
  if (DataType.isStruct(type)) {
    const names = type.children.map((child) => child.name);
    return duckdb.create_struct_type(logicalTypes(type), names);
  }
  return duckdb.create_logical_type(duckdb.Type[scalarName(type)]);
}

/** The Arrow type for a DuckDB type. Values must be cast to its `sqlType` before they are read. */
export function arrowType(logical: LogicalType, depth = 0): DataType {
  if (depth > MAX_NESTING) {
    throw new ErrantError("LIMIT_EXCEEDED", `A column is nested more than ${MAX_NESTING} deep. Flatten it first.`);
  }
  const inner = (child: LogicalType): DataType => arrowType(child, depth + 1);
  const name = duckdb.Type[duckdb.get_type_id(logical)] as ScalarName;
  switch (name) {
    case "DECIMAL":
      return new arrow.Decimal(duckdb.decimal_scale(logical), duckdb.decimal_width(logical));
    case "LIST":
      return types.listOf(inner(duckdb.list_type_child_type(logical)));
    case "ARRAY":
      return types.listOf(inner(duckdb.array_type_child_type(logical)));
    case "MAP":
      return types.mapOf(inner(duckdb.map_type_key_type(logical)), inner(duckdb.map_type_value_type(logical)));
    case "STRUCT":
      return types.structOf(
        Array.from({ length: duckdb.struct_type_child_count(logical) }, (_, index) => {
          const childName = duckdb.struct_type_child_name(logical, index) || `col${index + 1}`;
          return field(childName, inner(duckdb.struct_type_child_type(logical, index)));
        }),
      );
    default:
      return SCALARS.find(([scalar]) => scalar === name)?.[1] ?? NEIGHBOURS[name] ?? types.STRING;
  }
}

/** DuckDB keeps a decimal in the narrowest integer that holds it; Arrow always takes 16 bytes. */
export function decimalWidth({ precision }: arrow.Decimal): number {
  return precision <= 4 ? 2 : precision <= 9 ? 4 : precision <= 18 ? 8 : 16;
}
