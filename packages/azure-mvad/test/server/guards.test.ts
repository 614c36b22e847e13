// Every address here is a loopback server, and every path a folder, that this file has made.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { startAzurite } from "../../../../test/support/azurite.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { startServer } from "../../src/index.ts";
import { plantRows } from "../plant.ts";
import { BASE, clientOf, csvOf, failureOf, listeners, MODELS, servers, tablesOf, training } from "./harness.ts";

const { first, second } = await startAzurite();
const inScratch = scratchFolder();
const start = servers();
const listen = listeners();
const CSV = csvOf(plantRows(400));
const KEY = "a-key-for-tests";
const ENTIRE = `${BASE}/timeseries/entire/detect`;

afterEach(() => vi.unstubAllEnvs());

describe("a key", () => {
  let server;
  beforeAll(async () => {
    vi.stubEnv("ERRANT_API_KEY", KEY);
    server = await start({ store: inScratch("keyed") });
  });

  it.each([undefined, "wrong", KEY.slice(0, -1), `${KEY}s`, KEY.toUpperCase()])("is not %s", async (key) => {
    const stranger = clientOf(server.url, key);
    const answers = [await stranger.get(MODELS), await stranger.post(ENTIRE, {}), await stranger.get("/nothing")];
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 401]);
  });

  it("lets a request in, is not needed for the health route, and stays out of the log", async () => {
    expect((await clientOf(server.url, KEY).get(`${MODELS}?subscription-key=${KEY}`)).status).toBe(200);
    expect((await server.get("/health")).body).toEqual({ status: "ok", jobs: { running: 0, waiting: 0 } });
    expect(server.logs).toContainEqual(
      expect.objectContaining({ event: "request", method: "GET", path: MODELS, status: 200 }),
    );
    expect(JSON.stringify(server.logs)).not.toContain(KEY);
  });

  it.each(["0.0.0.0", "::", "127.0.0.1.invalid"])("is needed to listen on %s", async (host) => {
    vi.stubEnv("ERRANT_API_KEY", "");
    // The store is a file, so that nothing would listen even if the check were broken.
    await expect(startServer({ host, store: import.meta.filename })).rejects.toThrow(/needs a key. Set ERRANT_API_KEY/);
  });

  it("is not quoted when it is unusable", async () => {
    const error = await startServer({ apiKey: `${KEY}\n`, store: inScratch("unused") }).catch((thrown) => thrown);
    expect([error.code, error.message.includes(KEY)]).toEqual(["INVALID_OPTION", false]);
  });
});

describe("a server without a key", () => {
  it("listens on loopback, and answers no other site's page", async () => {
    const { url } = await start({ store: inScratch("open") });
    const statusWith = (headers) =>
      new Promise((resolve) => get(url + MODELS, { headers }, (response) => resolve(response.resume().statusCode)));
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    const headers = [{}, { host: "localhost:1" }, { host: "site.invalid" }, { origin: "https://site.invalid" }];
    expect(await Promise.all(headers.map(statusWith))).toEqual([200, 200, 403, 403]);
  });

  it("caps a body's size, and reads no source unless one is listed", async () => {
    const server = await start({ store: inScratch("capped"), maxBodyBytes: 1000 });
    const body = { padding: "x".repeat(1000) };
    expect(failureOf(await server.post(MODELS, body))).toEqual([413, "InvalidFileSize"]);
    expect(failureOf(await server.last("any", body))).toEqual([413, "InvalidFileSize"]);
    expect(failureOf(await server.post(ENTIRE, body))).toEqual([413, "BadArgument"]);
    expect(failureOf(await server.post(MODELS, training(inScratch("capped"))))).toEqual([400, "InvalidBlobURL"]);
  });
});

