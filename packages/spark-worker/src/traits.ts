// What can be told of a stage from outside.
import "@errant/azure-mvad";
import "@errant/isolation-forest";
import "@errant/stages";
import { registeredStages, requireColumn, type Stage } from "@errant/core";
import type { Schema } from "apache-arrow";

/** Users' modules are imported later. */
const BUILT_IN = new Set<unknown>(registeredStages().values());

export function isBuiltIn(stage: Stage): boolean {
  return BUILT_IN.has(stage.constructor);
}

/** Whether the stage hands its work to a v1.1 server. */
export function usesServer(stage: Stage): boolean {
  return isBuiltIn(stage) && "url" in stage.params && stage.isSet("url");
}

/** The text in those of a stage's parameters whose names match. */
export function textsIn(stage: Stage, names: RegExp): string[] {
  return Object.keys(stage.params)
    .filter((name) => names.test(name) && stage.isDefined(name))
    .flatMap((name) => stage.get(name))
    .filter((value) => typeof value === "string");
}

/** Whether `after` is `before` with more columns at its end. */
export function appends(before: Schema, after: Schema): boolean {
  return (
    after.fields.length > before.fields.length &&
    before.fields.every((field, index) => String(field) === String(after.fields[index]))
  );
}

/** Python goes by position, so that Errant alone decides which column a name means. */
export function positionsOf(names: readonly string[], schema: Schema, stage: Stage): number[] {
  return names.map((name) => schema.fields.indexOf(requireColumn(schema, name, stage.stageName)));
}
