import { readdirSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { dataPath, describeWithData } from "../../../../test/support/data.ts";
import { textFiles } from "./support.ts";

const { loadPaths, scan } = textFiles();

describeWithData("public files", () => {
  test.each([
    ["campbell_toa5.csv", "Timestamp"],
    ["windographer_tab.txt", "Date/Time"],
  ])("%s", async (name, time) => {
    const table = await loadPaths(dataPath("files", name));
    expect(table.rows).toHaveLength(188);
    expect([table.column(time)[0], table.column(time)[187]]).toEqual([
      "2016-01-09T15:30:00.000Z",
      "2016-01-10T23:50:00.000Z",
    ]);
    expect(table.rows[0].Spd80mN).toBe(8.37);
    expect(table.notes).toMatch(/above the table.*day first/s);
  });

  test("ysi_exo_utf16.csv", async () => {
    const table = await loadPaths(dataPath("files", "ysi_exo_utf16.csv"));
    expect(table.rows).toHaveLength(10);
    expect(table.types.slice(0, 3)).toEqual(["timestamp", "date", "time"]);
    expect(table.rows[0]).toMatchObject({ "Date (MM/DD/YYYY)": new Date("2020-02-23"), "Cond µS/cm": 0.4 });
  });

  test("csv-spectrum", async () => {
    const folder = (...parts) => dataPath("files", "csv-spectrum", ...parts);
    // The expected JSON of location_coordinates does not match its own CSV.
    const names = readdirSync(folder("csvs")).filter((name) => name !== "location_coordinates.csv");
    expect(names).toHaveLength(11);
    for (const name of names) {
      const json = readFileSync(folder("json", name.replace(".csv", ".json")), "utf8");
      // A checkout may have turned CRLF into LF in the CSV, but not where the JSON spells it out.
      const hasCrlf = readFileSync(folder("csvs", name)).includes("\r\n");
      const expected = JSON.parse(hasCrlf ? json : json.replaceAll("\\r\\n", "\\n"), (_, value) =>
        value === "" ? null : value,
      );
      expect((await loadPaths(folder("csvs", name), { inferSchema: false })).rows, name).toEqual(expected);
    }
  });

  test.each([
    ["sensors/multivariate_sample_data.csv", 30_010],
    ["sensors/gaps_20_10000.csv", 10_000],
    ["sensors/demo_stocks_change.csv", 2131],
    ["sensors/skab-anomaly-free.csv", 9405],
    ["linkedin/mammography.csv", 11_183],
    ["linkedin/shuttle.csv", 49_097],
  ])("%s takes the quick path, and the tidy path agrees", async (name, rowCount) => {
    const quick = await scan(dataPath(name));
    // Only the tidy path handles nanValue.
    const tidy = await scan(dataPath(name), { nanValue: "unused" });
    expect([quick.way, tidy.way, quick.rows.length]).toEqual(["quick", "tidy", rowCount]);
    expect(isDeepStrictEqual(tidy.rows, quick.rows)).toBe(true);
  });
});
