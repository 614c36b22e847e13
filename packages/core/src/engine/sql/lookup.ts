// Which column a name means. After a join, several columns may share one.
import { missingColumn, namesOf } from "../../arrow/schema.ts";
import { isNested, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import type { ExpressionOf } from "../../frame/expression.ts";
import { indexOfName } from "../../names.ts";
import { type BoundColumn, fieldsIn, type Relation } from "../relation.ts";
import type { Run } from "../run.ts";
import { identifier } from "./quote.ts";

/** A column, and the path that leads on into it. */
export interface Found {
  readonly column: BoundColumn;
  readonly path: readonly string[];
}

/** Searching a thousand columns for each of a thousand names is slow, so each list is indexed once. */
const indexes = new WeakMap<readonly BoundColumn[], Map<string, BoundColumn[]>>();

function indexOf(columns: readonly BoundColumn[]): Map<string, BoundColumn[]> {
  let index = indexes.get(columns);
  if (index) return index;
  indexes.set(columns, (index = new Map<string, BoundColumn[]>()));
  for (const column of columns) index.set(column.field.name, [...(index.get(column.field.name) ?? []), column]);
  return index;
}

export function columnsNamed(name: string, columns: readonly BoundColumn[]): readonly BoundColumn[] {
  const index = indexOf(columns);
  const exact = index.get(name);
  if (exact) return exact;
  const names = [...index.keys()];
  return index.get(names[indexOfName(name, names)]) ?? [];
}

/** The columns of the frame that was given this alias. */
export function columnsUnder(alias: string, columns: readonly BoundColumn[]): BoundColumn[] {
  return columns.filter((column) => column.aliases?.some((each) => each.toLowerCase() === alias.toLowerCase()));
}

export function onlyOne(name: string, columns: readonly BoundColumn[], subject: string): BoundColumn | undefined {
  if (columns.length <= 1) return columns[0];
  const advice = `Name the frames before joining them, as in left.alias("a"), and then ask for "a.${name}".`;
  throw new ErrantError("INVALID_ARGUMENT", `${subject}: "${name}" could be from either side of a join. ${advice}`);
}

/** The longest start of a dotted name that names a column wins; the rest leads into it. */
function byPath(parts: readonly string[], columns: readonly BoundColumn[], subject: string): Found | undefined {
  for (let length = parts.length; length > 0; length--) {
    const name = parts.slice(0, length).join(".");
    const fitting = columnsNamed(name, columns).filter(
      ({ field }) => length === parts.length || isNested(typeOf(field)),
    );
    const column = onlyOne(name, fitting, subject);
    if (column) return { column, path: parts.slice(length) };
  }
  return undefined;
}

/** The columns that came down from one frame. Until there is a join, that can only be all of them. */
export async function columnsFrom(
  { frame }: ExpressionOf<"column">,
  relation: Relation,
  run: Run,
): Promise<readonly BoundColumn[]> {
  if (!frame || !relation.columns.some((column) => column.formerIds)) return relation.columns;
  const ids = new Set([
    ...((await run.relations.get(frame))?.columns.map((column) => column.id) ?? []),
    ...[...run.origins.values()].flatMap((origins) => origins.ids.get(frame) ?? []),
  ]);
  return relation.columns.filter(({ id, formerIds = [] }) => [id, ...formerIds].some((each) => ids.has(each)));
}

export async function findColumn(
  reference: ExpressionOf<"column">,
  relation: Relation,
  run: Run,
  subject: string,
): Promise<Found | undefined> {
  const columns = await columnsFrom(reference, relation, run);
  const parts = reference.name.split(".");
  return byPath(parts, columns, subject) ?? byPath(parts.slice(1), columnsUnder(parts[0], columns), subject);
}

export function notFound({ name, frame }: ExpressionOf<"column">, relation: Relation, subject: string): ErrantError {
  if (!frame || !namesOf(fieldsIn(relation)).includes(name)) return missingColumn(subject, name, fieldsIn(relation));
  const problem = `the column "${name}" here is not that of the frame whose col() was called`;
  return new ErrantError(
    "COLUMN_NOT_FOUND",
    `${subject}: ${problem}. Use col("${name}"), or name the frames with alias().`,
  );
}

/** SELECT items that let SQL text use the columns' own names, and "a.x" for a frame with an alias. */
export function namedItems(columns: readonly BoundColumn[], sqlOf: (column: BoundColumn) => string): string[] {
  const unique = (some: readonly BoundColumn[]): BoundColumn[] => {
    const names = some.map((column) => column.field.name.toLowerCase());
    return some.filter((_, index) => names.indexOf(names[index]) === names.lastIndexOf(names[index]));
  };
  const aliases = [...new Set(columns.flatMap((column) => column.aliases ?? []))];
  const structs = aliases
    .filter((alias) => columnsNamed(alias, columns).length === 0)
    .map((alias) => {
      const fields = unique(columnsUnder(alias, columns)).map(
        (column) => `${identifier(column.field.name)} := ${sqlOf(column)}`,
      );
      return `${fields.length > 0 ? `struct_pack(${fields.join(", ")})` : "NULL"} AS ${identifier(alias)}`;
    });
  return [...unique(columns).map((column) => `${sqlOf(column)} AS ${identifier(column.field.name)}`), ...structs];
}
