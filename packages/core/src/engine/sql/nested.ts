// Building structs, and taking nested values apart.
import { DataType, type Field } from "apache-arrow";
import { namesOf } from "../../arrow/schema.ts";
import { field, fieldsOf, INT, isList, itemType, listOf, structOf, typeName, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import type { ExpressionOf } from "../../frame/expression.ts";
import { indexOfName, suggestNames } from "../../names.ts";
import { sqlType } from "../vectors/types.ts";
import type { Typed } from "./functions/function.ts";
import { literal } from "./literal.ts";
import { identifier } from "./quote.ts";
import type { Term } from "./term.ts";

export function itemOf(term: Term, key: string | number, subject: string): Term {
  const { sql, type } = term;
  const label = `${term.label}[${key}]`;
  if (DataType.isMap(type)) {
    const [keyType, valueType] = fieldsOf(itemType(type)).map(typeOf);
    return {
      sql: `map_extract_value(${sql}, TRY_CAST(${literal(key).sql} AS ${sqlType(keyType)}))`,
      type: valueType,
      label,
    };
  }
  if (isList(type) && typeof key === "number" && Number.isSafeInteger(key) && key >= 0) {
    return { sql: `list_extract(${sql}, ${key + 1})`, type: itemType(type), label };
  }
  if (isList(type) && DataType.isStruct(itemType(type))) {
    const each = itemOf({ sql: "item", type: itemType(type), label: term.label }, key, subject);
    return { sql: `list_transform(${sql}, lambda item: ${each.sql})`, type: listOf(each.type), label: each.label };
  }
  const fields: Field[] = DataType.isStruct(type) ? type.children : [];
  const index = indexOfName(String(key), namesOf(fields));
  if (index >= 0)
    return { sql: `struct_extract_at(${sql}, ${index + 1})`, type: typeOf(fields[index]), label: fields[index].name };
  const help =
    fields.length > 0 ? suggestNames(String(key), namesOf(fields), "fields") : `Its type is ${typeName(type)}.`;
  throw new ErrantError("COLUMN_NOT_FOUND", `${subject}: "${term.label}" has no field "${key}". ${help}`);
}

/** Follows a dotted path into a value. A field whose name holds a dot wins. */
export function descend(term: Term, parts: readonly string[], subject: string): Term {
  if (parts.length === 0) return term;
  const isOneName = indexOfName(parts.join("."), namesOf(fieldsOf(term.type))) >= 0;
  return isOneName
    ? itemOf(term, parts.join("."), subject)
    : descend(itemOf(term, parts[0], subject), parts.slice(1), subject);
}

/** A struct whose fields take the terms' labels. */
export function packed(terms: readonly Term[], subject: string): Typed {
  const names = terms.map(({ label }) => label.toLowerCase());
  const repeated = terms.find((_, index) => names.indexOf(names[index]) < index);
  if (repeated) {
    const problem = `a struct cannot have two fields named "${repeated.label}", in any letter case`;
    throw new ErrantError("COLUMN_EXISTS", `${subject}: ${problem}. Give one another name with alias().`);
  }
  return {
    sql: `struct_pack(${terms.map(({ sql, label }) => `${identifier(label)} := ${sql}`).join(", ")})`,
    type: structOf(terms.map(({ label, type, metadata }) => field(label, type, metadata))),
  };
}

/** The list whose items become rows, with the type of an item. Several output columns travel as one struct. */
export function itemsToExplode(term: Term, { outer, numbered }: ExpressionOf<"explode">, subject: string): Typed {
  const isMap = DataType.isMap(term.type);
  if (!isMap && !isList(term.type)) {
    const problem = `cannot explode "${term.label}", which is of type ${typeName(term.type)}`;
    throw new ErrantError("WRONG_TYPE", `${subject}: ${problem}. Give it an array or a map.`);
  }
  let items: Typed = { sql: isMap ? `map_entries(${term.sql})` : term.sql, type: itemType(term.type) };
  if (numbered) {
    const item = { sql: "item", type: items.type, label: "col" };
    const parts = isMap ? ["key", "value"].map((key) => itemOf(item, key, subject)) : [item];
    const row = packed([{ sql: "CAST(place - 1 AS INTEGER)", type: INT, label: "pos" }, ...parts], subject);
    items = { sql: `list_transform(${items.sql}, lambda item, place: ${row.sql})`, type: row.type };
  }
  return outer ? { ...items, sql: `CASE WHEN len(${items.sql}) > 0 THEN ${items.sql} ELSE [NULL] END` } : items;
}
