// Lints, checks the format of and type-checks every Python file in the repository. With --fix, it first mends what it can.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pythonWith } from "../bench/python.ts";
import { SPARK_4 } from "../test/support/spark.ts";

const ROOT = join(import.meta.dirname, "..");
const TOOLS = ["ruff==0.14.0", "mypy==1.18.2"];

const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.py"];
const files = execFileSync("git", listing, { cwd: ROOT, encoding: "utf8" })
  .split("\0")
  .filter((file) => file !== "" && existsSync(join(ROOT, file)));

const fixes = process.argv.includes("--fix");
const python = await pythonWith(TOOLS);
const checks = [
  ["ruff", "format", ...(fixes ? [] : ["--diff"])],
  ["ruff", "check", ...(fixes ? ["--fix"] : [])],
  // PySpark's types come from the environment that the interop tests use.
  ["mypy", "--python-executable", await pythonWith(SPARK_4)],
];
for (const check of checks) {
  const { status } = spawnSync(python, ["-m", ...check, ...files], { cwd: ROOT, stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
