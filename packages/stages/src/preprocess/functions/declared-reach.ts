// What users' code does with other rows cannot be seen from outside, so only they can say that it does nothing.
import { param, type Reach } from "@errant/core";

export const rowWiseParam = param
  .boolean("Declares that each row's result depends on that row alone, so that the input may be split anywhere.")
  .default(false);

export function declaredReach(isRowWise: boolean): Reach {
  return isRowWise ? { kind: "row" } : { kind: "group", groupBy: [] };
}
