// Writes the files that follow from the package. With --check, it fails if one is out of date.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { apiReport } from "./api-report.ts";
import { stageReference } from "./stage-reference.ts";

const files = {
  "docs/stages.md": await format(stageReference(), { parser: "markdown" }),
  "api-report.txt": apiReport(),
};

for (const [name, text] of Object.entries(files)) {
  const path = join(import.meta.dirname, "..", name);
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text) {
    spawnSync("git", ["diff", "--no-index", path, "-"], { input: text, stdio: ["pipe", "inherit", "inherit"] });
    console.error(`${name} is out of date. Run \`npm run generate\`, and read the difference before you commit it.`);
    process.exitCode = 1;
  }
}
