import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { json } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { startServer } from "../../src/index.ts";
import { fitPlant, plantRows } from "../plant.ts";
import {
  BASE,
  csvOf,
  dailySeries,
  eventually,
  failureOf,
  heldBlob,
  listeners,
  MODELS,
  RESULTS,
  servers,
  training,
} from "./harness.ts";

const inScratch = scratchFolder();
const start = servers();
const listen = listeners();
const CSV = csvOf(plantRows(400));

async function withHeldSource(name, more) {
  const { handle, release } = heldBlob(CSV);
  const { origin } = await listen(handle);
  const options = { store: inScratch(name), allowSources: [`${origin}/account`], jobs: 1, ...more };
  return { options, release, request: training(`${origin}/account/box/plant.csv`), server: await start(options) };
}

describe("the queue", () => {
  it("answers 429 with Retry-After when it is full, and has room again later", async () => {
    const { server, request, release, options } = await withHeldSource("full", { queue: 2 });
    const ready = (await fitPlant({ modelStore: options.store })).getModelId();
    const answers = await Promise.all([1, 2, 3, 4, 5].map(() => server.post(MODELS, request)));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, 429, 429]);
    const batch = await server.post(`${MODELS}/${ready}:detect-batch`, request);
    expect([...failureOf(batch), batch.headers["retry-after"]]).toEqual([429, "TooManyRequests", "5"]);
    expect((await server.get("/health")).body.jobs).toEqual({ running: 1, waiting: 2 });
    expect((await server.get(MODELS)).body.currentCount).toBe(4);

    const ids = answers.flatMap(({ body }) => body.modelId ?? []);
    expect(failureOf(await server.last(ids[0], {}))).toEqual([400, "ModelNotReady"]);
    release();
    for (const id of ids) expect((await server.until(`${MODELS}/${id}`)).modelInfo.status).toBe("READY");
    expect((await server.batch(ready, request)).results).toHaveLength(400);
  });

  it("drops the training of a model that is deleted, running or not", async () => {
    const { server, request, options } = await withHeldSource("deleted");
    const paths = [await server.accepted(MODELS, request), await server.accepted(MODELS, request)];
    await server.until(paths[0], ["RUNNING"]);
    for (const path of paths.toReversed()) expect((await server.call("DELETE", path)).status).toBe(204);
    expect((await server.get("/health")).body.jobs).toEqual({ running: 0, waiting: 0 });
    await server.close();
    expect((await (await start(options)).get(MODELS)).body.currentCount).toBe(0);
  });
});

describe("closing", () => {
  it("lets a request and a running job finish, and leaves waiting jobs to the next start", async () => {
    const { server, request, release, options } = await withHeldSource("graceful", { graceSeconds: 150 });
    const [running, waiting] = [await server.accepted(MODELS, request), await server.accepted(MODELS, request)];
    await server.until(running, ["RUNNING"]);
    // The server asks for the body once it has taken the request, and gets it only after it is told to stop.
    const call = httpRequest(`${server.url}${BASE}/timeseries/last/detect`, {
      method: "POST",
      headers: { expect: "100-continue" },
    });
    const answer = once(call, "response");
    await once(call, "continue");

    const closed = server.close();
    await eventually(() => expect(server.get("/health")).rejects.toThrow("fetch failed"));
    release();
    call.end(JSON.stringify({ series: dailySeries() }));
    expect((await json((await answer)[0])).isAnomaly).toBe(false);
    await closed;
    const idsOf = ({ logs }, name) => logs.filter(({ event }) => event === name).map(({ id }) => `${MODELS}/${id}`);
    expect(idsOf(server, "job done")).toEqual([running]);

    const next = await start(options);
    expect(idsOf(next, "job resumed")).toEqual([waiting]);
    expect((await next.until(waiting)).modelInfo.status).toBe("READY");
  });

  it("puts off a job that outlasts the grace, however often", async () => {
    const { server, request, release, options } = await withHeldSource("stopped");
    const path = await server.accepted(MODELS, request);
    let current = server;
    for (let stop = 0; stop < 4; stop++) {
      expect((await current.until(path, ["RUNNING", "FAILED"])).modelInfo.status).toBe("RUNNING");
      await current.close();
      current = await start(options);
    }
    release();
    expect((await current.until(path)).modelInfo.status).toBe("READY");
  });
});

describe("a result", () => {
  it("is kept for 7 days, across restarts, and then removed", async () => {
    const { server, request, release, options } = await withHeldSource("expiry");
    release();
    const { resultId, results } = await server.batch(
      (await fitPlant({ modelStore: options.store })).getModelId(),
      request,
    );
    const file = inScratch("expiry/.server/results", `${resultId}.json`);
    const age = (days) => utimesSync(file, new Date(), new Date(Date.now() - days * 86_400_000));
    await server.close();
    age(6.99);
    const next = await start(options);
    expect((await next.get(`${RESULTS}/${resultId}`)).body.results).toEqual(results);
    age(7.01);
    expect(failureOf(await next.get(`${RESULTS}/${resultId}`))).toEqual([404, "ResultNotExist"]);
    await next.close();
    await start(options);
    await eventually(() => expect(existsSync(file)).toBe(false));
  });
});

describe("starting", () => {
  it("refuses a store or a port that is in use, and holds nothing afterwards", async () => {
    const { url } = await start({ store: inScratch("taken") });
    await expect(startServer({ store: inScratch("taken"), port: 0 })).rejects.toThrow(/Another server/);
    const store = inScratch("free");
    await expect(startServer({ store, port: Number(new URL(url).port) })).rejects.toThrow(/another program is using/);
    expect((await (await start({ store })).get(MODELS)).status).toBe(200);
  });

  it("logs a damaged record, leaves it, and goes on", async () => {
    const folder = inScratch("damaged/.server/models");
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/00000000-0000-4000-8000-000000000000.json`, "{}");
    const server = await start({ store: inScratch("damaged") });
    expect([server.logs[0].event, (await server.get(MODELS)).body.models, readdirSync(folder).length]).toEqual([
      "record unreadable",
      [],
      1,
    ]);
  });

  it.each([
    [{ port: 70_000 }, /port must be/],
    [{ allowSource: [] }, /allowSources/],
    [{ allowSources: [inScratch("absent")] }, /neither a folder nor a storage URL/],
    [{ store: "http://127.0.0.1/account/box" }, /folder on this machine/],
    [{ tlsCert: import.meta.filename }, /both a certificate and its key/],
    [{ tlsCert: import.meta.filename, tlsKey: import.meta.filename }, /not a PEM certificate/],
  ])("refuses bad options: %#", async (options, message) => {
    await expect(startServer({ store: inScratch("unused"), port: 0, ...options })).rejects.toThrow(message);
  });
});
