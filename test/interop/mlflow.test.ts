import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { SimpleFitMultivariateAnomaly } from "@errant/azure-mvad";
import { fromRows, load, Pipeline } from "@errant/core";
import { IsolationForest } from "@errant/isolation-forest";
import { Mlflow } from "@errant/mlflow";
import { VectorAssembler } from "@errant/stages";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { startAzurite } from "../support/azurite.ts";
import { ROOT, runErrant, startNode } from "../support/command.ts";
import { expectFailure } from "../support/failure.ts";
import { startMlflow } from "../support/mlflow.ts";
import { scratchFolder } from "../support/scratch.ts";

const scratch = scratchFolder();
const [server, azurite] = [await startMlflow(scratch()), await startAzurite()];

const df = fromRows(Array.from({ length: 400 }, (_, row) => ({ a: Math.sin(row), b: Math.cos(row * 1.7) })));
const pipeline = (randomSeed) =>
  new Pipeline({
    stages: [
      new VectorAssembler({ inputCols: ["a", "b"], outputCol: "features" }),
      new IsolationForest({ numEstimators: 10, contamination: 0.02, randomSeed }),
    ],
  });
const [first, second] = [await pipeline(1).fit(df), await pipeline(2).fit(df)];
const scoresOf = async (model) => (await model.transform(df).collect()).map((row) => row.outlierScore);

async function api(route, body) {
  const post = body && { method: "POST", body: JSON.stringify(body), headers: { "content-type": "application/json" } };
  return (await fetch(`${server.uri}/api/2.0/mlflow/${route}`, post)).json();
}
const runOf = async (id) => (await api(`runs/get?run_id=${id}`)).run;
const byKey = (entries) => Object.fromEntries(entries.map(({ key, value }) => [key, value]));
const artifact = async (id, path) =>
  (await fetch(`${server.uri}/get-artifact?${new URLSearchParams({ run_id: id, path })}`)).text();

beforeEach(() => void vi.stubEnv("MLFLOW_TRACKING_URI", server.uri));
afterEach(() => vi.unstubAllEnvs());

test("a run keeps its parameters, metrics and tags, however many", async () => {
  const mlflow = new Mlflow();
  const experimentId = await mlflow.setExperiment("Pumps & fans/2024 ?ü");
  expect(await new Mlflow().setExperiment("Pumps & fans/2024 ?ü")).toBe(experimentId);
  const many = Object.fromEntries(Array.from({ length: 250 }, (_, index) => [`p${index}`, "ü".repeat(9000)]));
  const id = await mlflow.withRun(
    async (run) => {
      await run.logParams(pipeline(7));
      await run.logParams(many);
      await run.logMetrics({ auroc: 0.9, unknown: NaN, skipped: null, alarms: { false: 2n } });
      await run.logMetrics({ auroc: 0.95 }, { step: 1 });
      return run.id;
    },
    { name: "first", tags: { site: "north" } },
  );
  const { info, data } = await runOf(id);
  expect(info).toMatchObject({ status: "FINISHED", run_name: "first", experiment_id: experimentId });
  expect(byKey(data.params)).toMatchObject({
    "IsolationForest.randomSeed": "7",
    "VectorAssembler.inputCols": "[a, b]",
  });
  expect(byKey(data.params).p249).toMatch(/^ü{4999}…$/);
  expect(byKey(data.metrics)).toEqual({ auroc: 0.95, unknown: "NaN", "alarms.false": 2 });
  expect(byKey(data.tags).site).toBe("north");
});

test("no secret of a stage is logged", async () => {
  const run = await new Mlflow().startRun();
  const modelStore = "https://acme.blob.core.windows.net/models?sv=1&sig=hunter2";
  await run.logParams(new SimpleFitMultivariateAnomaly({ subscriptionKey: "hunter2", modelStore }));
  const logged = JSON.stringify((await runOf(run.id)).data.params);
  expect(logged).toMatch("acme.blob");
  expect(logged).not.toMatch("hunter2");
});

