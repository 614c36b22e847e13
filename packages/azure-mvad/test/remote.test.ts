// The stages against Errant's own server, with Azurite as storage.
import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { inspect } from "node:util";
import { BlobServiceClient } from "@azure/storage-blob";
import { fromRows, load, Pipeline } from "@errant/core";
import { afterAll, describe, expect, test } from "vitest";
import { startAzurite } from "../../../test/support/azurite.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import * as mvad from "../src/index.ts";
import { changed, codeOf, estimator, fitPlant, minute, normals, plantRows, scored, WINDOW } from "./plant.ts";

const scratch = scratchFolder();
const { first: account } = await startAzurite();
const { connectionString } = account;
const calls = [];
const server = await mvad.startServer({
  port: 0,
  store: scratch("store"),
  apiKey: "hunter2",
  allowSources: [`${account.origin}/${account.name}`, scratch()],
  credentials: { connectionString },
});
afterAll(() => server.close());

const handler = (url, init) => (calls.push({ url, body: init.body && JSON.parse(init.body) }), fetch(url, init));
const reach = { url: server.url, subscriptionKey: "hunter2", initialPollingDelay: 20, pollingDelay: 20, handler };
const remote = { ...reach, containerName: "staging", connectionString };
const client = new mvad.AnomalyDetectorClient(reach);

/** With a fault, gaps, a repeated time and a row with none. */
const untidy = (seed, extra) =>
  changed(plantRows(400, seed, extra), {
    ...Object.fromEntries([350, 351, 352].map((row) => [row, { a: 25 }])),
    100: { b: null },
    101: { b: NaN, c: Infinity },
    200: { timestamp: minute(199) },
    300: { timestamp: null },
  });

async function expectSameResults(params, rows, make = estimator) {
  const [here, there] = [
    await make(params).fit(fromRows(rows)),
    await make({ ...params, ...remote }).fit(fromRows(rows)),
  ];
  const expected = await scored(here, rows);
  expect(expected.some((row) => row.isAnomaly)).toBe(true);
  calls.length = 0;
  expect(await scored(there, rows)).toEqual(expected);
  expect(calls.some(({ url }) => url.endsWith(":detect-batch"))).toBe(true);
  return { here, there };
}

describe("remote and local runs give the same results", () => {
  test.each([
    {},
    { alignMode: "Inner", startTime: minute(20), endTime: minute(330), topContributorCount: 2 },
    { fillNAMethod: "Fixed", paddingValue: 19.5, sensitivity: 80, minHistory: 5 },
  ])("with %j", (params) => expectSameResults(params, untidy(1)));

  test("for the older stages, with awkward names and times as text", async () => {
    const names = ['flow, "raw"', "timestamp", "Temp °C"];
    const rows = untidy(1).map(({ timestamp, a, b, c }) => ({
      when: timestamp?.toISOString().replace("000Z", "000250+02:00") ?? null,
      ...Object.fromEntries([a, b, c].map((value, index) => [names[index], value])),
    }));
    const make = (params) => new mvad.FitMultivariateAnomaly({ slidingWindow: WINDOW, ...params });
    await expectSameResults({ timestampCol: "when", inputCols: names }, rows, make);
  });

  test("for a fleet with segments, a group that failed and one that is new", async () => {
    const pump = (id, seed) =>
      untidy(seed, { pump: id }).map((row, index) => ({ ...row, run: Math.floor(index / 250) }));
    const rows = [...pump("007", 1), ...pump(null, 2), ...pump("short", 3).slice(0, 9)];
    const { here, there } = await expectSameResults({ groupByCols: ["pump"], segmentCol: "run", concurrency: 3 }, rows);
    expect(there.training.failedGroups).toEqual(here.training.failedGroups);
    expect(codeOf((await scored(there, pump("new", 4))).at(-1))).toBe("ModelNotExist");
  });

  test("for a series past the limit of one batch", async () => {
    const [here, there] = [await fitPlant(), await fitPlant(remote)];
    const rows = changed(plantRows(21_000), { 19_943: { a: null }, 19_944: { a: null }, 19_950: { c: 9 } });
    calls.length = 0;
    const text = async (model) => JSON.stringify(await scored(model, rows));
    expect((await text(there)) === (await text(here))).toBe(true);
    expect(calls.filter(({ url }) => url.endsWith(":detect-batch"))).toHaveLength(2);
  });

  test("for a model that is found by its id, row by row and with no storage", async () => {
    const params = { sensitivity: 70, minHistory: 10 };
    const [here, there] = [await fitPlant(params), await fitPlant({ ...params, ...remote })];
    const rows = untidy(1).slice(310, 360);
    const expected = await scored(new mvad.DetectLastMultivariateAnomaly().setModel(here), rows);
    const last = new mvad.DetectLastMultivariateAnomaly({ ...reach, modelId: there.getModelId(), concurrency: 4 });
    calls.length = 0;
    expect(await scored(last, rows)).toEqual(expected);
    expect(calls.filter(({ url }) => url.endsWith(":detect-last"))).toHaveLength(40);
    const intervals = [{ start: minute(350), end: minute(352) }];
    expect(await last.rootCauses(fromRows(rows), intervals)).toEqual(await here.rootCauses(fromRows(rows), intervals));
  });

  describe("for the univariate stages", () => {
    const normal = normals(1);
    const points = Array.from({ length: 9500 }, (_, index) => ({
      timestamp: minute(index * 60),
      value: 50 + 10 * Math.sin((index * Math.PI) / 12) + normal() + (index % 4000 === 190 ? 30 : 0),
    }));
    const seriesRows = [points.slice(0, 200), points.slice(0, 5), points].map((series) => ({ series }));
    const pointRows = [...points.map((point) => ({ ...point, id: 1 })), { ...points[0], id: 2 }];
    test.each([
      ["DetectAnomalies", { seriesCol: "series" }, seriesRows],
      ["DetectLastAnomaly", { seriesCol: "series" }, seriesRows],
      ["DetectChangePoints", { seriesCol: "series" }, seriesRows],
      ["SimpleDetectAnomalies", { groupbyCol: "id" }, pointRows],
    ])("%s", async (name, params, rows) => {
      const run = (more) => scored(new mvad[name]({ granularity: "hourly", ...params, ...more }), rows);
      const expected = await run();
      expect(expected.filter((row) => row.errors)).toHaveLength(1);
      calls.length = 0;
      expect(JSON.stringify(await run(reach)) === JSON.stringify(expected)).toBe(true);
      expect(calls.length).toBeGreaterThan(2);
      await expectFailure(run({ ...reach, subscriptionKey: "wrong" }), "SERVICE_FAILED", "401", "subscriptionKey");
    });
  });
});

