import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { inspect, promisify } from "node:util";
import { load } from "@errant/core";
import { afterEach, expect, test, vi } from "vitest";
import { startAzurite } from "../../../test/support/azurite.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { SimpleDetectMultivariateAnomaly } from "../src/index.ts";
import { estimator, fitPlant, plantRows, scored, WINDOW } from "./plant.ts";

const { first: account } = await startAzurite();
const scratch = scratchFolder();
const modelStore = scratch("store");
const renamed = (rows) => rows.map(({ timestamp, ...rest }) => ({ at: timestamp.toISOString(), ...rest }));
const model = await fitPlant({ modelStore, timestampCol: "at", sensitivity: 80 }, renamed(plantRows(400)));
const modelId = model.getModelId();
const rows = renamed(plantRows(50, 2));
const expected = await scored(model, rows);
const manifestIn = (folder) => `${folder}/${readdirSync(folder).find((name) => name.endsWith(".json"))}`;

afterEach(() => vi.unstubAllEnvs());

test("another process finds the model by its id, with its columns", async () => {
  const script = `
    const { fromRows, SimpleDetectMultivariateAnomaly } = await import(process.argv[1]);
    const model = new SimpleDetectMultivariateAnomaly().setModelId(process.argv[2]);
    console.log(JSON.stringify(await model.transform(fromRows(JSON.parse(process.argv[3]))).collect()));`;
  const entry = new URL("../../../src/index.ts", import.meta.url).href;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--import", "tsx", "--input-type=module", "--eval", script, entry, modelId, JSON.stringify(rows)],
    { env: { ...process.env, ERRANT_MODEL_STORE: modelStore } },
  );
  expect(JSON.parse(stdout)).toEqual(expected);
});

test("a model with only an id is saved as that, and resolves on request", async () => {
  await new SimpleDetectMultivariateAnomaly({ modelId, modelStore }).save(scratch("reference"));
  const reference = await load(scratch("reference"));
  expect(await scored(reference, rows)).toEqual(expected);
  await expectFailure(() => reference.stream(), "BAD_MODEL", "resolve()");
  await reference.resolve();
  expect(reference.reach).toEqual({ kind: "window", rows: WINDOW - 1, groupBy: [], orderBy: "at" });
  expect(reference.threshold).toBe(model.threshold);
});

test("setting another id on a fitted model switches to that model", async () => {
  const other = await fitPlant({ timestampCol: "at" }, renamed(plantRows(100, 9)));
  expect(await scored(other.setModelStore(modelStore).setModelId(modelId), rows)).toEqual(expected);
});

test("a model that cannot be found says why", async () => {
  vi.stubEnv("ERRANT_MODEL_STORE", "");
  const score = (params) => scored(new SimpleDetectMultivariateAnomaly(params), rows);
  await expectFailure(score({ modelId: (await fitPlant()).getModelId() }), "MODEL_NOT_FOUND", "setModelStore");
  await expectFailure(score({ modelId: randomUUID(), modelStore }), "MODEL_NOT_FOUND", modelStore);
  await expectFailure(score({}), "BAD_MODEL", "no fitted model");
  await expectFailure(() => score({ modelId: `../${modelId}` }), "INVALID_PARAM", "UUID");
  const strayId = randomUUID();
  await estimator().save(`${modelStore}/${strayId}`);
  await expectFailure(score({ modelId: strayId, modelStore }), "BAD_MODEL", "SimpleFitMultivariateAnomaly");
});

test.each([
  ["inputCols", ["a", "b"]],
  ["groupByCols", ["machine"]],
  ["slidingWindow", 29],
  ["timeZone", "Mars"],
  ["groups", []],
  ["modelId", "00000000-0000-0000-0000-000000000000"],
])("a saved model whose %s was changed does not load", async (name, value) => {
  cpSync(`${modelStore}/${modelId}`, scratch(name), { recursive: true });
  const manifest = JSON.parse(readFileSync(manifestIn(scratch(name)), "utf8"));
  manifest.values[name] = value;
  writeFileSync(manifestIn(scratch(name)), JSON.stringify(manifest));
  await expectFailure(load(scratch(name)), "BAD_MODEL", "damaged");
});

test("a script for the service runs locally with one warning, and its keys are neither saved nor printed", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
  const names = ["subscriptionKey", "AADToken", "customAuthHeader", "connectionString", "storageKey", "sasToken"];
  const fitted = await fitPlant({
    ...Object.fromEntries(names.map((name) => [name, "hunter2"])),
    location: "westus2",
    handler: () => 0,
  });
  await scored(fitted, plantRows(40));
  await fitted.cleanUpIntermediateData();
  await fitted.save(scratch("keys"));
  expect(warn.mock.calls).toEqual([[expect.stringContaining("retired"), { code: "ERRANT_SERVICE_RETIRED" }]]);
  const saved = readFileSync(manifestIn(scratch("keys")), "utf8");
  expect(
    [saved, warn.mock.calls[0][0], inspect(fitted), JSON.stringify(fitted), fitted.explainParams()].join(),
  ).not.toContain("hunter2");
  warn.mockRestore();
});

test("the store may be a blob URL with a SAS, which no message or saved model shows", async () => {
  const box = await account.newContainer();
  const sas = await box.sas("rwld");
  const url = `${box.url("models", "http")}?${sas}`;
  const fitted = await fitPlant({ modelStore: url, timestampCol: "at", sensitivity: 80 }, renamed(plantRows(400)));
  const byId = (id) => new SimpleDetectMultivariateAnomaly({ modelId: id, modelStore: url });
  expect(await scored(byId(fitted.getModelId()), rows)).toEqual(expected);
  const error = await expectFailure(scored(byId(randomUUID()), rows), "MODEL_NOT_FOUND", "has no model");
  await fitted.save(scratch("from blob"));
  const shown =
    inspect([error, fitted], { depth: 9 }) + fitted.explainParams() + readFileSync(manifestIn(scratch("from blob")));
  expect(shown).not.toContain("sig=");
});
