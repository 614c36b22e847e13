import { DataType, Decimal, Null } from "apache-arrow";
import * as types from "../../arrow/types.ts";
import {
  DOUBLE,
  fieldsOf,
  isList,
  isNumeric,
  isTemporal,
  itemType,
  LONG,
  typeName,
  typeOf,
} from "../../arrow/types.ts";

const MAX_DIGITS = 38;
const DIGITS_OF_INT = { 8: 3, 16: 5, 32: 10, 64: 20 };

export function decimalOf(precision: number, scale: number): Decimal {
  return new Decimal(Math.min(scale, MAX_DIGITS), Math.min(precision, MAX_DIGITS));
}

function widerNumber(a: DataType, b: DataType): DataType {
  if (DataType.isFloat(a) || DataType.isFloat(b)) return DOUBLE;
  if (DataType.isInt(a) && DataType.isInt(b)) {
    if (a.isSigned === b.isSigned) return a.bitWidth > b.bitWidth ? a : b;
    if ((a.isSigned ? b : a).bitWidth < 64) return LONG;
  }
  const [x, y] = [a, b].map((type) =>
    DataType.isInt(type) ? decimalOf(DIGITS_OF_INT[type.bitWidth], 0) : (type as Decimal),
  );
  const whole = Math.max(x.precision - x.scale, y.precision - y.scale);
  const scale = Math.min(Math.max(x.scale, y.scale), MAX_DIGITS - whole);
  return decimalOf(whole + scale, scale);
}

function widerStruct(a: DataType, b: DataType): DataType | undefined {
  const [own, others] = [fieldsOf(a), fieldsOf(b)];
  if (own.length !== others.length || own.some(({ name }, index) => name !== others[index].name)) return undefined;
  const fields = own.flatMap((child, index) => {
    const type = wider(typeOf(child), typeOf(others[index]));
    return type ? [types.field(child.name, type)] : [];
  });
  return fields.length === own.length ? types.structOf(fields) : undefined;
}

function besideText(type: DataType): DataType | undefined {
  if (isNumeric(type)) return DataType.isInt(type) ? LONG : DOUBLE;
  return types.isNested(type) ? undefined : type;
}

function wider(a: DataType, b: DataType): DataType | undefined {
  if (DataType.isNull(a)) return b;
  if (DataType.isNull(b) || typeName(a) === typeName(b)) return a;
  if (isNumeric(a) && isNumeric(b)) return widerNumber(a, b);
  if (isTemporal(a) && isTemporal(b))
    return [a, b].map(typeName).includes("timestamp") ? types.TIMESTAMP : types.TIMESTAMP_NTZ;
  if (DataType.isUtf8(a) || DataType.isUtf8(b)) return besideText(DataType.isUtf8(a) ? b : a);
  if (DataType.isStruct(a) && DataType.isStruct(b)) return widerStruct(a, b);
  const item = isList(a) && isList(b) ? wider(itemType(a), itemType(b)) : undefined;
  return item && types.listOf(item);
}

/** The type that holds values of all these types, by Spark's ANSI rules, if there is one. */
export function commonType(all: readonly DataType[]): DataType | undefined {
  return all.reduce<DataType | undefined>((common, type) => common && wider(common, type), new Null());
}
