// The command's own build, in dist/command.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { ROOT, runErrant, startNode } from "./support/command.ts";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();
const DETECT = ["detect", "rows.csv", "--out", "-"];
let expected;

const runNode = (...args) => startNode(args, { cwd: scratch() }).finished;

beforeAll(async () => {
  const rows = Array.from({ length: 300 }, (_, row) => `${Math.sin(row)},${Math.cos(row * 0.7)}\n`);
  writeFileSync(scratch("rows.csv"), `a,b\n${rows.join("")}50,50\n`);
  expected = await runErrant(DETECT, { cwd: scratch() });
  expect(expected).toMatchObject({ code: 0, stdout: expect.stringMatching(/^50(\.0)?,50(\.0)?,[\d.]+,true/m) });
});

test("a plain Node accepts the bytecode", async () => {
  const script = `import { readFileSync } from "node:fs";
    import { bytecodeFile, compile } from "${pathToFileURL(join(ROOT, "src/precompiled.ts"))}";
    const chunk = process.argv[1];
    console.log(compile(chunk, readFileSync(bytecodeFile(chunk))).cachedDataRejected);`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", script, join(ROOT, "dist/command/main.cjs")];
  expect(await startNode(args, { cwd: ROOT }).finished).toMatchObject({ code: 0, stdout: "false\n" });
});

test("the command does the same under flags that make V8 refuse the bytecode", async () => {
  expect(await runNode("--no-opt", join(ROOT, "dist/cli.js"), ...DETECT)).toEqual(expected);
});

test("the command does the same without bytecode for its Node", async () => {
  cpSync(join(ROOT, "dist"), scratch("other/dist"), { recursive: true, filter: (path) => !path.endsWith(".bytecode") });
  cpSync(join(ROOT, "package.json"), scratch("other/package.json"));
  symlinkSync(join(ROOT, "node_modules"), scratch("other/node_modules"));
  expect(await runNode(scratch("other/dist/cli.js"), ...DETECT)).toEqual(expected);
});

test("a chunk that was patched after the build runs as patched", async () => {
  cpSync(join(ROOT, "dist"), scratch("patched/dist"), { recursive: true });
  cpSync(join(ROOT, "package.json"), scratch("patched/package.json"));
  symlinkSync(join(ROOT, "node_modules"), scratch("patched/node_modules"));
  const folder = scratch("patched/dist/command");
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".cjs") && name !== "main.cjs"))
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replaceAll("Method: ", "METHOD: "));
  expect((await runNode(scratch("patched/dist/cli.js"), ...DETECT)).stderr).toContain("METHOD: iforest");
});

test.each([[["--import", "check.mjs"]], [["--import=check.mjs"]]])(
  "with %j the command does the same, on the library's classes",
  async (flags) => {
    writeFileSync(
      scratch("check.mjs"),
      `import { IsolationForest } from "${pathToFileURL(join(ROOT, "dist/index.js"))}";
      const { fit } = IsolationForest.prototype;
      IsolationForest.prototype.fit = function (...args) {
        console.error("seen");
        return fit.apply(this, args);
      };`,
    );
    const { stdout, stderr } = await runErrant([...DETECT, ...flags], { cwd: scratch() });
    expect(stdout).toBe(expected.stdout);
    expect(stderr).toContain("seen");
  },
);

test("the bundled packages come with their licences and notices", () => {
  const licences = readFileSync(join(ROOT, "dist/command/LICENSES.txt"), "utf8");
  for (const name of ["apache-arrow", "flatbuffers", "commander"]) expect(licences).toContain(`==== ${name} `);
  expect(licences).toContain(readFileSync(join(ROOT, "node_modules/apache-arrow/NOTICE.txt"), "utf8").trim());
});