describe("staging", () => {
  test("the container is created, and each stage deletes its own uploads alone", async () => {
    const container = BlobServiceClient.fromConnectionString(connectionString).getContainerClient("fresh");
    const names = async () => {
      const found = [];
      for await (const { name } of container.listBlobsFlat()) found.push(name.replace(/errant-[\w-]+/, "*"));
      return found.sort();
    };
    const params = { ...remote, containerName: "fresh", intermediateSaveDir: "my jobs" };
    const [mine, other] = [estimator(params), estimator(params)];
    const df = fromRows(plantRows(100));
    const pipeline = await new Pipeline({ stages: [mine] }).fit(df);
    await other.fit(df);
    await pipeline.transform(df).collect();
    await container.getBlockBlobClient("my jobs/notes.txt").upload("x", 1);
    expect(await names()).toEqual(["*.csv", "*.parquet", "*.parquet", "notes.txt"].map((name) => `my jobs/${name}`));
    await mine.cleanUpIntermediateData();
    expect(await names()).toEqual(["*.csv", "*.parquet", "notes.txt"].map((name) => `my jobs/${name}`));
    await pipeline.getStages()[0].cleanUpIntermediateData();
    await mine.cleanUpIntermediateData();
    expect(await names()).toEqual(["*.parquet", "notes.txt"].map((name) => `my jobs/${name}`));
  });

  test("intermediateSaveDir may be a blob URL, with a SAS that the server never sees, or a folder", async () => {
    const container = await account.newContainer();
    const places = [
      { intermediateSaveDir: container.url("a"), connectionString },
      { intermediateSaveDir: `${container.url("b", "http")}?${await container.sas("rwd")}` },
      { intermediateSaveDir: scratch("staged here") },
    ];
    calls.length = 0;
    for (const place of places) {
      const stage = estimator({ ...reach, ...place });
      await stage.fit(fromRows(plantRows(100)));
      await stage.cleanUpIntermediateData();
    }
    expect(JSON.stringify(calls)).not.toContain("sig=");
    expect([await container.names(), readdirSync(scratch("staged here"))]).toEqual([[], []]);
    await expectFailure(fitPlant(reach), "INVALID_PARAM", "intermediateSaveDir", "containerName");
  });
});

test("a fit shows its steps, and its model is saved whole, without secrets and without its server", async () => {
  const steps = new Set();
  const model = await estimator(remote).fit(fromRows(plantRows(400)), { onProgress: ({ step }) => steps.add(step) });
  expect([...steps]).toEqual(expect.arrayContaining(["Uploading", "Training"]));
  await model.save(scratch("saved"));
  const shown = readFileSync(scratch("saved/errant.json"), "utf8") + inspect(model) + JSON.stringify(model);
  for (const secret of ["hunter2", account.key]) expect(shown).not.toContain(secret);
  const local = await load(scratch("saved"));
  expect([local.getUrl(), local.getContainerName(), model.getUrl()]).toEqual([undefined, undefined, remote.url]);
  expect(await scored(local, untidy(1))).toEqual(await scored(model, untidy(1)));
});

test("a training that fails gives the error of a local one", async () => {
  await expectFailure(fitPlant(remote, plantRows(10)), "NOT_ENOUGH_DATA", "at least 28 rows");
  await expectFailure(fitPlant({ ...remote, startTime: minute(999) }), "NOT_ENOUGH_DATA", "The data runs from");
});

test("models can be listed and deleted", async () => {
  const model = await fitPlant({ ...remote, displayName: "pump" });
  const listed = async () => (await client.listModels()).find(({ modelId }) => modelId === model.getModelId());
  expect((await listed()).modelInfo).toMatchObject({ displayName: "pump", status: "READY" });
  await client.deleteModel(model.getModelId());
  expect(await listed()).toBeUndefined();
  await expectFailure(scored(model, plantRows(40)), "MODEL_NOT_FOUND", model.getModelId());
  const error = await expectFailure(client.getModel(randomUUID()), "SERVICE_FAILED");
  expect(error).toMatchObject({ status: 404, serviceCode: "ModelNotExist" });
});