test("a run that throws ends as FAILED, and a cancelled one as KILLED", async () => {
  const ids = [];
  const failing = new Mlflow().withRun((run) => {
    ids.push(run.id);
    throw new RangeError("mine");
  });
  await expect(failing).rejects.toThrow(RangeError);
  const stop = new AbortController();
  const cancelled = new Mlflow({ signal: stop.signal }).withRun(async (run) => {
    ids.push(run.id);
    stop.abort();
    await run.logMetrics({ late: 1 });
  });
  await expectFailure(cancelled, "ABORTED");
  expect((await Promise.all(ids.map(runOf))).map(({ info }) => info.status)).toEqual(["FAILED", "KILLED"]);
});

test("the environment names the experiment, and a run to go on with", async () => {
  vi.stubEnv("MLFLOW_EXPERIMENT_NAME", "from the environment");
  const run = await new Mlflow().startRun();
  expect((await api(`experiments/get?experiment_id=${run.experimentId}`)).experiment.name).toBe("from the environment");
  vi.stubEnv("MLFLOW_RUN_ID", run.id);
  const mlflow = new Mlflow();
  expect((await mlflow.startRun()).id).toBe(run.id);
  expect((await mlflow.startRun()).id).not.toBe(run.id);
});

test("files and folders keep their names and content", async () => {
  mkdirSync(scratch("notes/day 1"), { recursive: true });
  writeFileSync(scratch("notes/day 1/50% über.txt"), "hot");
  writeFileSync(scratch("notes/empty.txt"), "");
  const run = await new Mlflow().startRun();
  await run.logArtifact(scratch("notes"));
  expect(await artifact(run.id, "notes/day 1/50% über.txt")).toBe("hot");
  expect(await artifact(run.id, "notes/empty.txt")).toBe("");
  await expectFailure(run.logText("x", "../other"), "INVALID_ARGUMENT", "relative path");
  await expectFailure(run.logArtifact(scratch("absent")), "FILE_NOT_FOUND", "absent");
});

test("load finds a model by its run, version and alias", async () => {
  const mlflow = new Mlflow();
  const run = await mlflow.startRun();
  const uris = [await run.logModel(first), await run.logModel(second, "next/model")];
  await expectFailure(run.logModel(second), "TARGET_EXISTS", "another path");
  for (const [index, uri] of uris.entries())
    expect(await mlflow.registerModel(uri, "pump 7")).toMatchObject({ uri: `models:/pump 7/${index + 1}` });
  await mlflow.setAlias("pump 7", "champion", 1);

  const expected = [await scoresOf(first), await scoresOf(second)];
  expect(expected[0]).not.toEqual(expected[1]);
  for (const uri of [uris[0], "models:/pump 7/1", "models:/pump 7@champion"])
    expect(await scoresOf(await load(uri)), uri).toEqual(expected[0]);
  for (const uri of [uris[1], "models:/pump 7/2", "models:/pump 7/latest"])
    expect(await scoresOf(await load(uri)), uri).toEqual(expected[1]);

  const absent = ["models:/pump 7/3", "models:/pump 7@none", "models:/pump 7/Production", "models:/none/latest"];
  for (const uri of [...absent, `runs:/${run.id}/none`, `runs:/${"0".repeat(32)}/model`])
    await expectFailure(load(uri), "MODEL_NOT_FOUND");
  await expectFailure(load("models:/pump 7"), "INVALID_ARGUMENT", "models:/name/3");
  await run.logText("pickle", "other/model.pkl");
  await expectFailure(mlflow.registerModel(`runs:/${run.id}/other`, "pump 7"), "BAD_MODEL", "model.pkl");
});

test("a model in the layout of MLflow's Spark flavor is read from its sparkml folder", async () => {
  await second.save(scratch("flavored/sparkml"), { format: "spark" });
  writeFileSync(scratch("flavored/MLmodel"), "flavors:\n  spark:\n    model_data: sparkml\n");
  const mlflow = new Mlflow();
  const run = await mlflow.startRun();
  await run.logArtifact(scratch("flavored"));
  const { uri } = await mlflow.registerModel(`runs:/${run.id}/flavored`, "from-spark");
  expect(await scoresOf(await load(uri))).toEqual(await scoresOf(second));
});

