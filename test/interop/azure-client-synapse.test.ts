// SynapseML's own stages on real Spark, pointed at the server with setUrl.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { SimpleDetectAnomalies } from "../../packages/azure-mvad/src/index.ts";
import { changed, fitPlant, plantRows, scored, SENSORS, WINDOW } from "../../packages/azure-mvad/test/plant.ts";
import { BASE, dailySeries, servers } from "../../packages/azure-mvad/test/server/harness.ts";
import { scratchFolder } from "../support/scratch.ts";
import { jarOf, QUICK_START, runSpark, SPARK_3 } from "../support/spark.ts";

/** Maven Central lacks 1.1.3, the last release with these stages. */
const ARTIFACTS = [
  "com.microsoft.azure:synapseml-cognitive_2.12:1.1.0",
  "com.microsoft.azure:synapseml-core_2.12:1.1.0",
  "io.spray:spray-json_2.12:1.3.5",
  "org.scalactic:scalactic_2.12:3.2.14",
];

const inScratch = scratchFolder();
const start = servers();
const series = dailySeries(41);
const readings = changed(plantRows(40, 2), { 39: { c: 9 } });
let server, model, found;

function jsonLines(name, rows) {
  writeFileSync(inScratch(name), rows.map((row) => JSON.stringify(row)).join("\n"));
  return inScratch(name);
}

const inGroup = (group, points) => points.map((point) => ({ ...point, group }));
const ofGroup = (name, rows) => rows.filter(({ group }) => group === name);
const answerTo = async (kind) =>
  (await server.post(`${BASE}/timeseries/${kind}/detect`, { series, granularity: "daily" })).body;

beforeAll(async () => {
  const jars = [];
  for (const artifact of ARTIFACTS) jars.push(await jarOf(artifact));
  const key = "a-key-for-tests";
  model = await fitPlant({ modelStore: inScratch("store") });
  server = await start({ store: inScratch("store"), apiKey: key });
  const given = {
    endpoint: server.url,
    key,
    points: jsonLines("points.json", [...inGroup("whole", series), ...inGroup("short", series.slice(0, 5))]),
    readings: jsonLines("readings.json", readings),
    modelId: model.getModelId(),
    sensors: SENSORS,
    window: WINDOW,
  };
  found = await runSpark({
    requirements: SPARK_3,
    script: join(import.meta.dirname, "azure-client-synapse.py"),
    args: [jsonLines("given.json", [given])],
    folder: inScratch(),
    jars,
    settings: { ...QUICK_START, "spark.sql.shuffle.partitions": "1" },
  });
});

it("SimpleDetectAnomalies agrees with ours, and gives a refused group its error", async () => {
  const stage = new SimpleDetectAnomalies({ groupbyCol: "group", granularity: "daily" });
  const ours = await scored(stage, inGroup("whole", series));
  const rows = ofGroup("whole", found.simple);
  expect(rows.map(({ results }) => results)).toEqual(ours.map(({ results }) => results));
  expect(rows[40].results.isAnomaly).toBe(true);
  expect(ofGroup("short", found.simple).map(({ errors }) => JSON.parse(errors.response).code)).toEqual(
    Array(5).fill("InvalidSeries"),
  );
});

it.each([
  ["DetectAnomalies", "entire"],
  ["DetectLastAnomaly", "last"],
])("%s reads every field of the answer", async (_, kind) => {
  expect(ofGroup("whole", found[kind])[0].results).toEqual(await answerTo(kind));
});

it("DetectLastMultivariateAnomaly gives a local run's scores, and NotEnoughData before a whole window", async () => {
  const local = await scored(model, readings);
  const rows = found.multivariate;
  expect(rows.map(({ results }) => results?.results[0].value.score)).toEqual(
    local.map(({ results }) => results?.score),
  );
  expect([JSON.parse(rows[0].errors.response).code, rows[39].isAnomaly]).toEqual(["NotEnoughData", true]);
});