describe("a dataSource", () => {
  const store = inScratch("store");
  let server, listed, unlisted, redirecting, container, signed;
  const errorOf = async (dataSource, more) => (await server.train(training(dataSource, more))).modelInfo.errors[0];

  beforeAll(async () => {
    for (const folder of ["data", "data/tables", "data-2"]) mkdirSync(inScratch(folder));
    for (const file of ["data/plant.csv", "data-2/plant.csv"]) writeFileSync(inScratch(file), CSV);
    for (const link of ["data/link.csv", "data/tables/a.csv"])
      symlinkSync(inScratch("data-2/plant.csv"), inScratch(link));
    [listed, unlisted] = [await listen(), await listen()];
    redirecting = await listen(({ url }, response) => {
      const origin = url.includes("away") ? unlisted.origin : "";
      response.writeHead(Number(/30\d/.exec(url) ?? 404), { location: `${origin}/other/box/plant.csv` }).end();
    });
    const tables = Object.entries(tablesOf(plantRows(400))).map(([name, text]) => [`open/tables/${name}`, text]);
    container = await first.newContainer({
      "open/a plant.csv": CSV,
      "open2/plant.csv": CSV,
      "open/tables/old/a.csv": "",
      ...Object.fromEntries(tables),
    });
    signed = await second.newContainer({ "plant.csv": CSV });
    const allowSources = [
      inScratch("data"),
      `${listed.origin}/account/box/open`,
      `${redirecting.origin}/account`,
      container.url("open", "http"),
      container.url("open"),
      `${second.origin}/second`,
    ];
    server = await start({ store, allowSources, credentials: { connectionString: first.connectionString } });
  });

  it("is read from a listed folder or account, however its URL is spelled", async () => {
    const https = `https://first.blob.core.windows.net/${container.client.containerName}/open/a%20plant.csv`;
    const urls = ["http", "wasbs", "abfss"].map((scheme) => container.url("open/a plant.csv", scheme));
    for (const dataSource of [inScratch("data/plant.csv"), https, ...urls])
      expect(await errorOf(dataSource), dataSource).toBeUndefined();
    expect(await errorOf(container.url("open/tables/", "http"), { dataSchema: "MultiTable" })).toBeUndefined();
  });

  it("is refused anywhere else, with no connection made", async () => {
    const box = `${listed.origin}/account/box`;
    const data = pathToFileURL(inScratch("data")).href;
    const elsewhere = [
      `${unlisted.origin}/account/box/open/plant.csv`,
      `${listed.origin}@${new URL(unlisted.origin).host}/account/box/open/plant.csv`,
      `${listed.origin}/other/box/open/plant.csv`,
      `${box}/open/plant.csv`.replace("http:", "https:"),
      ...["open2/plant.csv", "open*/plant.csv", "open?/plant.csv", "open#/plant.csv"].map((path) => `${box}/${path}`),
      ...["../", "%2e%2E/", "..%2f", "%252e%252e%252f", "..\\", ".\t./"].map((up) => `${box}/open/${up}plant.csv`),
      inScratch("data-2/plant.csv"),
      inScratch("data-2/absent.csv"),
      inScratch("data/link.csv"),
      `${inScratch("data")}/../data-2/plant.csv`,
      `${data}/%2e%2e/data-2/plant.csv`,
      `${data}/plant.csv\0`,
      "data/plant.csv",
    ];
    for (const dataSource of elsewhere)
      expect([dataSource, ...failureOf(await server.post(MODELS, training(dataSource)))]).toEqual([
        dataSource,
        400,
        "InvalidBlobURL",
      ]);
    const { modelId } = await server.train(training(inScratch("data/plant.csv")));
    expect(failureOf(await server.post(`${MODELS}/${modelId}:detect-batch`, training(elsewhere[0])))).toEqual([
      400,
      "InvalidBlobURL",
    ]);
    expect([listed.connections, unlisted.connections]).toEqual([0, 0]);
    // The counter does count.
    expect((await errorOf(`${box}/open/plant.csv`)).code).toBe("GetDataError");
    expect(listed.connections).toBeGreaterThan(0);
  });

  it("is not followed through a link in a MultiTable folder", async () => {
    expect((await errorOf(inScratch("data/tables"), { dataSchema: "MultiTable" })).code).toBe("InvalidBlobURL");
  });

  it.each(["302-away", "307-away", "301-near", "307-near"])("is not followed through a redirect: %s", async (name) => {
    expect((await errorOf(`${redirecting.origin}/account/box/${name}.csv`)).code).toBe("GetDataError");
    expect([unlisted.connections, redirecting.paths.filter((path) => path.startsWith("/other"))]).toEqual([0, []]);
  });

  it("of over 2 GiB is refused by its size, without being read", async () => {
    const path = inScratch("data/sparse.csv");
    writeFileSync(path, CSV);
    truncateSync(path, 2 ** 31 + 1);
    expect((await errorOf(path)).code).toBe("FileSizeTooLarge");
  });

  it("that is missing is named", async () => {
    expect(failureOf(await server.post(MODELS, training(inScratch("data/absent.csv"))))).toEqual([400, "FileNotExist"]);
    expect(await errorOf(container.url("open/absent.csv", "http"))).toEqual({
      code: "GetDataError",
      message: expect.stringContaining("open/absent.csv does not exist"),
    });
  });

  it("may bring a SAS, which is neither repeated, logged nor saved", async () => {
    const [url, sas] = [signed.url("plant.csv", "http"), await signed.sas("r")];
    expect((await errorOf(url)).code).toBe("GetDataError");
    const model = await server.train(training(`${url}?${sas}`));
    const result = await server.batch(model.modelId, training(`${url}?${sas}`));
    expect([model.modelInfo.dataSource, result.summary.setupInfo.dataSource, result.results.length]).toEqual([
      url,
      url,
      400,
    ]);
    await server.close();
    const files = readdirSync(store, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const saved = files.map((entry) => readFileSync(join(entry.parentPath, entry.name), "latin1")).join();
    expect(saved).toContain(url);
    expect(saved + JSON.stringify(server.logs)).not.toContain("sig=");
  });
});
