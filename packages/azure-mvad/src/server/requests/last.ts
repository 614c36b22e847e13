// Checks a detect-last request, and turns its variables into numbers.
import { describeValue } from "@errant/core";
import { type LastExtension, LIMITS } from "../../contract/index.ts";
import { refusal } from "../failures.ts";
import type { Readings } from "../merge-variables.ts";
import { field, type Fields, instantOf, isFields, objectField, topContributorCountOf } from "./fields.ts";
import { detectionExtensionOf } from "./settings.ts";

export interface LastCall {
  readonly variables: ReadonlyMap<string, Readings>;
  readonly topContributorCount: number;
  readonly errant: LastExtension | undefined;
}

interface Variable {
  readonly variable: string;
  readonly timestamps: unknown[];
  readonly values: unknown[];
}

function isVariable(item: unknown): item is Variable {
  return (
    isFields(item) && typeof item.variable === "string" && Array.isArray(item.timestamps) && Array.isArray(item.values)
  );
}

function inTimeOrder({ times, values }: Readings): Readings {
  if (times.every((time, row) => row === 0 || times[row - 1] <= time)) return { times, values };
  const order = [...times.keys()].sort((a, b) => times[a] - times[b]);
  return {
    times: Float64Array.from(order, (row) => times[row]),
    values: Float64Array.from(order, (row) => values[row]),
  };
}

const USUAL_TIME = /^[1-4]\d{3}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{3})?Z$/;

/** Date.parse is several times quicker than the loose reader, but takes 30 February for a day in March. */
function timeOf(text: unknown): number {
  if (typeof text !== "string" || !USUAL_TIME.test(text)) return instantOf(text, "timestamps");
  const date = new Date(text);
  return date.getUTCDate() === Number(text.slice(8, 10)) ? date.getTime() : instantOf(text, "timestamps");
}

/** Variables mostly have the same timestamps, which are then parsed once. */
function timeReader(): (timestamps: readonly unknown[]) => Float64Array {
  let texts: readonly unknown[] = [];
  let times = new Float64Array(0);
  return (timestamps) => {
    const isSame = timestamps.length === texts.length && timestamps.every((text, row) => text === texts[row]);
    if (!isSame) [texts, times] = [timestamps, new Float64Array(timestamps.map(timeOf))];
    return times;
  };
}

function valuesOf({ variable, timestamps, values: given }: Variable): Float64Array {
  const { length } = timestamps;
  const name = describeValue(variable);
  if (given.length !== length)
    throw refusal("NumColumnsMismatch", `The variable ${name} has ${length} timestamps but ${given.length} values.`);
  if (length > LIMITS.lastTimestamps)
    throw refusal(
      "DataExceedsLimit",
      `The variable ${name} has ${length} timestamps, and the most is ${LIMITS.lastTimestamps}.`,
    );
  const values = new Float64Array(length);
  for (let row = 0; row < length; row++) {
    const value = given[row] ?? NaN;
    if (typeof value !== "number")
      throw refusal(
        "VariableParseError",
        `The variable ${name} has the value ${describeValue(value)}. Give a number, or null.`,
      );
    values[row] = value;
  }
  return values;
}

export function lastCallOf(fields: Fields): LastCall {
  const expects = "a list of { variable, timestamps, values }";
  const accepts = (list: unknown): boolean => Array.isArray(list) && list.every(isVariable);
  const given = field<Variable[]>(fields, "variables", "InvalidJsonFormat", expects, accepts) ?? [];
  if (given.length === 0) throw refusal("NoVariablesFound", `'variables' is required: ${expects}.`);
  if (given.length > LIMITS.lastVariables)
    throw refusal(
      "DataExceedsLimit",
      `The request has ${given.length} variables, and the most is ${LIMITS.lastVariables}.`,
    );
  const variables = new Map<string, Readings>();
  const timesOf = timeReader();
  for (const item of given) {
    if (variables.has(item.variable))
      throw refusal("DuplicatedVariables", `The variable ${describeValue(item.variable)} is given twice.`);
    const values = valuesOf(item);
    variables.set(item.variable, inTimeOrder({ times: timesOf(item.timestamps), values }));
  }
  const errant = objectField(fields, "errant");
  return {
    variables,
    topContributorCount: topContributorCountOf(fields),
    errant: errant && detectionExtensionOf(errant),
  };
}
