import { defineConfig } from "tsdown";

export default defineConfig({
  // The engine looks for worker.js beside the chunk that starts it, so all chunks stay in one folder.
  entry: {
    index: "src/index.ts",
    cli: "src/cli.ts",
    "spark-worker": "src/spark-worker.ts",
    worker: "packages/core/src/engine/worker.ts",
  },
  platform: "node",
  target: "node20",
  fixedExtension: false,
  dts: true,
});
