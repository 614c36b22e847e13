import { defineConfig } from "tsdown";
import { bundledLicences } from "./scripts/bundled-licences.ts";
import { precompile } from "./scripts/precompile.ts";

// Threads and processes are looked for beside the chunk that starts them, so a build's chunks stay in one folder.
const workers = {
  worker: "packages/core/src/engine/worker.ts",
  "crew-thread": "packages/core/src/engine/crew/crew-thread.ts",
  "server-worker": "packages/azure-mvad/src/server/calls/server-worker.ts",
  "server-job": "packages/azure-mvad/src/server/jobs/server-job.ts",
};

export default defineConfig([
  // The library leaves every dependency outside, so that it shares the user's Arrow.
  {
    entry: { index: "src/index.ts", cli: "src/cli.ts", "spark-worker": "src/spark-worker.ts", ...workers },
    platform: "node",
    target: "node20",
    fixedExtension: false,
    dts: true,
  },
  // The command's own copy starts sooner: it holds the dependencies that every run needs, and comes with bytecode.
  {
    entry: { main: "packages/cli/src/index.ts", ...workers },
    outDir: "dist/command",
    platform: "node",
    target: "node20",
    format: "cjs",
    dts: false,
    outputOptions: { strict: true },
    deps: { alwaysBundle: ["apache-arrow", "cli-progress", "commander", "p-limit"] },
    plugins: [bundledLicences()],
    hooks: { "build:done": ({ options }) => precompile(options.outDir) },
  },
]);
