// What MLflow's server does not do on request. test/interop/mlflow.test.ts uses the real one.
import { once } from "node:events";
import { createServer } from "node:http";
import { load } from "@errant/core";
import { Mlflow } from "@errant/mlflow";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";

const EXPERIMENT = { experiment: { experiment_id: "5", lifecycle_stage: "active" } };
const json = (body) => (response) => response.end(JSON.stringify(body));
const status = (code, headers) => (response) => response.writeHead(code, headers).end();
const cut = (response) => response.writeHead(200, { "content-length": 99 }).write("{", () => response.destroy());

/** Gives each request the next answer, and then the last again. */
async function serve(...answers) {
  const requests = [];
  const server = createServer((request, response) =>
    answers[Math.min(requests.push(request), answers.length) - 1](response),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const uri = `http://127.0.0.1:${server.address().port}`;
  vi.stubEnv("MLFLOW_TRACKING_URI", uri);
  return { uri, requests };
}

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (name.startsWith("MLFLOW_")) vi.stubEnv(name, undefined);
  vi.stubEnv("MLFLOW_HTTP_REQUEST_BACKOFF_FACTOR", "0");
});
afterEach(() => vi.unstubAllEnvs());

test("a missing or unusable address names the variable", async () => {
  await expectFailure(load("models:/pump/1"), "INVALID_OPTION", "MLFLOW_TRACKING_URI");
  await expectFailure(() => new Mlflow({ trackingUri: "file:./mlruns" }), "INVALID_OPTION", "mlflow server");
});

test("passing faults are retried", async () => {
  const { requests } = await serve(status(429), status(502), cut, json(EXPERIMENT));
  expect(await new Mlflow().setExperiment("pumps")).toBe("5");
  expect(requests).toHaveLength(4);
});

test("retries end", async () => {
  const { requests } = await serve(status(500));
  vi.stubEnv("MLFLOW_HTTP_REQUEST_MAX_RETRIES", "2");
  await expectFailure(new Mlflow().setExperiment("pumps"), "SERVICE_FAILED", "500");
  expect(requests).toHaveLength(3);
});

test.each([status(500), cut])("a run that may have been made is not made twice", async (fault) => {
  const { requests } = await serve(fault);
  await expectFailure(new Mlflow().startRun(), "SERVICE_FAILED");
  expect(requests).toHaveLength(1);
});

test("a wait for Retry-After can be cancelled", async () => {
  const stop = new AbortController();
  const { requests } = await serve((response) => {
    status(429, { "retry-after": 100 })(response);
    setTimeout(() => stop.abort(), 200);
  });
  await expectFailure(new Mlflow({ signal: stop.signal }).setExperiment("pumps"), "ABORTED");
  expect(requests).toHaveLength(1);
});

test("Retry-After may be a date", async () => {
  const later = new Date(Date.now() + 100_000).toUTCString();
  const stop = new AbortController();
  const { requests } = await serve((response) => {
    status(503, { "retry-after": later })(response);
    setTimeout(() => stop.abort(), 200);
  });
  await expectFailure(new Mlflow({ signal: stop.signal }).setExperiment("pumps"), "ABORTED");
  expect(requests).toHaveLength(1);
});

test("a redirect is named without its query, and not followed", async () => {
  const other = await serve(json(EXPERIMENT));
  await serve(status(302, { location: `${other.uri}/login?state=hidden` }));
  const error = await expectFailure(new Mlflow().setExperiment("pumps"), "SERVICE_FAILED", `${other.uri}/login`);
  expect(error.message).not.toMatch("hidden");
  expect(other.requests).toEqual([]);
});

test("an upload may be answered with any success", async () => {
  const { requests } = await serve(json({ run: { info: { artifact_uri: "mlflow-artifacts:/1" } } }), status(204));
  await (await new Mlflow().startRun()).logText("hot", "notes.txt");
  expect(requests.map(({ method }) => method)).toEqual(["POST", "PUT"]);
});

test("a file that is shorter than its listing says is asked for again, and never read", async () => {
  const listing = json({ files: [{ path: "errant.json", file_size: "99" }] });
  const { requests } = await serve(json({ artifact_uri: "mlflow-artifacts:/1" }), listing, listing, json({}));
  await expectFailure(load("models:/pump/1"), "SERVICE_FAILED", "after 2 of 99 bytes");
  expect(requests).toHaveLength(3 + 5);
});

test("an artifact server on another host has the tracking server's path", async () => {
  const other = await serve(json({}));
  const { uri } = await serve(json({ artifact_uri: `${other.uri.replace("http", "mlflow-artifacts")}/1` }));
  await expectFailure(new Mlflow({ trackingUri: `${uri}/team` }).loadModel("models:/pump/1"), "MODEL_NOT_FOUND");
  expect(other.requests[0].url).toBe("/team/api/2.0/mlflow-artifacts/artifacts?path=1");
});

test("a silent server and a web page are each explained", async () => {
  await serve(() => {});
  vi.stubEnv("MLFLOW_HTTP_REQUEST_MAX_RETRIES", "0");
  vi.stubEnv("MLFLOW_HTTP_REQUEST_TIMEOUT", "0.5");
  await expectFailure(new Mlflow().setExperiment("pumps"), "SERVICE_FAILED", "no answer in 0.5 s");
  vi.stubEnv("MLFLOW_HTTP_REQUEST_TIMEOUT", undefined);
  await serve((response) => response.end("<html>"));
  await expectFailure(new Mlflow().setExperiment("pumps"), "SERVICE_FAILED", "did not answer with JSON");
});

test("credentials are sent, and shown in no error", async () => {
  const { uri, requests } = await serve(status(401));
  vi.stubEnv("MLFLOW_TRACKING_TOKEN", "hidden");
  const clients = [new Mlflow(), new Mlflow({ trackingUri: uri.replace("//", "//user:hidden@") })];
  for (const mlflow of clients) {
    const error = await expectFailure(mlflow.setExperiment("pumps"), "SERVICE_FAILED", "MLFLOW_TRACKING_TOKEN");
    expect(error.message).not.toMatch("hidden");
  }
  const sent = requests.map(({ headers }) => headers.authorization);
  expect(sent).toEqual(["Bearer hidden", `Basic ${btoa("user:hidden")}`]);
});

test("another host that holds artifacts gets no credentials", async () => {
  const other = await serve(json({}));
  await serve(json({ artifact_uri: `${other.uri}/api/2.0/mlflow-artifacts/artifacts/1` }));
  vi.stubEnv("MLFLOW_TRACKING_TOKEN", "hidden");
  await expectFailure(load("models:/pump/1"), "MODEL_NOT_FOUND");
  expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});

test("a listing cannot name a file outside the model, or without end", async () => {
  const version = json({ artifact_uri: "mlflow-artifacts:/1" });
  await serve(version, json({ files: [{ path: "errant.json" }, { path: ".." }] }));
  await expectFailure(load("models:/pump/1"), "INVALID_ARGUMENT", '".."');
  await serve(version, json({ files: [{ path: "errant.json", file_size: 2 ** 40 }] }));
  await expectFailure(load("models:/pump/1"), "LIMIT_EXCEEDED", "2 GiB");
});

test("storage that Errant cannot reach is refused with the way out", async () => {
  await serve(json({ artifact_uri: "s3://bucket/model" }));
  await expectFailure(load("models:/pump/1"), "UNSUPPORTED", "s3://bucket/model", "--serve-artifacts");
});
