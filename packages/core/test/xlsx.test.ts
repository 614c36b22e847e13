import { copyFileSync, writeFileSync } from "node:fs";
import { read } from "@errant/core";
import { beforeAll, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";

const scratch = scratchFolder();
const rows = Array.from({ length: 200 }, (_, row) => ({
  time: new Date(Date.UTC(2024, 0, 1, 0, row * 7)),
  level: row === 3 ? null : row + 0.125,
  tag: `00${row}`,
  note: 'a "b", c',
}));
const cells = (row) => [
  { value: row.time, type: Date, format: "dd/mm/yyyy hh:mm" },
  row.level ?? "N/A",
  row.tag,
  row.note,
];

beforeAll(async () => {
  const header = Object.keys(rows[0]);
  await writeWorkbook([
    { sheet: "Log", data: [["Pump 7, January"], [], header, ...rows.map(cells)] },
    {
      sheet: "Faulty",
      data: [header, ...rows.map((row, index) => cells(index === 150 ? { ...row, level: "oops" } : row))],
    },
  ]).toFile(scratch("plant.xlsx"));
});

test("reads the first sheet below its title, and says what else there is", async () => {
  const df = read.load(scratch("plant.xlsx"));
  expect(await df.collect()).toEqual(rows);
  expect(await df.count()).toBe(200);
  expect((await df.notes()).join("\n")).toMatch(/first sheet, "Log".*"Faulty".*\nplant\.xlsx: set aside/);
});

test("knows a workbook under another extension", async () => {
  copyFileSync(scratch("plant.xlsx"), scratch("plant.csv"));
  expect(await read.load(scratch("plant.csv")).collect()).toEqual(rows);
});

test("reads a named sheet, and names the workbook, row and value of a bad cell", async () => {
  const faulty = (options) => read.load(scratch("plant.xlsx"), { sheet: "faulty", ...options });
  await expectFailure(faulty({}).count(), "BAD_VALUE", "plant.xlsx", "152", "level", "oops");
  expect(await faulty({ mode: "DROPMALFORMED" }).count()).toBe(199);
  await expectFailure(faulty({ sheet: "Lag" }).count(), "INVALID_OPTION", 'Did you mean "Log"');
});

test("refuses a damaged workbook", async () => {
  writeFileSync(scratch("broken.xlsx"), "PK\u0003\u0004 and then nothing");
  await expectFailure(read.load(scratch("broken.xlsx")).count(), "BAD_FILE", "broken.xlsx");
});

test.each([{}, { decimal: "," }])("a number cell is never in doubt beside decimal commas, with %j", async (options) => {
  await writeWorkbook([
    ["typed", "number"],
    ["1,5", 1.234],
    ["2,25", -0.05],
  ]).toFile(scratch("marks.xlsx"));
  expect(await read.load(scratch("marks.xlsx"), options).collect()).toEqual([
    { typed: 1.5, number: 1.234 },
    { typed: 2.25, number: -0.05 },
  ]);
});
