// The bodies go straight to the functions behind the routes, so no data source is ever fetched.
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { detectLast } from "../packages/azure-mvad/src/server/calls/detect-last.ts";
import { parseBody } from "../packages/azure-mvad/src/server/requests/fields.ts";
import { batchRequestOf, trainRequestOf } from "../packages/azure-mvad/src/server/requests/jobs.ts";
import { lastCallOf } from "../packages/azure-mvad/src/server/requests/last.ts";
import { trainedOf } from "../packages/azure-mvad/src/server/stored-model.ts";
import { ServiceError } from "../packages/azure-mvad/src/service-error.ts";
import * as univariate from "../packages/azure-mvad/src/univariate/operations.ts";
import { fitPlant, plantRows } from "../packages/azure-mvad/test/plant.ts";
import { at, dailySeries, variablesOf } from "../packages/azure-mvad/test/server/harness.ts";
import { byteEdits, editBytes, editJson, jsonEdits } from "./fuzz/damage.ts";
import { fuzz } from "./fuzz/run.ts";

let model;
beforeAll(async () => {
  const stage = await fitPlant();
  model = { stage, trained: trainedOf(stage) };
});

const alignPolicy = { alignMode: "Outer", fillNAMethod: "Fixed", paddingValue: 0 };
const scoring = { sensitivity: 50, minHistory: 10, alignPolicy, group: [] };
const source = { format: "csv", timeZone: "UTC", timestampCol: "t", groupByCols: ["g"], segmentCol: "s" };
const job = {
  dataSource: "plant.csv",
  startTime: at(0),
  endTime: at(9),
  errant: { ...scoring, ...source, inputCols: ["a"] },
};
const series = { series: dailySeries(30), granularity: "daily", customInterval: 1, period: 7 };
const detection = { ...series, maxAnomalyRatio: 0.25, sensitivity: 95, imputeMode: "fixed", imputeFixedValue: 1 };

const OPERATIONS = {
  train: [trainRequestOf, { ...job, dataSchema: "OneTable", displayName: "a", slidingWindow: 28, alignPolicy }],
  "detect-batch": [batchRequestOf, { ...job, topContributorCount: 3 }],
  "detect-last": [
    (fields) => detectLast(model, lastCallOf(fields)),
    { variables: variablesOf(plantRows(30)), topContributorCount: 3, errant: scoring },
  ],
  entire: [univariate.detectEntireSeries, detection],
  last: [univariate.detectLastPoint, detection],
  changepoint: [univariate.detectChangePoints, { ...series, stableTrendWindow: 5, threshold: 0.5 }],
};

describe.each(Object.entries(OPERATIONS))("%s", (_, [operation, sound]) => {
  function answer(body) {
    try {
      JSON.stringify(operation(parseBody(body)));
    } catch (error) {
      // The server answers anything else with status 500.
      throw error instanceof ServiceError ? error : new Error(error.stack);
    }
  }

  test("a body with odd values", () => fuzz(jsonEdits, 600, (edits) => answer(Buffer.from(editJson(sound, edits)))));

  test("a body with damaged bytes", () =>
    fuzz(fc.noBias(byteEdits), 300, (edits) => answer(editBytes(JSON.stringify(sound), edits))));
});

test("a group that nests without end is refused", () => {
  const group = JSON.parse("[".repeat(20_000) + "]".repeat(20_000));
  expect(() => batchRequestOf({ ...job, errant: { group } })).toThrow("'group' must be a list of values");
});
