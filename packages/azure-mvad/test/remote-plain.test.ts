// The multivariate stages against a server that has none of Errant's extensions.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { fromRows, load } from "@errant/core";
import { expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { SimpleDetectAnomalies, SimpleDetectChangePoints, SimpleDetectMultivariateAnomaly } from "../src/index.ts";
import { changed, codeOf, estimator, fitPlant, minute, plantRows, scored, SENSORS, WINDOW } from "./plant.ts";
import { reply, scriptedServer } from "./scripted-server.ts";

const scratch = scratchFolder();
const ID = "7601d2a5-a273-4833-83a4-5055de8133cf";
const linesOf = ({ dataSource }) => readFileSync(fileURLToPath(dataSource), "utf8").trim().split("\n");

/** Its score is the sensor a, it flags a above 50, and it writes times in another zone and in reverse order. */
function stateOf(line) {
  const [time, a] = line.split(",");
  const timestamp = new Date(Date.parse(time) + 3_600_000).toISOString().replace("Z", "+01:00");
  if (+a === -1) return { timestamp, errors: [{ code: "Odd", message: "No score." }] };
  const interpretation = +a > 50 ? [{ variable: "a", contributionScore: 1 }] : [];
  return { timestamp, value: { isAnomaly: +a > 50, severity: 0, score: +a, interpretation }, errors: [] };
}

async function plainServer() {
  const batches = [];
  const variableStates = SENSORS.map((variable) => ({ variable }));
  const model = {
    modelId: ID,
    modelInfo: { status: "READY", slidingWindow: WINDOW, diagnosticsInfo: { variableStates } },
  };
  const { url, requests } = await scriptedServer((response, { url: route, body }) => {
    if (route.includes("?")) return reply(200, { models: [] })(response);
    if (route.endsWith(":detect-batch")) return reply(202, { resultId: ID, count: batches.push(body) })(response);
    if (!route.includes("detect-batch/")) return reply(200, model)(response);
    const asked = linesOf(batches.at(-1))
      .slice(1)
      .filter((line) => line >= batches.at(-1).startTime);
    const results = asked
      .filter((line) => !line.includes(",-2,"))
      .map(stateOf)
      .reverse();
    reply(200, { summary: { status: "READY" }, results })(response);
  });
  return { params: { url, intermediateSaveDir: scratch("staged"), initialPollingDelay: 0 }, requests, batches };
}

test("training sends plain v1.1, and a sorted CSV of the sensors in the range alone", async () => {
  const { params, requests } = await plainServer();
  const rows = changed(plantRows(60, 1, { private: "x" }), { 11: { a: NaN, b: 2, c: Infinity } }).reverse();
  const model = await fitPlant({ ...params, startTime: minute(10), fillNAMethod: "Fixed", paddingValue: 0.5 }, rows);
  const { body } = requests.find(({ method }) => method === "POST");
  expect(body).toEqual({
    dataSource: expect.stringMatching(/^file:.*\.csv$/),
    dataSchema: "OneTable",
    startTime: "2024-01-01T00:10:00Z",
    endTime: "2024-01-01T00:59:00Z",
    slidingWindow: WINDOW,
    alignPolicy: { alignMode: "Outer", fillNAMethod: "Fixed", paddingValue: 0.5 },
  });
  const lines = linesOf(body);
  expect([lines.length, lines[0]]).toEqual([51, "timestamp,a,b,c"]);
  expect(lines[2]).toMatch(/^2024-01-01T00:11:00(\.0+)?Z,,2(\.0)?,$/);
  expect([model.getModelId(), model.getSlidingWindow()]).toEqual([ID, WINDOW]);
});

test("results are matched by instant, and what v1.1 lacks is null", async () => {
  const { params } = await plainServer();
  const rows = changed(plantRows(60), { 40: { a: 99 }, 41: { a: -1 }, 42: { a: -2 } });
  await (await fitPlant(params)).save(scratch("reference"));
  const result = await scored(await load(scratch("reference")), rows);
  expect(result.slice(26, 28).map(codeOf)).toEqual(["InsufficientHistoricalData", null]);
  expect(result.slice(43).map(({ results }) => results.score)).toEqual(rows.slice(43).map(({ a }) => a));
  const blamed = { variable: "a", contributionScore: 1, correlationChanges: { changedVariables: [] } };
  const interpretation = [{ ...blamed, expected: null, actual: null }];
  expect(result[40].results).toEqual({
    isAnomaly: true,
    severity: 0,
    score: 99,
    isLastingChange: null,
    interpretation,
  });
  expect(result.slice(41, 43).map((row) => [row.results, codeOf(row)])).toEqual([
    [null, "Odd"],
    [null, "NoResult"],
  ]);
});

test("a long series goes in batches within the limit, each with a window of history", async () => {
  const { params, batches } = await plainServer();
  const rows = plantRows(41_000);
  const result = await scored(new SimpleDetectMultivariateAnomaly({ ...params, modelId: ID }), rows);
  expect(result.slice(WINDOW - 1).map(({ results }) => results.score)).toEqual(
    rows.slice(WINDOW - 1).map(({ a }) => a),
  );
  expect(batches).toHaveLength(3);
  for (const batch of batches) {
    const lines = linesOf(batch).slice(1);
    expect(lines.length).toBeLessThanOrEqual(20_000);
    expect(lines.findIndex((line) => line.startsWith(batch.startTime))).toBe(WINDOW - 1);
  }
});

test("parameters that v1.1 lacks are refused by name, before any upload", async () => {
  const { params } = await plainServer();
  const remote = { ...params, intermediateSaveDir: scratch() };
  const before = readdirSync(scratch());
  const rows = plantRows(60, 1, { pump: "x" });
  for (const extra of [{ groupByCols: ["pump"] }, { segmentCol: "pump" }, { sensitivity: 70 }, { minHistory: 3 }])
    await expectFailure(fitPlant({ ...remote, ...extra }, rows), "UNSUPPORTED", `no ${Object.keys(extra)[0]}`);
  const model = await new SimpleDetectMultivariateAnomaly({ ...remote, modelId: ID }).resolve();
  await expectFailure(() => model.stream(), "UNSUPPORTED", "plain v1.1");
  await expectFailure(scored(model.setSensitivity(70), rows), "UNSUPPORTED", "no sensitivity");
  expect(readdirSync(scratch())).toEqual(before);
});

test("every stage says that a service which answers 410 is retired", async () => {
  const { url } = await scriptedServer(reply(410));
  const stages = [
    () => fitPlant({ url }),
    () => scored(new SimpleDetectMultivariateAnomaly({ url, modelId: ID }), plantRows(60)),
    () => scored(new SimpleDetectAnomalies({ url, valueCol: "a", granularity: "minutely" }), plantRows(60)),
  ];
  for (const run of stages) await expectFailure(run, "SERVICE_FAILED", "retired", "locally");
});

test("a univariate answer may lack its optional lists, but no point", async () => {
  const [flags, numbers] = [Array(20).fill(false), Array(20).fill(1)];
  const entire = {
    period: 0,
    ...{ isAnomaly: flags, isPositiveAnomaly: flags, isNegativeAnomaly: flags },
    ...{ expectedValues: numbers, upperMargins: numbers, lowerMargins: numbers },
  };
  const { url } = await scriptedServer(reply(200, { isChangePoint: flags }), reply(200, entire));
  const run = (Stage, rows) => scored(new Stage({ url, valueCol: "a", granularity: "minutely" }), plantRows(rows));
  const [[change], [point]] = [await run(SimpleDetectChangePoints, 20), await run(SimpleDetectAnomalies, 20)];
  expect(change.results).toEqual({ isChangePoint: false, period: null, confidenceScore: null });
  expect(point.results).toMatchObject({ isAnomaly: false, expectedValue: 1, severity: null });
  await expectFailure(run(SimpleDetectAnomalies, 21), "SERVICE_FAILED", "not a list of 21");
});

test("a fit whose model stays unfinished ends at its deadline, or when it is cancelled", async () => {
  const running = { models: [], modelId: ID, modelInfo: { status: "RUNNING" } };
  const stop = new AbortController();
  const { url } = await scriptedServer(reply(200, running));
  const params = { url, intermediateSaveDir: scratch("staged"), suppressMaxRetriesException: true };
  await expectFailure(fitPlant({ ...params, deadline: 2 }), "TIMED_OUT", "deadline");
  await expectFailure(fitPlant({ ...params, maxPollingRetries: 0 }), "TIMED_OUT", ID);
  const onProgress = ({ step }) => step === "Training" && stop.abort();
  await expectFailure(estimator(params).fit(fromRows(plantRows(60)), { signal: stop.signal, onProgress }), "ABORTED");
  await expectFailure(
    scored(new SimpleDetectMultivariateAnomaly({ url, modelId: ID }), plantRows(60)),
    "BAD_MODEL",
    "RUNNING",
  );
});
