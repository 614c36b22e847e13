// Microsoft's own client from npm, unchanged, with Azurite as storage.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { beforeAll, expect, it } from "vitest";
import { startAzurite } from "../../../../test/support/azurite.ts";
import { dataPath, describeWithData } from "../../../../test/support/data.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { changed, minute, plantRows, WINDOW } from "../plant.ts";
import { csvOf, dailySeries, eventually, servers, tablesOf, variablesOf } from "./harness.ts";
import { checkResponse } from "./openapi.ts";

const {
  default: createClient,
  isUnexpected,
  paginate,
} = createRequire(import.meta.url)("@azure-rest/ai-anomaly-detector");
const { first: account } = await startAzurite();
const inScratch = scratchFolder();
const start = servers();
const rows = changed(plantRows(500), { 450: { c: 9 } });
const KEY = "a-key-for-tests";
const validated = new Set();
let client, container, url;

/** The body of a response that both the client and the OpenAPI file take for a success. */
async function bodyOf(pending) {
  const response = await pending;
  const { request, status, headers, body } = response;
  validated.add(checkResponse({ method: request.method, url: request.url, status: Number(status), headers, body }));
  expect(isUnexpected(response), JSON.stringify(body)).toBe(false);
  return body;
}

const whenReady = (route, id) =>
  eventually(async () => {
    const body = await bodyOf(client.path(route, id).get());
    expect((body.modelInfo ?? body.summary).status).toMatch(/READY|FAILED/);
    return body;
  });

beforeAll(async () => {
  const tables = Object.entries(tablesOf(rows)).map(([name, text]) => [`tables/${name}`, text]);
  container = await account.newContainer({ "plant.csv": csvOf(rows), ...Object.fromEntries(tables) });
  const credentials = { connectionString: account.connectionString };
  ({ url } = await start({
    store: inScratch("store"),
    apiKey: KEY,
    allowSources: [container.client.url],
    credentials,
  }));
  client = createClient(url, { key: KEY }, { allowInsecureConnection: true });
});

it.each([
  ["OneTable", "plant.csv"],
  ["MultiTable", "tables"],
])("trains on a %s, and detects in a batch and at the last point", async (dataSchema, path) => {
  const dataSource = container.url(path, "http");
  const alignPolicy = { alignMode: "Outer", fillNAMethod: "Linear", paddingValue: 0 };
  const info = {
    dataSource,
    dataSchema,
    startTime: minute(0),
    endTime: minute(399),
    slidingWindow: WINDOW,
    alignPolicy,
  };
  const { modelId } = await bodyOf(client.path("/multivariate/models").post({ body: info }));
  expect((await whenReady("/multivariate/models/{modelId}", modelId)).modelInfo).toMatchObject({
    status: "READY",
    errors: [],
  });

  const options = { dataSource, startTime: minute(400), endTime: minute(499), topContributorCount: 2 };
  const { resultId } = await bodyOf(
    client.path("/multivariate/models/{modelId}:detect-batch", modelId).post({ body: options }),
  );
  const { results } = await whenReady("/multivariate/detect-batch/{resultId}", resultId);
  expect([results.length, results[49].value.isAnomaly, results[50].value.interpretation[0].variable]).toEqual([
    100,
    false,
    "c",
  ]);

  const latest = { variables: variablesOf(rows.slice(400, 451)), topContributorCount: 2 };
  const last = await bodyOf(client.path("/multivariate/models/{modelId}:detect-last", modelId).post({ body: latest }));
  expect(last.results).toEqual([results[50]]);
});

it("lists the models page by page, and deletes them", async () => {
  const page = client.path("/multivariate/models").get({ queryParameters: { skip: 0, top: 1 } });
  expect((await bodyOf(page)).models).toHaveLength(1);
  const models = [];
  for await (const model of paginate(client, await page)) models.push(model);
  expect(models.map(({ modelInfo }) => modelInfo.dataSchema)).toEqual(["MultiTable", "OneTable"]);
  for (const { modelId } of models) await bodyOf(client.path("/multivariate/models/{modelId}", modelId).delete());
  const gone = await client.path("/multivariate/models/{modelId}", models[0].modelId).get();
  expect([isUnexpected(gone), gone.body.code]).toEqual([true, "ModelNotExist"]);
});

it("makes the three univariate calls", async () => {
  const detect = (kind, series) =>
    bodyOf(client.path(`/timeseries/${kind}/detect`).post({ body: { series, granularity: "daily" } }));
  const series = dailySeries();
  expect((await detect("entire", series)).isAnomaly.slice(39, 42)).toEqual([false, true, false]);
  expect(await detect("last", series.slice(0, 41))).toMatchObject({ isAnomaly: true, isPositiveAnomaly: true });
  expect((await detect("changepoint", series)).isChangePoint.slice(57, 64)).toContain(true);
});

it("is refused with a wrong key", async () => {
  const stranger = createClient(url, { key: "wrong" }, { allowInsecureConnection: true });
  expect((await stranger.path("/multivariate/models").get()).status).toBe("401");
});

describeWithData("the service's recorded traffic", () => {
  it.each(["entire", "last", "changepoint"])("has the fields that we answer the same %s request with", async (kind) => {
    const [recorded] = JSON.parse(readFileSync(dataPath("azure/recorded", `univariate-${kind}.json`), "utf8")).Entries;
    const body = await bodyOf(client.path(`/timeseries/${kind}/detect`).post({ body: recorded.RequestBody }));
    const shapeOf = (fields) =>
      Object.entries(fields)
        .map(([name, value]) => [name, value.length ?? typeof value])
        .sort();
    expect(shapeOf(body)).toEqual(shapeOf(recorded.ResponseBody));
  });

  it("has no operation that was left unchecked", () => {
    expect(validated.size).toBe(10);
  });
});
