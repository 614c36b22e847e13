import { readFileSync, writeFileSync } from "node:fs";
import { read } from "@errant/core";
import { beforeAll, expect, test } from "vitest";
import { runErrant } from "../../../test/support/command.ts";
import { plantRows, workplace } from "./plant.ts";

const { path, save, run, succeed, json, rowsIn } = workplace();
const SENTINELS = { 5: -9999, 6: 8888, 7: 8888 };
const KEY = "c2VjcmV0LWtleQ==";
const logged = plantRows((row) => ({
  time: `01/02/2024 ${String(Math.floor(row / 60)).padStart(2, "0")}:${String(row % 60).padStart(2, "0")}`,
  ...(row in SENTINELS && { flow: SENTINELS[row] }),
}));
const log = save("log.csv", logged);
const score = (file, ...flags) => ["score", file, "--model", "model", "--out", "out.parquet", "--overwrite", ...flags];

beforeAll(() => {
  const options = ["dayFirst=true", "nullValue=-9999", "nullValue=8888", "sep=,", "skipRows=0", `accountKey=${KEY}`];
  const flags = ["--method", "iforest", "--time-zone", "Asia/Tokyo", ...options.flatMap((text) => ["--option", text])];
  return succeed("fit", log, "--model", "model", ...flags);
});

test("score reads the next file as fit read its own, and says so", async () => {
  const { stderr } = await succeed(...score(log));
  expect(stderr).toMatch(/in Asia\/Tokyo.*\nReading with --option dayFirst=true --option nullValue=-9999 /);
  const rows = await rowsIn("out.parquet");
  expect(rows[0].time).toEqual(new Date("2024-02-01T00:00+09:00"));
  expect(rows.flatMap(({ error }, row) => (error ? [row] : []))).toEqual([5, 6, 7]);
});

test("a credential is not saved", () => {
  expect(readFileSync(path("model/errant.json"), "utf8")).not.toMatch(new RegExp(`accountKey|${KEY}`));
});

test("a flag replaces the saved option, in any spelling", async () => {
  writeFileSync(path("semicolons.csv"), readFileSync(path(log), "utf8").replaceAll(",", ";"));
  const flags = ["--option", "NULLVALUE=8888", "--option", "delimiter=;"];
  expect(await json(...score("semicolons.csv", ...flags))).toMatchObject({ rows: 600, unscoredRows: 2 });
});

test("--no-saved-options, or a file of another format, leaves them out", async () => {
  const plain = save(
    "plain.csv",
    logged.map((row) => ({ ...row, time: undefined })),
  );
  expect(await json(...score(plain, "--no-saved-options"))).toMatchObject({ rows: 600, unscoredRows: 0 });
  await read.csv(path(plain)).write.parquet(path("plain.parquet"));
  expect(await json(...score("plain.parquet"))).toMatchObject({ rows: 600, unscoredRows: 0 });
});

test("watch takes those that apply to a stream", async () => {
  const { stdout } = await runErrant(["watch", "--model", path("model")], { input: readFileSync(path(log)) });
  const errors = stdout.split("\n", 9).map((line) => JSON.parse(line).error);
  expect(errors).toEqual([...Array(5).fill(null), ...Array(3).fill("Missing value in flow"), null]);
});

test("damaged options are a damaged model", async () => {
  await succeed("fit", save("few.csv", plantRows().slice(0, 9)), "--model", "damaged", "--option", "sep=,");
  const manifest = path("damaged/errant.json");
  writeFileSync(manifest, readFileSync(manifest, "utf8").replace('"text": ","', '"text": 7'));
  const result = await run("score", "few.csv", "--model", "damaged", "--out", "-");
  expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/is damaged: its reader's options/) });
});
