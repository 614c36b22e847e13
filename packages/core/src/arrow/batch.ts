import { Data, DataType, type Field, RecordBatch, Schema, Struct, TimeUnit, util, Vector } from "apache-arrow";
import { describeValue, ErrantError } from "../errors.ts";
import { suggestNames } from "../names.ts";
import { packBits, validityOf } from "./bits.ts";
import { buildData, isArrayLike, ownValue } from "./build.ts";
import { concatData } from "./concat.ts";
import { dataOf } from "./layout.ts";
import { storedField, toStored } from "./normalize.ts";
import { isNumeric, isTemporal, typeName, typeOf } from "./types.ts";
import { valuesOf } from "./values.ts";

/** One column's values: a typed array, an array of values as `collect()` gives them, or Arrow. */
export type ColumnValues = ArrayLike<unknown> | Vector | Data;

/** What a batch function returns: each column that it adds, by name. */
export type AddedColumns = Readonly<Record<string, ColumnValues>>;

const NO_COLUMNS = new RecordBatch({});
const shapes = new WeakMap<readonly Field[], { schema: Schema; type: Struct }>();

/** Every column must have `length` rows. */
export function makeBatch(fields: readonly Field[], columns: Data[], length: number): RecordBatch {
  const shape = shapes.get(fields) ?? { schema: new Schema([...fields]), type: new Struct([...fields]) };
  shapes.set(fields, shape);
  // Given the columns, Arrow's constructor would merge the schema with itself, in time that grows as the width squared.
  const batch = new RecordBatch(NO_COLUMNS.schema, NO_COLUMNS.data);
  return Object.assign(batch, { schema: shape.schema, data: dataOf(shape.type, length, { children: columns }) });
}

export function columnsOf(batch: RecordBatch): Data[] {
  return batch.data.children;
}

export function sliceBatch(batch: RecordBatch, start: number, length: number): RecordBatch {
  const kept = Math.min(length, batch.numRows - start);
  if (kept === batch.numRows) return batch;
  const columns = columnsOf(batch).map((column) => column.slice(start, kept));
  return makeBatch(batch.schema.fields, columns, kept);
}

export function* splitBatch(batch: RecordBatch, rows: number): Generator<RecordBatch> {
  for (let start = 0; start < batch.numRows; start += rows) yield sliceBatch(batch, start, rows);
}

/** Copies batches into one whose buffers hold nothing else. */
export function concatBatches(fields: readonly Field[], batches: readonly RecordBatch[]): RecordBatch {
  const parts = batches.map((batch) => batch.data);
  const joined = concatData(new Struct([...fields]), parts);
  return makeBatch(fields, joined.children, joined.length);
}

/** For a type that a function returns batch after batch: the declared one that it has been found to equal. */
const equalTypes = new WeakMap<DataType, DataType>();

function fromArrowData(target: Field, part: Data): Data {
  if (equalTypes.get(part.type) === target.type && part.length > 0) return part;
  const stored = storedField(target.clone({ type: part.type }) as Field);
  const data = toStored(target.name, part, typeOf(stored));
  if (!util.compareTypes(typeOf(stored), typeOf(target))) return buildData(target.name, typeOf(target), valuesOf(data));
  if (util.compareTypes(part.type, typeOf(target))) equalTypes.set(part.type, typeOf(target));
  return data;
}

function toData(target: Field, values: ColumnValues): Data {
  const type = typeOf(target);
  if (values instanceof Data) return fromArrowData(target, values as Data);
  if (values instanceof Vector) {
    const parts = (values as Vector<DataType>).data.map((part) => fromArrowData(target, part));
    return parts.length === 1 ? parts[0] : concatData(type, parts);
  }
  if (!ArrayBuffer.isView(values)) return buildData(target.name, type, values);
  const { length } = values;
  const fitsAsItIs = values.constructor === type.ArrayType && (DataType.isFloat(type) || DataType.isInt(type));
  if (fitsAsItIs) return dataOf(type, length, { values });
  if (DataType.isBool(typeOf(target)))
    return dataOf(type, length, { values: packBits(length, (row) => Boolean(values[row])) });
  return buildData(target.name, type, values);
}

/** Checks a function's result against the columns that it declared. */
export function addedBatch(fields: readonly Field[], added: AddedColumns, length: number): RecordBatch {
  const columns = fields.map((target) => {
    const values = ownValue(added, target.name);
    const isColumn = isArrayLike(values) || values instanceof Vector || values instanceof Data;
    if (isColumn && values.length === length) return toData(target, values as ColumnValues);
    const found = isColumn ? `${values.length} values` : describeValue(values);
    throw new Error(
      `it returned ${found} for column "${target.name}". Return one value for each of the ${length} rows.`,
    );
  });
  return makeBatch(fields, columns, length);
}

function columnOf(batch: RecordBatch, column: string | number): Data {
  const data = typeof column === "number" ? columnsOf(batch)[column] : batch.getChild(column)?.data[0];
  if (data) return data as Data;
  const help = suggestNames(String(column), batch.schema.names.map(String), "columns");
  throw new ErrantError("COLUMN_NOT_FOUND", `The batch has no column "${column}". List it in "reads". ${help}`);
}

/** A column's values, as `collect()` gives them. */
export function columnValues(batch: RecordBatch, column: string | number): unknown[] {
  return valuesOf(columnOf(batch, column));
}

/** A numeric column as doubles, or a time column as epoch milliseconds, with NaN for null. It may be a view. */
export function numbersOf(batch: RecordBatch, column: string | number): Float64Array {
  const data = columnOf(batch, column);
  const { type } = data;
  if (!isNumeric(type) && !isTemporal(type) && !DataType.isBool(type)) {
    throw new ErrantError("WRONG_TYPE", `Column "${column}" is of type ${typeName(type)}. Cast it to double first.`);
  }
  const isValid = validityOf(data);
  if (DataType.isTimestamp(type)) {
    const perMillisecond = type.unit === TimeUnit.NANOSECOND ? 1e6 : 1e3;
    const ticks = data.values as BigInt64Array;
    return new Float64Array(data.length).map((_, row) =>
      !isValid || isValid(row) ? Number(ticks[row]) / perMillisecond : NaN,
    );
  }
  if (!(data.values instanceof Float64Array)) return Float64Array.from(valuesOf(data), (value) => Number(value ?? NaN));
  const numbers = data.values.subarray(0, data.length);
  if (!isValid) return numbers;
  const filled = numbers.slice();
  for (let row = 0; row < filled.length; row++) if (!isValid(row)) filled[row] = NaN;
  return filled;
}