test.each(["a folder", "blob storage"])("an experiment may keep its files in %s", async (name) => {
  vi.stubEnv("AZURE_STORAGE_CONNECTION_STRING", azurite.first.connectionString);
  const location = name === "a folder" ? scratch("direct") : (await azurite.first.newContainer()).url("runs");
  await api("experiments/create", { name, artifact_location: location });
  const mlflow = new Mlflow();
  await mlflow.setExperiment(name);
  const run = await mlflow.startRun();
  expect(run.artifactUri).toContain(location);
  const { uri } = await mlflow.registerModel(await run.logModel(first), name);
  expect(await scoresOf(await load(uri))).toEqual(await scoresOf(first));
});

test("credentials given to load reach a run's files in blob storage", async () => {
  const { connectionString } = azurite.first;
  const location = (await azurite.first.newContainer()).url("runs");
  await api("experiments/create", { name: "private", artifact_location: location });
  const mlflow = new Mlflow();
  await mlflow.setExperiment("private");
  const { id, artifactUri } = await mlflow.startRun();
  await first.save(`${artifactUri}/model`, { connectionString });
  expect(await scoresOf(await load(`runs:/${id}/model`, { connectionString }))).toEqual(await scoresOf(first));
});

test("MLflow's refusals keep their reasons", async () => {
  const mlflow = new Mlflow();
  const run = await mlflow.startRun();
  await run.logParams({ trees: 1 });
  await expectFailure(run.logParams({ trees: 2 }), "SERVICE_FAILED", /Changing param values/);
  await api("experiments/delete", { experiment_id: await mlflow.setExperiment("gone") });
  await expectFailure(mlflow.setExperiment("gone"), "SERVICE_FAILED", "Restore it");
});

test("MLflow's own client reads our runs and models, and we load what it logs", async () => {
  const mlflow = new Mlflow();
  const { id, uri } = await mlflow.withRun(async (run) => {
    await run.logParams({ trees: 10 });
    await run.logMetrics({ auroc: 0.5 });
    return { id: run.id, ...(await mlflow.registerModel(await run.logModel(first), "for-python")) };
  });
  const args = [join(import.meta.dirname, "mlflow_client.py"), id, uri];
  const { stdout } = await promisify(execFile)(server.python, args, { env: server.env, cwd: scratch() });
  const found = JSON.parse(stdout.trim().split("\n").at(-1));
  expect(found).toMatchObject({ status: "FINISHED", params: { trees: "10" }, metrics: { auroc: 0.5 } });
  expect(found.flavors).toEqual(["errant"]);
  for (const place of [resolve(scratch(), found.folder), ...found.uris])
    expect(await scoresOf(await load(place)), place).toEqual(await scoresOf(first));
  // The server checks each kind of source in its own way.
  for (const source of [uri, "models:/for-python/latest", ...found.uris, "models:/promoted/1"]) {
    const promoted = await mlflow.registerModel(source, "promoted");
    expect(await scoresOf(await load(promoted.uri)), source).toEqual(await scoresOf(first));
  }
});

test("the command scores with a registered model", async () => {
  const mlflow = new Mlflow();
  const { uri } = await mlflow.registerModel(await (await mlflow.startRun()).logModel(first), "for-command");
  await df.write.csv(scratch("rows.csv"));
  const args = ["score", scratch("rows.csv"), "--model", uri, "--out", scratch("scored.json")];
  const { code, stderr } = await runErrant(args, { env: server.env });
  expect(code, stderr).toBe(0);
  const lines = readFileSync(scratch("scored.json"), "utf8").trim().split("\n");
  expect(lines.map((line) => JSON.parse(line).score)).toEqual(await scoresOf(first));
});

test("the example runs the whole recipe", async () => {
  const args = ["--import", "tsx", "examples/mlflow.ts"];
  const { code, stdout, stderr } = await startNode(args, { cwd: ROOT, env: server.env }).finished;
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/Registered models:\/plant-forest\/1/);
  expect(stdout).toMatch(/Most to blame: vibration/);
  const [, id] = /runs\/(\w+)/.exec(stdout);
  expect((await runOf(id)).info.status).toBe("FINISHED");
  expect(await artifact(id, "report.html")).toMatch(/^<!doctype html>.*vibration/is);
});
