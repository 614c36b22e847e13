// As in SynapseML, each field of a request is either a constant (setX) or comes from a column (setXCol).
import { col, type Column, ErrantError, param, type Param, type Params, requireColumn } from "@errant/core";
import { IMPUTE_MODES } from "@errant/detectors";
import type { Schema } from "apache-arrow";
import { serviceParams } from "../service-params.ts";
import { GRANULARITY_NAMES } from "./granularity.ts";
import type { Fields } from "./request-fields.ts";

type ColumnParams<Specs> = { [Name in keyof Specs & string as `${Name}Col`]: Param<string | undefined, string> };

export function orFromColumns<Specs extends object>(specs: Specs): Specs & ColumnParams<Specs> {
  const columns = Object.keys(specs).map((name) => [
    `${name}Col`,
    param.column(`A column that holds ${name}, in place of a constant.`).optional(),
  ]);
  return { ...specs, ...(Object.fromEntries(columns) as ColumnParams<Specs>) };
}

export const samplingFields = {
  granularity: param.oneOf("The step from one point to the next.", GRANULARITY_NAMES).optional(),
  customInterval: param.integer("Multiplies the step: minutely and 5 is every 5 minutes.", { min: 1 }).optional(),
  period: param.integer("The points in a cycle, or 0 for none. It is found if not set.", { min: 0 }).optional(),
};

export const anomalyFields = {
  ...samplingFields,
  maxAnomalyRatio: param
    .number("The largest share of the points to flag. The default is 0.25.", { above: 0, max: 0.49 })
    .optional(),
  sensitivity: param
    .integer("Lower widens the margins, and so flags fewer points. The default is 99.", { min: 0, max: 100 })
    .optional(),
  imputeMode: param.oneOf("How gaps are filled. The default is auto.", IMPUTE_MODES).optional(),
  imputeFixedValue: param.number("The value that the impute mode fixed writes.").optional(),
};

export const changePointFields = {
  ...samplingFields,
  stableTrendWindow: param
    .integer("The points for which a new level or slope must hold. The default goes by granularity.", { min: 3 })
    .optional(),
  threshold: param.number("Lower finds fewer change points. The default is 0.9.", { min: 0, max: 1 }).optional(),
};

export const pointParams = {
  timestampCol: param.column("The column of times: typed, as text, or counted since 1970.").default("timestamp"),
  valueCol: param.column("The column of values.").default("value"),
};

export const outputParams = {
  outputCol: param.column("The column to add for results.").default("results"),
  errorCol: param.column("The column to add for the reason why a row has no result.").default("errors"),
};

export const callParams = { ...outputParams, ...serviceParams };

const REQUIRED = ["series", "granularity"];

export interface RequestSources {
  readonly constants: Fields;
  /** Each is named for its field. */
  readonly reads: Column[];
}

/** Where each field of a stage's requests comes from. */
export function requestSources(stage: Params, schema: Schema): RequestSources {
  const { params, stageName } = stage;
  const constants: Record<string, unknown> = {};
  const reads: Column[] = [];
  for (const name of Object.keys(params).filter((field) => Object.hasOwn(params, `${field}Col`))) {
    const [constant, column] = [stage.get(name), stage.get(`${name}Col`) as string | undefined];
    const setter = `set${name[0].toUpperCase()}${name.slice(1)}`;
    if (constant !== undefined && column !== undefined)
      throw new ErrantError("INVALID_PARAM", `${stageName}: both ${name} and ${name}Col are set. Clear one of them.`);
    if (constant !== undefined) constants[name] = constant;
    else if (column !== undefined) reads.push(col(requireColumn(schema, column, stageName).name).alias(name));
    else if (REQUIRED.includes(name))
      throw new ErrantError("INVALID_PARAM", `${stageName}: ${name} is not set. Call ${setter} or ${setter}Col.`);
  }
  return { constants, reads };
}

/** A row's request. As in SynapseML, there is none if a required field is null. */
export function requestOf(constants: Fields, row: Fields): Fields | undefined {
  if (REQUIRED.some((name) => row[name] === null)) return undefined;
  return { ...constants, ...Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) };
}
