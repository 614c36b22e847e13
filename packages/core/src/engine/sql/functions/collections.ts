import { DataType } from "apache-arrow";
import { BOOLEAN, fieldsOf, INT, isList, itemType, listOf, typeOf } from "../../../arrow/types.ts";
import { sqlType } from "../../vectors/types.ts";
import { commonType } from "../common-type.ts";
import { raise } from "../quote.ts";
import type { Term } from "../term.ts";
import { asLong, unify } from "./arguments.ts";
import type { CallSite, SqlFunction } from "./function.ts";

function itemsOf(term: Term, site: CallSite): DataType {
  return isList(term.type) ? itemType(term.type) : site.refuse();
}

const elementAt: SqlFunction = ([term, key], site) => {
  if (DataType.isMap(term.type)) {
    const [keyType, type] = fieldsOf(itemType(term.type)).map(typeOf);
    return { sql: `map_extract_value(${term.sql}, ${site.cast(key, keyType).sql})`, type };
  }
  const [type, position, size] = [itemsOf(term, site), asLong(key, site), { sql: `len(${term.sql})` }];
  const advice = " items. Positions count from 1; getItem counts from 0, and gives null past the end.";
  const failure = raise("BAD_VALUE", `${site.subject}: ${site.label} asks for item `, key, " of ", size, advice);
  const isOutside = `${size.sql} IS NOT NULL AND abs(${position}) NOT BETWEEN 1 AND ${size.sql}`;
  return { sql: `CASE WHEN ${isOutside} THEN ${failure} ELSE list_extract(${term.sql}, ${position}) END`, type };
};

const arrayContains: SqlFunction = ([term, value], site) => {
  const type = commonType([itemsOf(term, site), value.type]) ?? site.refuse();
  const list = site.cast(term, listOf(type)).sql;
  const found = `list_contains(${list}, ${site.cast(value, type).sql})`;
  // A null item might be the value.
  return { sql: `CASE WHEN ${found} OR list_count(${list}) = len(${list}) THEN ${found} END`, type: BOOLEAN };
};

const slice: SqlFunction = ([term, from, most], site) => {
  const [start, count] = [from.constant as number, most.constant as number];
  const first = start > 0 ? String(start) : `(len(${term.sql}) + ${start + 1})`;
  const last = `CASE WHEN ${first} < 1 THEN 0 ELSE ${first} + CAST(${count - 1} AS BIGINT) END`;
  return { sql: `list_slice(${term.sql}, greatest(${first}, 1), ${last})`, type: listOf(itemsOf(term, site)) };
};

const sequence: SqlFunction = (args, site) => {
  const { values, type } = unify(args, site);
  if (!DataType.isInt(type)) site.refuse();
  const [start, stop, step = `CASE WHEN ${start} <= ${stop} THEN 1 ELSE -1 END`] = values;
  const failure = raise(
    "BAD_VALUE",
    `${site.subject}: ${site.label} never gets from `,
    args[0],
    " to ",
    args[1],
    ". Change its step.",
  );
  const isEndless = `${start} != ${stop} AND sign(${step}) != CASE WHEN ${start} < ${stop} THEN 1 ELSE -1 END`;
  const numbers = `CAST(generate_series(${start}, ${stop}, CASE WHEN ${step} = 0 THEN 1 ELSE ${step} END) AS ${sqlType(type)}[])`;
  return { sql: `CASE WHEN ${isEndless} THEN ${failure} ELSE ${numbers} END`, type: listOf(type) };
};

export const COLLECTIONS: Record<string, SqlFunction> = {
  size: ([term], site) => {
    if (!isList(term.type) && !DataType.isMap(term.type)) site.refuse();
    return { sql: `CAST(${isList(term.type) ? "len" : "cardinality"}(${term.sql}) AS INTEGER)`, type: INT };
  },
  array: (args, site) => {
    const { values, type } = unify(args, site);
    return { sql: `CAST([${values.join(", ")}] AS ${sqlType(type)}[])`, type: listOf(type) };
  },
  sortArray: ([term, ascending], site) => ({
    sql: `list_sort(${term.sql}, ${ascending.constant ? "'ASC', 'NULLS FIRST'" : "'DESC', 'NULLS LAST'"})`,
    type: listOf(itemsOf(term, site)),
  }),
  elementAt,
  arrayContains,
  slice,
  sequence,
};
