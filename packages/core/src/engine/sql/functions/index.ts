import { COLLECTIONS } from "./collections.ts";
import type { SqlFunction } from "./function.ts";
import { MATH } from "./math.ts";
import { OPERATORS } from "./operators.ts";
import { TEXT } from "./text.ts";
import { TIME } from "./time.ts";

/** Every function of one row that a Column can call, by name. */
export const FUNCTIONS: Readonly<Record<string, SqlFunction>> = {
  ...OPERATORS,
  ...MATH,
  ...TEXT,
  ...TIME,
  ...COLLECTIONS,
};
