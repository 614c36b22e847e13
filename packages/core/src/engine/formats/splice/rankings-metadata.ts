// What a footer says of the pages of rankings-pages.ts. The keys of structs are the fields of parquet.thrift.
import type { Field } from "apache-arrow";
import { fieldsOf, itemType, typeOf } from "../../../arrow/types.ts";
import type { Replacement } from "./footer.ts";
import { ENCODING } from "./rankings-pages.ts";
import { int32, int64, listValue, structValue, utf8, type Value } from "./thrift.ts";

const [DOUBLE, BYTE_ARRAY] = [int32(5), int32(6)];
const [OPTIONAL, REPEATED] = [int32(1), int32(2)];
const [AS_TEXT, AS_LIST] = [int32(0), int32(3)];
const UNCOMPRESSED = int32(0);

/** One row group's entries, and the bytes that its values, dictionary and labels take, one after another. */
export interface GroupLayout {
  readonly entries: number;
  readonly dictionary: number;
  readonly labels: number;
  readonly values: number;
}

/** The row groups' pages follow one another from the byte `start` on. */
export function rankingsMetadata(column: Field, layouts: readonly GroupLayout[], start: number): Replacement {
  const [name, list, element] = [column.name, "list", "element"].map(utf8);
  const [label, value] = fieldsOf(itemType(typeOf(column))).map((part) => utf8(part.name));
  const schema = [
    structValue({ 3: OPTIONAL, 4: name, 5: int32(1), 6: AS_LIST }),
    structValue({ 3: REPEATED, 4: list, 5: int32(1) }),
    structValue({ 3: OPTIONAL, 4: element, 5: int32(2) }),
    structValue({ 1: BYTE_ARRAY, 3: OPTIONAL, 4: label, 6: AS_TEXT }),
    structValue({ 1: DOUBLE, 3: OPTIONAL, 4: value }),
  ];
  let at = start;
  const nextChunk = (leaf: Value, type: Value, entries: number, dictionary: number, data: number): Value => {
    const encodings = [ENCODING.plain, ENCODING.runs, ...(dictionary > 0 ? [ENCODING.dictionary] : [])];
    const metadata = structValue({
      1: type,
      2: listValue(encodings.map(int32)),
      3: listValue([name, list, element, leaf]),
      4: UNCOMPRESSED,
      5: int64(entries),
      6: int64(dictionary + data),
      7: int64(dictionary + data),
      9: int64(at + dictionary),
    });
    if (dictionary > 0) metadata.struct.set(11, int64(at));
    at += dictionary + data;
    return structValue({ 2: int64(0), 3: metadata });
  };
  const groups = layouts.map(({ entries, dictionary, labels, values }) => {
    const valuesChunk = nextChunk(value, DOUBLE, entries, 0, values);
    const labelsChunk = nextChunk(label, BYTE_ARRAY, entries, dictionary, labels);
    return { chunks: [labelsChunk, valuesChunk], bytes: values + dictionary + labels };
  });
  return { schema, groups };
}
