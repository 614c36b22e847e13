// Reads labels and a detector's flags as booleans.
import { col, type Column, fail, typeOf, when } from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import { isQuantity, isText, wrongType } from "./columns.ts";

/** A column of booleans, or of 0 and 1, as booleans. Other values fail, since -1 means an anomaly to some tools. */
export function flagOf(field: Field, role: string, stage: string): Column {
  const given = col(field.name);
  if (DataType.isBool(typeOf(field))) return given;
  if (!isQuantity(field) && !isText(field))
    throw wrongType(field, role, "Choose a column of booleans, or of 0 and 1.", stage);
  const advice = `", but must hold true and false, or 1 and 0. Convert it, as in col("${field.name}").eq(value).`;
  const failure = fail("BAD_VALUE", `${stage}: the ${role} "${field.name}" holds "`, given, advice);
  const number = given.tryCast("double");
  const known = when(number.eq(1), true).when(number.eq(0), false);
  if (!isText(field)) return known.when(given.isNotNull().and(given.isNaN().not()), failure);
  const word = given.tryCast("boolean");
  return known.when(word.isNotNull(), word).when(given.neq(""), failure);
}

/** The detector's flag. CSV turns a struct of results into text, which must not pass for a detector with no score. */
export function detectorFlagOf(schema: Schema, flag: Field, mayHaveLostResults: boolean, stage: string): Column {
  const advice =
    'Save scored rows as Parquet or JSON, or select "results.score", "results.severity" and "results.isLastingChange" ' +
    "before writing CSV. To use the flags alone, set predictionCol.";
  return (mayHaveLostResults ? schema.fields.filter(isText) : []).reduce(
    (otherwise, { name }) => {
      const failure = fail("WRONG_TYPE", `${stage}: column "${name}" holds a detector's results as text. ${advice}`);
      return when(col(name).rlike('^\\{.*"isAnomaly":'), failure).otherwise(otherwise);
    },
    flagOf(flag, "flag column", stage),
  );
}
