import { join } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: [{ find: /^@errant\/(.+)$/, replacement: join(import.meta.dirname, "packages/$1/src/index.ts") }] },
  test: {
    // The default leaves a core idle.
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // A zone far from UTC shows any result that leans on the machine's own.
    env: { TZ: "Pacific/Chatham" },
    execArgv: ["--import", new URL("./test/support/typescript-in-workers.js", import.meta.url).href],
    projects: [
      { extends: true, test: { name: "unit", include: ["packages/*/test/**/*.test.ts", "test/*.test.ts"] } },
      {
        extends: true,
        test: { name: "interop", include: ["test/interop/*.test.ts"], testTimeout: 1_800_000, hookTimeout: 1_800_000 },
      },
    ],
  },
});
