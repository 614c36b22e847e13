import { checkArgument, ErrantError } from "../errors.ts";
import { Column } from "./column.ts";
import type { DataFrame } from "./data-frame.ts";
import type { JoinKind, Step } from "./plan.ts";

const KINDS = {
  inner: "inner",
  cross: "inner",
  outer: "full",
  full: "full",
  fullouter: "full",
  full_outer: "full",
  left: "left",
  leftouter: "left",
  left_outer: "left",
  right: "right",
  rightouter: "right",
  right_outer: "right",
  semi: "semi",
  leftsemi: "semi",
  left_semi: "semi",
  anti: "anti",
  leftanti: "anti",
  left_anti: "anti",
} as const satisfies Record<string, JoinKind>;

export type JoinType = keyof typeof KINDS | "fullOuter" | "leftOuter" | "rightOuter" | "leftSemi" | "leftAnti";

/** The names of columns that both frames have, or a condition. */
export type JoinOn = string | readonly string[] | Column;

/** Refuses a second frame that cannot be run together with the first. */
export function checkPartner(frame: DataFrame, other: DataFrame, step: string): void {
  checkArgument(other?.plan !== undefined, `The frame given to ${step}`, "a DataFrame", other);
  if (other.session === frame.session) return;
  const advice = "Make both with the same engine, or move one over with engine.fromArrow(frame.batches()).";
  throw new ErrantError("INVALID_ARGUMENT", `${step}: the frames belong to different engines. ${advice}`);
}

export function joinStep(other: DataFrame, on: JoinOn | undefined, type: JoinType): Step {
  const spelling = String(type).toLowerCase();
  const kinds = "one of inner, cross, left, right, full, semi and anti";
  checkArgument(Object.hasOwn(KINDS, spelling), "join's type", kinds, type);
  const step = { kind: "join", other: other.plan, how: KINDS[spelling as keyof typeof KINDS] } as const;
  if (on === undefined) return { ...step, names: [] };
  if (on instanceof Column) return { ...step, names: [], condition: on.expression };
  const names = [on].flat();
  const areNames = names.length > 0 && names.every((name) => typeof name === "string");
  checkArgument(areNames, "join's second argument", "a column's name, an array of names or a condition", on);
  return { ...step, names };
}
