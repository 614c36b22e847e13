// Microsoft's own client from PyPI, unchanged, with Azurite as storage.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { pythonWith, runPython } from "../../bench/python.ts";
import { changed, minute, plantRows, WINDOW } from "../../packages/azure-mvad/test/plant.ts";
import {
  at,
  csvOf,
  dailySeries,
  servers,
  tablesOf,
  variablesOf,
} from "../../packages/azure-mvad/test/server/harness.ts";
import { checkResponse } from "../../packages/azure-mvad/test/server/openapi.ts";
import { startAzurite } from "../support/azurite.ts";
import { describeWithData } from "../support/data.ts";
import { scratchFolder } from "../support/scratch.ts";

const inScratch = scratchFolder();
const start = servers();
// Installing the client needs the network, which the tests with Azurite are then cut off from.
const requirements = ["azure-ai-anomalydetector==3.0.0b6"];
await pythonWith(requirements);
const { first: account } = await startAzurite();
let found;

beforeAll(async () => {
  const rows = changed(plantRows(500), { 450: { c: 9 } });
  const tables = Object.entries(tablesOf(rows)).map(([name, text]) => [`tables/${name}`, text]);
  const container = await account.newContainer({ "plant.csv": csvOf(rows), ...Object.fromEntries(tables) });
  const [key, credentials] = ["a-key-for-tests", { connectionString: account.connectionString }];
  const { url } = await start({
    store: inScratch("store"),
    apiKey: key,
    allowSources: [container.client.url],
    credentials,
  });
  const given = {
    endpoint: url,
    key,
    sources: { OneTable: container.url("plant.csv", "http"), MultiTable: container.url("tables", "http") },
    times: [0, 399, 400, 450].map(at),
    window: WINDOW,
    variables: variablesOf(rows.slice(400, 451)),
    series: dailySeries(),
  };
  writeFileSync(inScratch("given.json"), JSON.stringify(given));
  found = await runPython({
    requirements,
    script: join(import.meta.dirname, "azure-client.py"),
    args: [inScratch("given.json")],
  });
});

it.each(["OneTable", "MultiTable"])("trains on a %s, and detects in a batch and at the last point", (schema) => {
  const worst = [minute(450).getTime() / 1000, "c"];
  expect(found[schema]).toEqual({
    status: "READY",
    counts: [400, 400, 400],
    resultCount: 51,
    worst,
    lastIsWorst: true,
  });
});

it("lists the models page by page, deletes them, and is refused with a wrong key", () => {
  expect(found).toMatchObject({ listed: ["MultiTable", "OneTable"], isGone: true, isRefused: true });
});

it("makes the three univariate calls", () => {
  expect([found.entire.slice(39, 42), found.last]).toEqual([[false, true, false], true]);
  expect(found.changes.slice(57, 64)).toContain(true);
});

describeWithData("the responses", () => {
  it("validate against the OpenAPI file, for all ten operations", () => {
    expect(new Set(found.exchanges.map(checkResponse)).size).toBe(10);
  });
});
