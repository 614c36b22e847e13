// The fields of structs, each named by its path, such as "results.score".
import { requireColumn, typeOf } from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";

export function membersOf(struct: Field): Field[] {
  const members: Field[] = DataType.isStruct(typeOf(struct)) ? typeOf(struct).children : [];
  return members.map((member) => member.clone<DataType>({ name: `${struct.name}.${member.name}` }));
}

function descendantsOf(field: Field): Field[] {
  return membersOf(field).flatMap((member) => [member, ...descendantsOf(member)]);
}

export function named(fields: readonly Field[], name: string): Field | undefined {
  return fields.find((field) => field.name.toLowerCase() === name.toLowerCase());
}

/** A column, or a field of a struct by its path. */
export function requirePath(schema: Schema, name: string, stage: string): Field {
  const member = named(schema.fields, name) ? undefined : named(schema.fields.flatMap(descendantsOf), name);
  return member ?? requireColumn(schema, name, stage);
}
