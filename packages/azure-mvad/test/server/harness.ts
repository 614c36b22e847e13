import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, vi } from "vitest";
import { startServer } from "../../src/index.ts";
import { minute, SENSORS, WINDOW } from "../plant.ts";
import { checkResponse } from "./openapi.ts";

export const BASE = "/anomalydetector/v1.1";
export const MODELS = `${BASE}/multivariate/models`;
export const RESULTS = `${BASE}/multivariate/detect-batch`;

export const at = (index) => minute(index).toISOString().replace(".000", "");

export function csvOf(rows, columns = Object.keys(rows[0])) {
  const cell = (value) => (value instanceof Date ? value.toISOString() : (value ?? ""));
  return [columns, ...rows.map((row) => columns.map((name) => cell(row[name])))].map((line) => `${line}\n`).join("");
}

/** A MultiTable's files by name. A variable has no line for a missing value. */
export function tablesOf(rows, sensors = SENSORS) {
  const readings = (name) =>
    rows.filter((row) => row[name] !== null).map((row) => ({ timestamp: row.timestamp, value: row[name] }));
  return Object.fromEntries(sensors.map((name) => [`${name}.csv`, csvOf(readings(name))]));
}

export const variablesOf = (rows, sensors = SENSORS) =>
  sensors.map((variable) => ({
    variable,
    timestamps: rows.map((row) => row.timestamp.toISOString()),
    values: rows.map((row) => row[variable]),
  }));

export const training = (dataSource, more) => ({
  dataSource,
  startTime: at(0),
  endTime: at(399),
  slidingWindow: WINDOW,
  ...more,
});

/** A daily series with a spike at 40 and a new level from 60 on. */
export const dailySeries = (length = 90) =>
  Array.from({ length }, (_, day) => ({
    timestamp: at(1440 * day),
    value: 100 + Math.sin(day * day) + (day === 40 ? 60 : 0) + (day >= 60 ? 25 : 0),
  }));

export const eventually = (check) => vi.waitFor(check, { timeout: 150_000, interval: 50 });

/** A plain client that holds every response to the OpenAPI file. */
export function clientOf(endpoint, key) {
  async function call(method, path, given, more = {}) {
    const url = endpoint + path;
    const response = await fetch(url, {
      method,
      body: typeof given === "object" ? JSON.stringify(given) : given,
      headers: { ...(key && { "Ocp-Apim-Subscription-Key": key }), ...more },
    });
    const text = await response.text();
    const answer = {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: text && JSON.parse(text),
    };
    checkResponse({ method, url, ...answer });
    return answer;
  }
  const get = (path) => call("GET", path);
  const post = (path, body) => call("POST", path, body);
  const statusOf = (body) => (body.modelInfo ?? body.summary)?.status;
  /** Polls until the status is one of these. */
  const until = (path, statuses = ["READY", "FAILED"]) =>
    eventually(async () => {
      const { body } = await get(path);
      if (statusOf(body) !== undefined && !statuses.includes(statusOf(body)))
        throw new Error(`still ${statusOf(body)}`);
      return body;
    });
  async function accepted(path, request) {
    const { status, body } = await post(path, request);
    if (status >= 400) throw new Error(`${status} ${JSON.stringify(body)}`);
    return body.modelId ? `${MODELS}/${body.modelId}` : `${RESULTS}/${body.resultId}`;
  }
  return {
    call,
    get,
    post,
    until,
    accepted,
    train: async (request) => until(await accepted(MODELS, request)),
    batch: async (modelId, request) => until(await accepted(`${MODELS}/${modelId}:detect-batch`, request)),
    last: (modelId, request) => post(`${MODELS}/${modelId}:detect-last`, request),
  };
}

/** Gives a function that starts servers on free ports. They last until the end of the file at most. */
export function servers() {
  const started = [];
  afterAll(() => Promise.all(started.map((server) => server.close())));
  return async (options) => {
    const logs = [];
    const server = await startServer({ port: 0, graceSeconds: 0, log: (entry) => logs.push(entry), ...options });
    started.push(server);
    return { ...server, ...clientOf(server.url, options.apiKey), logs };
  };
}

/** Likewise for loopback servers that stand in for storage, and count their connections. */
export function listeners() {
  const started = [];
  afterAll(() => started.forEach((server) => server.close().closeAllConnections()));
  return async (handle = (_, response) => response.writeHead(404).end()) => {
    const seen = { connections: 0, paths: [] };
    const server = createServer((request, response) => {
      seen.paths.push(request.url);
      handle(request, response);
    });
    started.push(server.on("connection", () => seen.connections++).listen(0, "127.0.0.1"));
    await once(server, "listening");
    return Object.assign(seen, { origin: `http://127.0.0.1:${server.address().port}` });
  };
}

/** Answers for one blob, but holds requests back until `release`, so that a job stays RUNNING as long as a test needs. */
export function heldBlob(content) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const headers = { "content-length": Buffer.byteLength(content), etag: '"1"' };
  return { release, handle: (_, response) => released.then(() => response.writeHead(200, headers).end(content)) };
}

export const failureOf = ({ status, body }) => [status, body.code];
