// Finds a detector's output in a frame, whichever detector made it.
import { describeValue, ErrantError, namesOf, param, requireColumn, typeOf } from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import { wrongType } from "./columns.ts";
import { explainedBy } from "./explain/shap-column.ts";
import { membersOf, named, requirePath } from "./paths.ts";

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
  const found = describeValue(namesOf(schema.fields));
  return new ErrantError(
    "COLUMN_NOT_FOUND",
    `${stage}: there is no detector's output (${sought}) among the columns ${found}. Score the rows first, or ${advice}.`,
  );
}
