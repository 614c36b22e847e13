// Runs the benchmarks named on the command line, or else the quick ones.
import { availableParallelism, cpus } from "node:os";
import { benchEmbedding } from "./embedding.ts";
import { benchAgreement } from "./explain-agreement.ts";
import { benchAttribution, benchShap } from "./explain.ts";
import { benchKernel } from "./kernel.ts";
import { benchMicrosoftAccuracy, benchMicrosoftSpeed } from "./microsoft.ts";
import { benchLongScore, benchWideFit } from "./multivariate.ts";
import { benchReading } from "./reading.ts";
import { benchReport } from "./report.ts";
import { benchPlateau, benchScaling } from "./scaling.ts";
import { benchCores, benchCsv, benchPandas, benchScore } from "./score.ts";
import { benchServer } from "./server.ts";
import { benchSpark } from "./spark.ts";
import { benchStartup } from "./startup.ts";
import { benchLongUnivariate } from "./univariate-long.ts";

const QUICK: Record<string, () => Promise<void>> = {
  kernel: benchKernel,
  score: () => benchScore("parquet", 5_000_000, 13),
  csv: benchCsv,
};

const ALL: Record<string, (() => Promise<void>) | undefined> = {
  ...QUICK,
  "score-50m": () => benchScore("parquet", 50_000_000, 1),
  "score-csv": () => benchScore("csv", 5_000_000, 3),
  "score-pandas": benchPandas,
  "score-cores": benchCores,
  "csv-load": () => benchReading("Loading"),
  "csv-scan": () => benchReading("Scanning"),
  shap: benchShap,
  attribution: benchAttribution,
  "explain-agreement": benchAgreement,
  startup: benchStartup,
  report: benchReport,
  server: benchServer,
  spark: benchSpark,
  "univariate-long": benchLongUnivariate,
  embedding: benchEmbedding,
  scaling: async () => {
    for (const shape of ["long", "groups", "wide"] as const) await benchScaling(shape);
  },
  "scaling-long": () => benchScaling("long"),
  "scaling-groups": () => benchScaling("groups"),
  "scaling-wide": () => benchScaling("wide"),
  "plateau-groups": () => benchPlateau("groups"),
  "plateau-wide": () => benchPlateau("wide"),
  "mvad-fit": benchWideFit,
  "mvad-score": benchLongScore,
  "microsoft-speed": benchMicrosoftSpeed,
  "microsoft-asd": () => benchMicrosoftAccuracy("asd"),
  "microsoft-smd": () => benchMicrosoftAccuracy("smd"),
};

const asked = process.argv.slice(2);
const benchmarks = (asked.length > 0 ? asked : Object.keys(QUICK)).map((name) => {
  const benchmark = ALL[name];
  if (benchmark) return benchmark;
  throw new Error(`There is no benchmark "${name}". Choose from ${Object.keys(ALL).join(", ")}.`);
});

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
for (const benchmark of benchmarks) await benchmark();
