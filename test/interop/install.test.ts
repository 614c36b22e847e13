// Installs with plain npm, outside the checkout, as users do. The git install sees only what is committed.
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch.ts";

const ROOT = resolve(import.meta.dirname, "../..");
const scratch = scratchFolder();

// What npm and the test runner add to the environment would lend the checkout's tools to the install.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cafile))|NODE_(ENV|PATH))/.test(name)),
);
env.PATH = env.PATH.split(":")
  .filter((folder) => !folder.startsWith(ROOT))
  .join(":");
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

const PROGRAM = `
import { col, createEngine, IsolationForest, load, Pipeline, VectorAssembler } from "errant";

const rows = Array.from({ length: 999 }, (_, row) => ({ a: Math.sin(row), b: Math.cos(row * 0.7) }));
const df = createEngine({ threads: 2 }).fromRows([...rows, { a: 50, b: 50 }]);
const stages = [new VectorAssembler({ inputCols: ["a", "b"] }), new IsolationForest().setContamination(0.01)];
await (await new Pipeline({ stages }).fit(df)).save("model");
const scored = (await load("model")).transform(df.repartition(2));
await df.write.csv("rows.csv");
console.log(JSON.stringify(await scored.filter(col("a").gt(2)).select("predictedLabel").collect()));
`;

async function tarball() {
  mkdirSync(scratch("packed"));
  await run(ROOT, "npm", "pack", "--pack-destination", scratch("packed"));
  return scratch("packed", readdirSync(scratch("packed"))[0]);
}

test.each([
  ["a tarball", tarball],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])("installed from %s, the import, its types and the command work", async (name, source) => {
  const app = scratch(name);
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), '{ "type": "module", "private": true }');
  await run(app, "npm", "install", await source());

  writeFileSync(join(app, "program.js"), PROGRAM);
  expect(JSON.parse(await run(app, "node", "program.js"))).toEqual([{ predictedLabel: 1 }]);

  const scored = await run(app, "npx", "--no", "errant", "score", "rows.csv", "--model", "model", "--out", "-");
  expect(scored.trim().split("\n")).toHaveLength(1001);

  writeFileSync(
    join(app, "program.ts"),
    `${PROGRAM}// @ts-expect-error\nnew IsolationForest().setNumEstimators("many");\n`,
  );
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  await run(
    app,
    "node",
    tsc,
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "program.ts",
  );
});
