import { type Field, Schema } from "apache-arrow";
import { ErrantError } from "../errors.ts";
import { indexOfName, suggestNames } from "../names.ts";
import { type FieldsSpec, toFields } from "./types.ts";

export function namesOf(fields: readonly Field[]): string[] {
  return fields.map((column) => column.name);
}

export function missingColumn(subject: string, name: string, fields: readonly Field[]): ErrantError {
  const help = suggestNames(name, namesOf(fields), "columns");
  return new ErrantError("COLUMN_NOT_FOUND", `${subject}: there is no column "${name}". ${help}`);
}

/** Finds a column, or fails in the name of `subject`, a stage or a step. */
export function requireColumn(schema: Schema, name: string, subject: string): Field {
  const index = indexOfName(name, namesOf(schema.fields));
  if (index < 0) throw missingColumn(subject, name, schema.fields);
  return schema.fields[index];
}

/** A schema with more columns at its end. None may exist already. */
export function appendColumns(schema: Schema, added: FieldsSpec, subject: string): Schema {
  const fields = [...schema.fields, ...toFields(added)];
  const seen = new Set<string>();
  for (const { name } of fields) {
    if (seen.has(name)) {
      const advice = "Drop or rename it first, or choose another name for the output.";
      throw new ErrantError("COLUMN_EXISTS", `${subject}: the column "${name}" already exists. ${advice}`);
    }
    seen.add(name);
  }
  return new Schema(fields);
}
