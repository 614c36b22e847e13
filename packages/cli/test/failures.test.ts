import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { plantRows, workplace } from "./plant.ts";

const { path, save, run, succeed } = workplace();

beforeAll(async () => {
  save("plant.csv", plantRows());
  save(
    "gaps.csv",
    plantRows((row) => (row === 7 ? { flow: "" } : {})),
  );
  save(
    "stray.csv",
    plantRows((row) => (row === 500 ? { flow: "oops" } : {})),
  );
  save(
    "sites.csv",
    plantRows(() => ({ site: "north\u001b[2J", heat: undefined, time: undefined })),
  );
  save("one.csv", plantRows().slice(0, 1));
  writeFileSync(path("words.csv"), "name,town\nAda,Oslo\nBo,Bergen\n");
  writeFileSync(path("header.csv"), "time,flow\n");
  writeFileSync(path("cut.parquet"), "PAR1 and no more");
  writeFileSync(path("taken.csv"), "earlier");
  symlinkSync(path("plant.csv"), path("link.csv"));
  await succeed("fit", "plant.csv", "--model", "model", "--method", "iforest");
  await succeed("fit", "plant.csv", "--model", "damaged");
  writeFileSync(path("damaged/errant.json"), "{");
});

test.each([
  ["detect plnat.csv", 1, /plnat\.csv does not exist.*plant\.csv/],
  ["detect cut.parquet", 1, /cut\.parquet/],
  ["detect header.csv", 1, /no rows in .*header\.csv/],
  ["detect one.csv", 1, /at least 2 rows.*found 1 row/],
  ["detect words.csv", 1, /no numeric column.*--columns/],
  ["detect stray.csv --out never.csv", 1, /flow.*oops|oops.*flow/],
  ["detect plant.csv --columns presure", 1, /--columns.*"presure".*Did you mean "pressure"/],
  ["detect plant.csv --columns time", 1, /"time" is of type timestamp/],
  ["detect sites.csv --columns site", 1, /"site" holds "north\\u001b\[2J", which is not a number/],
  ["detect sites.csv --timestamp site", 1, /"site" holds "north.*no time/],
  ["detect plant.csv --timestamp flow", 1, /--timestamp: "flow" holds numbers/],
  ["detect gaps.csv --param handleInvalid=error", 1, /"flow" holds a null.*--param handleInvalid=skip/],
  ["detect plant.csv --train-start 2030-01-01", 1, /0 rows within --train-start 2030-01-01/],
  ["detect plant.csv --out taken.csv", 1, /taken\.csv already exists.*--overwrite/],
  ["fit plant.csv --model model", 1, /model already exists.*with --overwrite\./],
  ["score plant.csv --model nowhere --out never.csv", 1, /nowhere does not exist/],
  ["score plant.csv --model damaged --out never.csv", 1, /damaged is damaged/],
  ["score sites.csv --model model --out never.csv", 1, /no column "heat"/],
  ["score plant.csv --model model --out never.csv --import none.mjs", 1, /none\.mjs does not exist/],
  ["detect one.csv --method mvad", 1, /at least 28 rows.*found 1 row/],
  ["detect plant.csv --param slidingWindow=500", 1, /mvad: .*500 rows.*given 200.*--train-start/],
  ["detect plant.csv --end 2024-01-01T00:10Z", 1, /No row could be scored.*11 rows.*--param minHistory=0/],
  ["detect sites.csv --method mvad", 2, /needs a timestamp.*--timestamp/],
  ["detect plant.csv --param inputCols=flow --method mvad", 2, /set by the command.*--columns/],
  ["detect - plant.csv", 2, /standard input/],
  ["detect", 2, /missing required argument/],
  ["detct plant.csv", 2, /Did you mean detect/],
  ["detect plant.csv --method magic", 2, /magic.*iforest/],
  ["detect plant.csv --method iforest --group-by flow", 2, /--group-by flow does not work with --method iforest/],
  ["detect plant.csv --param contamination=0.9", 2, /contamination must be.*below 0\.5.*0\.9/],
  ["detect plant.csv --param numEstimator=5", 2, /Did you mean "numEstimators"/],
  ["detect plant.csv --param sensitivty=5", 2, /Did you mean "sensitivity"/],
  ["detect plant.csv --param contamination", 2, /name=value/],
  ["detect plant.csv --option seperator=;", 2, /seperator/],
  ["detect plant.csv --start 01/02/2024", 2, /--start is "01\/02\/2024".*2024-03-31/],
  ["detect plant.csv --start 2024-02-01 --end 2024-01-01", 2, /ends before it starts/],
  ["detect sites.csv --train-end 2024-01-01", 2, /--train-end .* needs a timestamp.*--timestamp/],
  ["detect plant.csv --memory-limit lots", 2, /--memory-limit must be.*lots/],
  ["detect plant.csv --time-zone Mars", 2, /--time-zone must be.*Mars/],
  ["detect plant.csv --threads 0", 2, /--threads.*'0'/],
  ["detect plant.csv --out scored.docx", 2, /scored\.docx names no format/],
  ["detect plant.csv --out - --json", 2, /both write to standard output/],
  ["detect plant.csv --out link.csv --overwrite", 2, /link\.csv is also an input/],
  ["detect pl*.csv --out plant.csv --overwrite", 2, /plant\.csv is also an input/],
  ["score plant.csv --model model", 2, /--out/],
  ["score plant.csv --model model --out never.csv --param contamination=0.1", 2, /cannot change a fitted model/],
  ["score plant.csv --model model --out never.csv --columns flow", 2, /already names its 3 columns/],
])("errant %s exits with %i and says why", async (line, code, message) => {
  const result = await run(...line.split(" "));
  expect(result.stderr).toMatch(message);
  expect(result).toMatchObject({ code, stdout: "" });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(result.stderr).not.toContain("\u001b");
  expect(existsSync(path("never.csv"))).toBe(false);
});

test("an existing output is found before the work, and survives a failed overwrite", async () => {
  expect((await run("detect", "plant.csv", "--out", "taken.csv")).stderr).not.toContain("Learning");
  const flags = ["--out", "taken.csv", "--overwrite", "--param", "handleInvalid=error"];
  expect(await run("score", "gaps.csv", "--model", "model", ...flags)).toMatchObject({ code: 1 });
  expect(readFileSync(path("taken.csv"), "utf8")).toBe("earlier");
});
