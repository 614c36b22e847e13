import { defineConfig } from "tsdown";

export default defineConfig({
  // Threads and processes are looked for beside the chunk that starts them, so all chunks stay in one folder.
  entry: {
    index: "src/index.ts",
    cli: "src/cli.ts",
    "spark-worker": "src/spark-worker.ts",
    worker: "packages/core/src/engine/worker.ts",
    "server-worker": "packages/azure-mvad/src/server/calls/server-worker.ts",
    "server-job": "packages/azure-mvad/src/server/jobs/server-job.ts",
  },
  platform: "node",
  target: "node20",
  fixedExtension: false,
  dts: true,
});
