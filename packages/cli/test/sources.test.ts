import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startAzurite } from "../../../test/support/azurite.ts";
import { ROOT, runErrant } from "../../../test/support/command.ts";
import { plantRows, workplace } from "./plant.ts";

const { path, save, run, succeed, json } = workplace();
const { first } = await startAzurite();
const plant = save("plant.csv", plantRows());
const bytes = readFileSync(path(plant));

test("- reads standard input", async () => {
  const { stdout } = await runErrant(["detect", "-", "--json"], { input: bytes });
  expect(JSON.parse(stdout)).toEqual(await json("detect", plant));
});

test("reads a workbook as it does the same table in CSV", async () => {
  const writer = createRequire(join(ROOT, "packages/core/package.json"))("write-excel-file/node");
  const cells = ({ time, ...sensors }) => [
    { value: new Date(time), type: Date, format: "dd/mm/yyyy hh:mm" },
    ...Object.values(sensors),
  ];
  const data = [Object.keys(plantRows()[0]), ...plantRows().map(cells)];
  await (writer.default ?? writer)([{ sheet: "Log", data }]).toFile(path("plant.xlsx"));
  expect(await json("detect", "plant.xlsx")).toEqual(await json("detect", plant));
});

test("reads, writes and keeps models in blobs, and never shows the SAS", async () => {
  const container = await first.newContainer({ "plant.csv": bytes });
  const sas = await container.sas("rwdl");
  const [input, model, out] = ["plant.csv", "model", "scored.csv"].map(
    (name) => `${container.url(name, "http")}?${sas}`,
  );
  const results = [
    await succeed("fit", input, "--model", model),
    await succeed("score", input, "--model", model, "--out", out),
    await run("score", input, "--model", model, "--out", out),
    await run("detect", input, "--out", input, "--overwrite"),
    await run("detect", input, `--output=${out}`),
    await succeed("profile", input),
  ];
  expect(results.map(({ code }) => code)).toEqual([0, 0, 1, 2, 2, 0]);
  expect(JSON.stringify(results)).not.toContain("sig=");
  const local = await succeed("score", plant, "--model", model, "--out", "-");
  expect(String(await container.get("scored.csv"))).toBe(local.stdout);
});
