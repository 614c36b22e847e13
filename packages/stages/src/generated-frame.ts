import { type ActionOptions, type DataFrame, type FieldsSpec, namesOf, type Row, structOf } from "@errant/core";

/** `df.generate` for results that are few enough to be made as objects. Absent keys become null. */
export function generatedFrame(
  df: DataFrame,
  shape: { readonly name: string; readonly schema: FieldsSpec },
  make: (options: ActionOptions) => AsyncIterable<readonly object[]>,
): DataFrame {
  const names = namesOf(structOf(shape.schema).children);
  return df.generate(shape, async function* (options) {
    for await (const rows of make(options))
      if (rows.length > 0) yield Object.fromEntries(names.map((name) => [name, rows.map((row) => (row as Row)[name])]));
  });
}
