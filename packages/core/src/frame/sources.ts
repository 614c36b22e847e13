// Rows that come from the program, not from files.
import { type DataType, type Field, RecordBatch, type Table } from "apache-arrow";
import { columnsOf, makeBatch } from "../arrow/batch.ts";
import { buildData, ownValue } from "../arrow/build.ts";
import { inferFields } from "../arrow/infer.ts";
import { storedField, toStored } from "../arrow/normalize.ts";
import { namesOf } from "../arrow/schema.ts";
import { type FieldsSpec, toFields, typeName, typeOf } from "../arrow/types.ts";
import type { Row } from "../arrow/values.ts";
import { verifiedTable } from "../arrow/verify.ts";
import { checkArgument, ErrantError, messageOf } from "../errors.ts";
import type { BatchSource } from "./plan.ts";

/** A table, one batch or several, or the bytes of Arrow IPC. */
export type ArrowInput = Table | RecordBatch | Iterable<RecordBatch> | AsyncIterable<RecordBatch> | Uint8Array;

function signature(fields: readonly Field[]): string {
  return fields
    .map((column) => `${column.name}: ${typeName(typeOf(storedField(column)))}`)
    .sort()
    .join(", ");
}

/** A batch from outside, laid out as `fields`. Its columns may come in any order. */
export function storedBatch(batch: RecordBatch, fields: readonly Field[], origin: string): RecordBatch {
  const own = batch.schema.fields;
  if (signature(own) !== signature(fields)) {
    const problem = `has the columns (${signature(own)}) after starting with (${signature(fields)})`;
    throw new ErrantError("WRONG_TYPE", `${origin} ${problem}. Give every batch the same columns and types.`);
  }
  const names = namesOf(own);
  const columns = fields.map((column) =>
    toStored(column.name, columnsOf(batch)[names.indexOf(column.name)], typeOf(column)),
  );
  return makeBatch(fields, columns, batch.numRows);
}

export function rowSource(input: Iterable<object>, schema?: FieldsSpec): BatchSource {
  const rows = [...(input ?? [input])] as Row[];
  const stray = rows.findIndex((row) => typeof row !== "object" || row === null || Array.isArray(row));
  checkArgument(stray < 0, "Each row of fromRows", "an object with a key for each column", rows[stray]);
  const declared = toFields(schema ?? {}).map(storedField);
  // Arrow's fields are a whole schema. Types by name may leave some columns out.
  const fields = Array.isArray(schema) ? declared : [...declared, ...inferFields(rows, namesOf(declared))];
  const columns = (fields as Field<DataType>[]).map(({ name, type }) =>
    buildData(
      name,
      type,
      rows.map((row) => ownValue(row, name)),
    ),
  );
  const batches = [makeBatch(fields, columns, rows.length)];
  return { once: false, open: () => Promise.resolve({ fields, batches }) };
}

async function* checkedBatches(input: Iterable<RecordBatch> | AsyncIterable<RecordBatch>): AsyncGenerator<RecordBatch> {
  try {
    for await (const batch of input) {
      checkArgument(batch?.schema !== undefined, "Each item given to fromArrow", "an Arrow RecordBatch", batch);
      yield batch;
    }
  } catch (cause) {
    if (cause instanceof ErrantError) throw cause;
    throw new ErrantError("FUNCTION_FAILED", `The source given to fromArrow failed: ${messageOf(cause)}`, { cause });
  }
}

function parseIpc(bytes: Uint8Array): Table {
  try {
    return verifiedTable(bytes);
  } catch (cause) {
    throw new ErrantError("BAD_VALUE", `fromArrow needs whole, uncompressed Arrow IPC bytes: ${messageOf(cause)}`, {
      cause,
    });
  }
}

export function arrowSource(input: ArrowInput): BatchSource {
  if (input instanceof Uint8Array) return arrowSource(parseIpc(input));
  const isIterable =
    typeof input === "object" && input !== null && (Symbol.iterator in input || Symbol.asyncIterator in input);
  checkArgument(isIterable, "fromArrow's argument", "an Arrow Table, record batches or IPC bytes", input);
  // By shape, since the caller may have another copy of Arrow.
  const table = "batches" in input && Array.isArray(input.batches) ? input : undefined;
  const items = (table?.batches ?? ("numRows" in input ? [input] : input)) as
    Iterable<RecordBatch> | AsyncIterable<RecordBatch>;
  return {
    once: !Array.isArray(items),
    async open() {
      const given = checkedBatches(items);
      const first = await given.next();
      const fields = (table?.schema.fields ?? (first.done ? [] : first.value.schema.fields)).map(storedField);
      async function* batches(): AsyncGenerator<RecordBatch> {
        if (first.done) return;
        yield storedBatch(first.value, fields, "fromArrow's source");
        for await (const batch of given) yield storedBatch(batch, fields, "fromArrow's source");
      }
      return { fields, batches: batches() };
    },
  };
}
