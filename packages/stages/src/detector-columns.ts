// Finds a detector's output in a frame, whichever detector made it.
import * as core from "@errant/core";
import { col, type Column, ErrantError, param, requireColumn, typeOf, when } from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import { isQuantity, isText, namesOf, wrongType } from "./columns.ts";
import { explainedBy } from "./explain/shap-column.ts";

export const detectorParams = {
  resultCol: param.column("The struct of a multivariate detector's results. It is found if not set.").optional(),
  scoreCol: param.column("The score, where higher is more anomalous. It is found if not set.").optional(),
  predictionCol: param.column("The flag: true or 1 on anomalies. It is found if not set.").optional(),
};

const ROLES = ["score", "flag", "severity", "contributors", "isLastingChange"] as const;

type Role = (typeof ROLES)[number];

/** A field of a struct has its path as its name. */
export type DetectorColumns = Partial<Record<Role | "result", Field>>;

export type DetectorNames = Readonly<Partial<Record<Role | "result", string | undefined>>>;

function membersOf(struct: Field): Field[] {
  const members: Field[] = DataType.isStruct(typeOf(struct)) ? typeOf(struct).children : [];
  return members.map((member) => member.clone<DataType>({ name: `${struct.name}.${member.name}` }));
}

function descendantsOf(field: Field): Field[] {
  return membersOf(field).flatMap((member) => [member, ...descendantsOf(member)]);
}

function named(fields: readonly Field[], name: string): Field | undefined {
  return fields.find((field) => field.name.toLowerCase() === name.toLowerCase());
}

/** A column, or a field of a struct by its path. */
export function requirePath(schema: Schema, name: string, stage: string): Field {
  const member = named(schema.fields, name) ? undefined : named(schema.fields.flatMap(descendantsOf), name);
  return member ?? requireColumn(schema, name, stage);
}

/** Whether a column is a list of { variable, contributionScore }. */
export function holdsContributions(field: Field): boolean {
  const members = DataType.isList(typeOf(field)) ? typeOf(typeOf(field).children[0]).children : undefined;
  return ["variable", "contributionScore"].every((name) => namesOf(members ?? []).includes(name));
}

/**
 * SHAP values of the score come first. A forest's contributions go by any name: they are the column after its flag,
 * or else the only one of their type.
 */
function withContributions(schema: Schema, found: DetectorColumns): DetectorColumns {
  if (found.contributors ?? found.result) return found;
  const lists = schema.fields.filter(holdsContributions);
  const afterFlag = found.flag && schema.fields[namesOf(schema.fields).indexOf(found.flag.name) + 1];
  const shap = found.score && schema.fields.findLast((field) => explainedBy(field)?.target === found.score?.name);
  const contributors = shap ?? (lists.length === 1 ? lists[0] : lists.find((list) => list === afterFlag));
  return contributors ? { ...found, contributors } : found;
}

function inStruct(result: Field): DetectorColumns {
  const find = (name: string): Field | undefined => named(membersOf(result), `${result.name}.${name}`);
  return {
    result,
    score: find("score"),
    flag: find("isAnomaly"),
    severity: find("severity"),
    contributors: find("interpretation") ?? find("contributors"),
    isLastingChange: find("isLastingChange"),
  };
}

function candidatesIn(schema: Schema): DetectorColumns[] {
  const find = (name: string): Field | undefined => named(schema.fields, name);
  const flat = {
    score: find("score"),
    flag: find("isAnomaly"),
    severity: find("severity"),
    contributors: find("topContributors"),
    isLastingChange: find("isLastingChange"),
  };
  // A forest's score lies between 0 and 1 and rises as a severity does.
  const forest = { score: find("outlierScore"), flag: find("predictedLabel"), severity: find("outlierScore") };
  const structs = schema.fields.map(inStruct).filter(({ flag }) => flag);
  const all: DetectorColumns[] = [...structs.reverse(), flat, forest];
  // A lone "isAnomaly" may be a label, and a lone "score" a measurement, so whole sets go first.
  return [...all.filter(({ score, flag }) => score && flag), ...all.filter(({ flag }) => flag), forest];
}

/** Columns that are not named come from the same detector as those that are. */
export function findDetectorColumns(schema: Schema, names: DetectorNames, stage: string): DetectorColumns {
  const given: DetectorColumns = {};
  for (const role of ROLES) if (names[role] !== undefined) given[role] = requirePath(schema, names[role], stage);
  if (names.result !== undefined) {
    const result = requireColumn(schema, names.result, stage);
    if (inStruct(result).flag) return { ...inStruct(result), ...given };
    throw wrongType(result, "result column", "Set resultCol to a struct that has the field isAnomaly.", stage);
  }
  const candidates = candidatesIn(schema);
  const holdsGiven = (found: DetectorColumns): boolean =>
    ROLES.some((role) => given[role] && given[role].name === found[role]?.name);
  const found = candidates.find(holdsGiven) ?? (given.score && given.flag ? {} : candidates[0]);
  return withContributions(schema, { ...found, ...given });
}

export function noDetectorOutput(schema: Schema, advice: string, stage: string): ErrantError {
  const sought = "a struct of results, outlierScore and predictedLabel, or score and isAnomaly";
  const found = core.describeValue(namesOf(schema.fields));
  return new ErrantError(
    "COLUMN_NOT_FOUND",
    `${stage}: there is no detector's output (${sought}) among the columns ${found}. Score the rows first, or ${advice}.`,
  );
}

/** A column of booleans, or of 0 and 1, as booleans. Other values fail, since -1 means an anomaly to some tools. */
export function flagOf(field: Field, role: string, stage: string): Column {
  const given = col(field.name);
  if (DataType.isBool(typeOf(field))) return given;
  if (!isQuantity(field) && !isText(field))
    throw wrongType(field, role, "Choose a column of booleans, or of 0 and 1.", stage);
  const advice = `", but must hold true and false, or 1 and 0. Convert it, as in col("${field.name}").eq(value).`;
  const failure = core.fail("BAD_VALUE", `${stage}: the ${role} "${field.name}" holds "`, given, advice);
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
      const failure = core.fail(
        "WRONG_TYPE",
        `${stage}: column "${name}" holds a detector's results as text. ${advice}`,
      );
      return when(col(name).rlike('^\\{.*"isAnomaly":'), failure).otherwise(otherwise);
    },
    flagOf(flag, "flag column", stage),
  );
}
