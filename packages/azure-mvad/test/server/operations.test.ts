import { mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { fromRows } from "@errant/core";
import { beforeAll, describe, expect, it } from "vitest";
import { describeWithData } from "../../../../test/support/data.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { fromModelExport } from "../../src/contract/index.ts";
import { DetectLastMultivariateAnomaly, SimpleDetectMultivariateAnomaly } from "../../src/index.ts";
import { changed, fitPlant, plantRows, scored, SENSORS, WINDOW } from "../plant.ts";
import {
  at,
  BASE,
  csvOf,
  dailySeries,
  failureOf,
  MODELS,
  RESULTS,
  servers,
  tablesOf,
  training,
  variablesOf,
} from "./harness.ts";
import { checkResponse } from "./openapi.ts";

const inScratch = scratchFolder();
const start = servers();
const store = inScratch("store");
const rows = changed(plantRows(500), { 100: { b: null }, 440: { a: null }, 441: { a: null }, 450: { c: 9 } });
const NO_ID = "00000000-0000-4000-8000-000000000000";

function put(name, content) {
  if (typeof content === "string") writeFileSync(inScratch("data", name), content);
  else {
    mkdirSync(inScratch("data", name));
    for (const [file, text] of Object.entries(content)) put(`${name}/${file}`, text);
  }
  return pathToFileURL(inScratch("data", name)).href;
}

const plain = ({ isAnomaly, severity, score, interpretation }) => ({
  isAnomaly,
  severity,
  score,
  interpretation: interpretation.map(({ variable, contributionScore, correlationChanges }) => ({
    variable,
    contributionScore,
    correlationChanges,
  })),
});

let api, source, model, local, expected;
const range = (first, last, more) => ({ dataSource: source, startTime: at(first), endTime: at(last), ...more });
const codesOf = (body) => [(body.modelInfo ?? body.summary).status, (body.modelInfo ?? body.summary).errors[0]?.code];

beforeAll(async () => {
  mkdirSync(inScratch("data"));
  source = put("plant [1].csv", csvOf(rows));
  api = await start({ store, allowSources: [inScratch("data")] });
  model = await api.train(training(source));
  local = await fitPlant({ endTime: at(399) }, rows);
  expected = await scored(local, rows);
});

describe("training", () => {
  it("answers 201 with defaults, a Location and times in UTC, and ignores unknown fields", async () => {
    const request = {
      dataSource: source,
      startTime: "2024/1/1 1:00:00+01",
      endTime: "9999-12-31T23:59:59Z",
      status: "READY",
      colour: 1,
    };
    const { status, headers, body } = await api.post(MODELS, request);
    expect([status, headers.location]).toEqual([201, `${api.url}${MODELS}/${body.modelId}`]);
    expect(body.modelInfo).toMatchObject({
      startTime: at(0),
      dataSchema: "OneTable",
      displayName: "",
      slidingWindow: 300,
      alignPolicy: { alignMode: "Outer", fillNAMethod: "Linear", paddingValue: 0 },
      status: "CREATED",
      errors: [],
    });
    const { modelInfo } = await api.until(`${MODELS}/${body.modelId}`);
    expect(modelInfo.diagnosticsInfo.variableStates.at(-1)).toMatchObject({
      effectiveCount: 500,
      lastTimestamp: at(499),
    });
  });

  it("saves a model that modelStore finds, and that equals a local fit", async () => {
    expect(model.modelInfo.diagnosticsInfo.variableStates).toEqual(local.getDiagnosticsInfo().variableStates);
    const stored = new SimpleDetectMultivariateAnomaly({ modelId: model.modelId, modelStore: store });
    expect(await scored(stored, rows)).toEqual(expected);
  });

  it.each([
    [{ dataSource: undefined }, "RequiredSource"],
    [{ startTime: null }, "RequiredStartTime"],
    [{ endTime: "" }, "RequiredEndTime"],
    [{ startTime: "yesterday" }, "InvalidTimestampFormat"],
    [{ startTime: "2024-02-30T00:00:00Z" }, "InvalidTimestampFormat"],
    [{ startTime: at(400) }, "InvalidRequestParameterError"],
    [{ slidingWindow: 27 }, "InvalidSlidingWindow"],
    [{ slidingWindow: 2881 }, "InvalidSlidingWindow"],
    [{ alignPolicy: { alignMode: "outer" } }, "InvalidAlignMode"],
    [{ alignPolicy: { fillNAMethod: "NotFill" } }, "InvalidFillNAMethod"],
    [{ alignPolicy: { fillNAMethod: "Fixed" } }, "RequiredPaddingValue"],
    [{ displayName: "x".repeat(25) }, "InvalidRequestParameterError"],
    [{ errant: { sensitivity: 101 } }, "InvalidRequestParameterError"],
  ])("refuses %j with %s", async (change, code) => {
    const answer = await api.post(MODELS, training(source, change));
    expect([...failureOf(answer), answer.headers["x-ms-error-code"]]).toEqual([400, code, code]);
  });

  const wide = () => csvOf([{ timestamp: at(0), ...Array.from({ length: 302 }, () => 1) }]);
  const long = () =>
    `timestamp,a\n${Array.from({ length: 1_000_001 }, (_, row) => `${1_704_067_200 + row},${row % 7}\n`).join("")}`;
  it.each([
    ["NoData", () => csvOf(rows.slice(400))],
    ["NotEnoughInput", () => csvOf(rows.slice(0, 20))],
    ["FileColumnsNotExist", () => csvOf(rows, SENSORS)],
    ["VariableParseError", () => csvOf(changed(rows, { 7: { a: "broken" } }))],
    ["DuplicatedVariables", () => csvOf(rows, ["timestamp", "a", "b", "a"])],
    ["DataExceedsLimit", wide],
    ["TooManyData", long, { endTime: at(20_000) }],
    ["NoVariablesFound", () => ({ "notes.txt": "" }), { dataSchema: "MultiTable" }],
    ["GetDataError", () => tablesOf(rows)],
  ])("ends as FAILED with %s", async (code, content, more) => {
    const failed = await api.train(training(put(code, content()), more));
    expect(codesOf(failed)).toEqual(["FAILED", code]);
    expect(failed.modelInfo.errors[0].message).not.toContain(store);
    expect(failed.modelInfo.errors[0].message).not.toMatch(/SimpleFit|the option/i);
    expect(failureOf(await api.last(failed.modelId, {}))).toEqual([400, "ModelFailed"]);
  });
});

describe("detect-batch", () => {
  it("answers 202 with the result's id and place", async () => {
    const { status, headers, body } = await api.post(`${MODELS}/${model.modelId}:detect-batch`, range(400, 400));
    expect([status, body.summary.status, body.results]).toEqual([202, "CREATED", []]);
    expect(headers).toMatchObject({
      "operation-id": body.resultId,
      "operation-location": `${api.url}${RESULTS}/${body.resultId}`,
    });
  });

  it("gives a local run's results, with earlier rows as history", async () => {
    const { summary, results } = await api.batch(model.modelId, range(430, 460));
    const states = expected
      .slice(430, 461)
      .map((row, index) => ({ timestamp: at(430 + index), value: plain(row.results), errors: [] }));
    expect(results).toEqual(states);
    expect(results[20].value.interpretation[0].variable).toBe("c");
    const count = 31 + WINDOW - 1;
    expect(summary.variableStates[0]).toEqual({
      variable: "a",
      filledNARatio: 2 / count,
      effectiveCount: count - 2,
      firstTimestamp: at(430 - WINDOW + 1),
      lastTimestamp: at(460),
    });
  });

  it("gives rows with too little history an error of their own", async () => {
    const { results } = await api.batch(model.modelId, range(-5, WINDOW - 1));
    expect(results.map((state) => state.errors[0]?.code)).toEqual([
      ...Array(WINDOW - 1).fill("InsufficientHistoricalData"),
      undefined,
    ]);
  });

  it("reads a MultiTable folder as it does one table", async () => {
    const dataSource = put("tables", tablesOf(rows));
    const { modelId } = await api.train(training(dataSource, { dataSchema: "MultiTable" }));
    const { results } = await api.batch(modelId, range(430, 460, { dataSource }));
    expect(results.map((state) => state.value)).toEqual(expected.slice(430, 461).map((row) => plain(row.results)));
  });

  it("takes 20,000 timestamps and no more", async () => {
    const dataSource = put("long.csv", csvOf(plantRows(20_101, 2)));
    const { results, summary } = await api.batch(model.modelId, range(100, 20_099, { dataSource }));
    expect([results.length, summary.variableStates[0].effectiveCount]).toEqual([20_000, 20_000 + WINDOW - 1]);
    expect(codesOf(await api.batch(model.modelId, range(100, 20_100, { dataSource })))).toEqual([
      "FAILED",
      "DataExceedsLimit",
    ]);
  });

  it.each([
    ["FileNotExist", csvOf(rows, ["timestamp", "a", "b"])],
    ["RedundantFile", csvOf(plantRows(50, 1, { d: 1 }))],
    ["NoData", csvOf(rows.slice(300))],
    ["NotEnoughInput", csvOf(rows.slice(0, WINDOW - 1))],
  ])("ends as FAILED with %s", async (code, content) => {
    const dataSource = put(`batch-${code}.csv`, content);
    expect(codesOf(await api.batch(model.modelId, range(0, 99, { dataSource })))).toEqual(["FAILED", code]);
  });
});

describe("detect-last", () => {
  const recent = rows.slice(400, 451);

  it("gives a local run's answer, in whatever order variables and times come", async () => {
    const last = new DetectLastMultivariateAnomaly().setModel(local);
    const { results: answer } = (await scored(last, recent)).at(-1);
    const wanted = { ...answer, results: [{ timestamp: at(450), value: plain(answer.results[0].value), errors: [] }] };
    expect((await api.last(model.modelId, { variables: variablesOf(recent) })).body).toEqual(wanted);
    expect((await api.last(model.modelId, { variables: variablesOf(recent.toReversed()).reverse() })).body).toEqual(
      wanted,
    );
  });

  it("gives a long window's exact scores and flags, before and through a lasting change", async () => {
    const window = 150;
    const long = await fitPlant({ slidingWindow: window, modelStore: store }, plantRows(1500));
    const drifted = plantRows(500, 2).map((row, index) => (index < 250 ? row : { ...row, a: row.a + 0.7 }));
    const wanted = await scored(long, drifted);
    const points = Array.from({ length: 50 }, (_, step) => window + 7 * step);
    for (const point of points) {
      const { body } = await api.last(long.getModelId(), {
        variables: variablesOf(drifted.slice(point + 1 - window, point + 1)),
      });
      expect(body.results[0].value).toEqual(plain(wanted[point].results));
    }
    const isSpared = ({ score, isAnomaly }) => score > long.threshold && !isAnomaly;
    expect(points.map((point) => wanted[point].results).filter(isSpared)).not.toEqual([]);
  });

  it("lists as many contributors as it is asked for", async () => {
    const { body } = await api.last(model.modelId, { variables: variablesOf(recent), topContributorCount: 1 });
    expect(body.results[0].value.interpretation).toMatchObject([{ variable: "c", contributionScore: 1 }]);
  });

  const [a, b, c] = variablesOf(recent);
  it.each([
    ["NotEnoughData", variablesOf(recent.slice(0, WINDOW - 1))],
    ["DataExceedsLimit", variablesOf(plantRows(2881))],
    ["NoVariablesFound", []],
    ["InvalidJsonFormat", [null]],
    ["FileNotExist", [a, b]],
    ["RedundantFile", [a, b, c, { ...c, variable: "d" }]],
    ["DuplicatedVariables", [a, b, c, c]],
    ["NumColumnsMismatch", [a, b, { ...c, values: [1] }]],
    ["VariableParseError", [a, b, { ...c, values: c.values.map(String) }]],
    ["InvalidTimestampFormat", [a, b, { ...c, timestamps: c.timestamps.with(3, "noon") }]],
    ["InvalidTimestampFormat", [a, b, { ...c, timestamps: c.timestamps.with(3, "2023-02-30T00:00:00Z") }]],
  ])("refuses with %s", async (code, variables) => {
    expect(failureOf(await api.last(model.modelId, { variables }))).toEqual([400, code]);
  });
});

describe("extensions", () => {
  const renamed = (list, machine) =>
    list.map(({ timestamp, ...row }) => ({ time: timestamp, machine, note: "text", ...row }));
  const fleet = [...renamed(rows, 7), ...renamed(plantRows(500, 3), 8)];
  const params = {
    timestampCol: "time",
    inputCols: ["c", "a", "b"],
    groupByCols: ["machine"],
    sensitivity: 80,
    minHistory: 3,
  };
  const lifted = ({ errant, interpretation, ...value }) => ({
    ...value,
    ...errant,
    interpretation: interpretation.map(({ errant, ...blame }) => ({ ...blame, ...errant })),
  });

  it("carry a stage's parameters and result fields", async () => {
    await fromRows(fleet).write.parquet(inScratch("data", "fleet.parquet"));
    const dataSource = inScratch("data", "fleet.parquet");
    const { modelId } = await api.train(training(dataSource, { errant: { ...params, format: "parquet" } }));
    const wanted = await scored(await fitPlant({ ...params, endTime: at(399) }, fleet), fleet);
    const { results } = await api.batch(modelId, range(0, 499, { dataSource, errant: { format: "parquet" } }));
    expect(results.map(({ errant, value, errors }) => [errant.group, value ? lifted(value) : null, errors])).toEqual(
      wanted.map((row) => [[String(row.machine)], row.results, row.errors ?? []]),
    );

    const errant = { group: ["7"] };
    const alone = await api.batch(modelId, range(450, 450, { errant }));
    const last = await api.last(modelId, { variables: variablesOf(rows.slice(400, 451)), errant });
    expect([alone.results, last.body.results]).toEqual([[results[450]], [results[450]]]);
    const exported = fromModelExport((await api.get(`${MODELS}/${modelId}:export`)).body);
    expect([exported.modelId, [...exported.groups.keys()]]).toEqual([modelId, ['["7"]', '["8"]']]);
  });

  it("give a failure the code that a local run would throw", async () => {
    const { modelInfo } = await api.train(training(source, { endTime: at(5), errant: {} }));
    expect(modelInfo.errors).toMatchObject([{ code: "NotEnoughInput", errant: { code: "NOT_ENOUGH_DATA" } }]);
  });

  it("are announced on every response", async () => {
    for (const path of [MODELS, "/nothing", "/%zz"])
      expect((await api.get(path)).headers["errant-extensions"]).toBe("1");
  });
});

describe("the list of models", () => {
  it("has those that stages fitted, newest first, in pages", async () => {
    const modelStore = inScratch("listed");
    const ids = [];
    for (let count = 0; count < 12; count++) ids.unshift((await fitPlant({ modelStore }, plantRows(60))).getModelId());
    // Two saves may fall within one tick of the disk's clock.
    ids.forEach((id, age) => utimesSync(inScratch("listed", id), 1e9, 1e9 - age));
    mkdirSync(inScratch("listed", NO_ID));
    const other = await start({ store: modelStore, publicUrl: "https://localhost/proxy/" });
    const idsIn = async (query) => (await other.get(MODELS + query)).body.models.map(({ modelId }) => modelId);
    expect((await other.get(MODELS)).body).toMatchObject({
      currentCount: 12,
      maxCount: 1000,
      nextLink: `https://localhost/proxy${MODELS}?skip=10&top=10`,
    });
    expect([await idsIn(""), await idsIn("?$skip=3&$top=2")]).toEqual([ids.slice(0, 10), ids.slice(3, 5)]);
    expect((await other.get(`${MODELS}?skip=10`)).body.nextLink).toBe("");
    expect(failureOf(await other.get(`${MODELS}?top=many`))).toEqual([400, "InvalidRequestParameterError"]);

    expect((await other.last(ids[0], { variables: variablesOf(plantRows(WINDOW)) })).status).toBe(200);
    expect((await other.call("DELETE", `${MODELS}/${ids[0]}`)).status).toBe(204);
    expect(failureOf(await other.last(ids[0], { variables: variablesOf(plantRows(WINDOW)) }))).toEqual([
      404,
      "ModelNotExist",
    ]);
    expect(failureOf(await other.call("DELETE", `${MODELS}/${NO_ID}`))).toEqual([404, "ModelNotExist"]);
    expect(readdirSync(modelStore).sort()).toEqual([".server", NO_ID, ...ids.slice(1)].sort());
  });

  it("is bounded", async () => {
    const small = await start({ store: inScratch("small"), allowSources: [inScratch("data")], maxModels: 2 });
    const answers = await Promise.all([1, 2, 3].map(() => small.post(MODELS, training(source))));
    expect(answers.map(failureOf).sort()).toEqual([
      [201, undefined],
      [201, undefined],
      [400, "TooManyModels"],
    ]);
    await small.close();
  });
});

describe("other requests", () => {
  it("takes a sensitivity of 100, loose times and doubled slashes on the univariate routes", async () => {
    const series = dailySeries().map(({ timestamp, value }) => ({
      timestamp: timestamp.slice(0, 16).replace("T", " "),
      value,
    }));
    const { body } = await api.post(`/${BASE}/timeseries/entire/detect/`, {
      series,
      granularity: "daily",
      sensitivity: 100,
      extra: 1,
    });
    expect(body.isPositiveAnomaly[40]).toBe(true);
    expect(failureOf(await api.post(`${BASE}/timeseries/last/detect`, { series: series.slice(0, 11) }))).toEqual([
      400,
      "InvalidSeries",
    ]);
  });

  it.each([MODELS, `${BASE}/timeseries/changepoint/detect`])(
    "refuses a body that is no JSON object at %s",
    async (path) => {
      for (const body of ["{", "[]", "null", undefined])
        expect(failureOf(await api.post(path, body))).toEqual([400, "InvalidJsonFormat"]);
    },
  );

  it.each([NO_ID, "..%2F.server"])("knows no model or result %s", async (id) => {
    expect(failureOf(await api.get(`${MODELS}/${id}`))).toEqual([404, "ModelNotExist"]);
    expect(failureOf(await api.post(`${MODELS}/${id}:detect-batch`, range(0, 1)))).toEqual([404, "ModelNotExist"]);
    expect(failureOf(await api.get(`${RESULTS}/${id}`))).toEqual([404, "ResultNotExist"]);
  });

  it.each(["v1.0", "v1.1-preview", "v1.1-preview.1"])("points from %s to v1.1", async (version) => {
    const answer = await api.post(`/anomalydetector/${version}/multivariate/models`, {});
    expect([...failureOf(answer), answer.body.message]).toEqual([
      404,
      "UnsupportedApiVersion",
      expect.stringContaining(`Use ${BASE}`),
    ]);
  });
});

describeWithData("the check against the OpenAPI file", () => {
  it("notices a response that breaks it", () => {
    const response = { method: "GET", url: `${MODELS}/${model.modelId}`, status: 200, headers: {}, body: model };
    expect(checkResponse(response)).toBe("Multivariate_GetMultivariateModel");
    expect(() => checkResponse({ ...response, body: { ...model, createdTime: "now" } })).toThrow(/invalid/);
    expect(() => checkResponse({ ...response, status: 404, body: { code: "", message: "" } })).toThrow(
      /lacks x-ms-error-code/,
    );
  });
});
