import { read } from "@errant/core";
import { ExtendedIsolationForest } from "@errant/isolation-forest";
import { VectorAssembler } from "@errant/stages";
import { expect, test } from "vitest";
import { startErrant } from "../../../test/support/command.ts";
import { FAULT, plantRows, sensorsAt, workplace } from "./plant.ts";

const { path, save, succeed, rowsIn } = workplace();

async function watched(model, row) {
  const { child, finished } = startErrant(["watch", "--model", model], { cwd: path(), stdio: "pipe" });
  child.stdin.end(`${JSON.stringify(row)}\n`);
  return JSON.parse((await finished).stdout);
}

test("score and watch name the sensor at fault in the same words", async () => {
  const odd = { ...sensorsAt(7), pressure: -40 };
  const flags = ["--method", "iforest", "--param", "contamination=0.3"];
  await succeed("fit", save("plant.csv", plantRows()), ...flags, "--model", "forest");
  await succeed("score", save("odd.csv", [odd]), "--model", "forest", "--out", "odd.parquet");
  const [{ topContributors }] = await rowsIn("odd.parquet");
  expect(topContributors).toMatch(/^pressure \(\d+%\)/);
  expect(await watched("forest", odd)).toMatchObject({ topContributors });
});

test("an extended forest flags rows without naming sensors", async () => {
  const assembler = new VectorAssembler({ inputCols: Object.keys(sensorsAt(0)) });
  const rows = assembler.transform(read.csv(path(save("plant.csv", plantRows()))));
  await (await new ExtendedIsolationForest({ contamination: 0.01 }).fit(rows)).save(path("extended"));
  await succeed("score", "plant.csv", "--model", "extended", "--out", "extended.parquet");
  const { score, ...results } = (await rowsIn("extended.parquet"))[FAULT.first];
  expect(results).toMatchObject({ isAnomaly: true, topContributors: null });
  expect(await watched("extended", sensorsAt(FAULT.first))).toMatchObject({ score, topContributors: null });
});
