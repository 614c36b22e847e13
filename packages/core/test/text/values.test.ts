import { describe, expect, test } from "vitest";
import { failure, lines, textFiles } from "./support.ts";

const { load } = textFiles();

const column = (cells, options = {}, name = "v", separator = ";") =>
  load(`n${separator}${name}\n${lines(cells.length, (i) => `${i}${separator}${cells[i]}`)}`, options);

describe("numbers", () => {
  test.each([
    [
      ["1", "+2", "-3"],
      [1, 2, -3],
    ],
    [
      ["1e3", ".5", "5.", "-inf"],
      [1000, 0.5, 5, -Infinity],
    ],
    [
      ["1,5", "1,234"],
      [1.5, 1.234],
    ],
    [
      ["1,234.5", "1,234", "12,34,567"],
      [1234.5, 1234, 1234567],
    ],
    [
      ["1.234,5", "1.234"],
      [1234.5, 1234],
    ],
    [
      ["1 234,5", "1\u00a0000", "2'500"],
      [1234.5, 1000, 2500],
    ],
    [
      ["−1.5", "(2.5)", "3.5-", "４２"],
      [-1.5, -2.5, -3.5, 42],
    ],
    [
      ["1.5", "NA", "n/a", "NaN", "null", "?", "#N/A", "-", ""],
      [1.5, ...Array(8).fill(null)],
    ],
    [
      ["9007199254740993", "1"],
      [9007199254740993n, 1],
    ],
    [
      ["007.5", "010.0"],
      [7.5, 10],
    ],
    [
      ["TRUE", "false", "NA"],
      [true, false, null],
    ],
  ])("%j", async (cells, values) => {
    expect((await column(cells)).column("v")).toEqual(values);
  });

  test.each([
    [["007", "12"]],
    [["+491701234567", "+491701234568"]],
    [["99999999999999999999", "1"]],
    [["192.168.100.200", "192.168.100.201"]],
    [["1.2.10", "1.3.11"]],
    [["2024_01", "2024_02"]],
    [["NA", "DE", "None"]],
    [["12", "A7", "13", "B9"]],
    [["12:30", "45:10"]],
  ])("%j stays text", async (cells) => {
    expect((await column(cells)).column("v")).toEqual(cells);
  });

  test("1,234 is settled by the rest of the file, or noted, or refused", async () => {
    expect((await load("a\tb\n1,234\t0,5\n")).column("a")).toEqual([1.234]);
    expect((await load("a\tb\n1,234\t0.5\n")).column("a")).toEqual([1234]);
    expect((await column(["1,234"])).notes).toMatch(/"1,234" in column "v" as 1.234.*option decimal/);
    await expect(column(["1,234"], {}, "v", "\t")).rejects.toMatchObject(failure("BAD_VALUE", /option decimal/));
    await expect(column(["1.200", "35"])).rejects.toMatchObject(failure("BAD_VALUE", /"1.200".*option decimal/));
    expect((await column(["1,234"], { decimal: "." }, "v", "\t")).column("v")).toEqual([1234]);
  });

  test("options name types and special values", async () => {
    expect((await column(["1", "2.50"], { inferSchema: "false" })).column("v")).toEqual(["1", "2.50"]);
    expect((await column(["007", "8.0"], { types: "V:int" })).column("v")).toEqual([7, 8]);
    expect((await column(["-9999", "2", "bad"], { nullValue: [-9999, "bad"] })).column("v")).toEqual([null, 2, null]);
    expect((await column(["NaN", "top", "NA"], { nanValue: "NaN", positiveInf: "top" })).column("v")).toEqual([
      NaN,
      Infinity,
      null,
    ]);
    await expect(column(["2.5"], { types: { v: "long" } })).rejects.toMatchObject(
      failure("BAD_VALUE", /not a whole number/),
    );
  });
});

describe("bad rows", () => {
  const content = `a,b\n1,oops\n2\n3,4,5\n${lines(8, () => "9,9")}`;

  test("fail by default, with file, line, column, value and the way out", async () => {
    const message = /\d\.csv, line 2, column "b": "oops" is not a number\..*nullValue.*DROPMALFORMED/;
    await expect(load(content)).rejects.toMatchObject(failure("BAD_VALUE", message));
  });

  test("are filled in and counted on request", async () => {
    const { rows, notes } = await load(content, { mode: "permissive" });
    expect(rows.slice(0, 3)).toEqual([
      { a: 1, b: null },
      { a: 2, b: null },
      { a: 3, b: 4 },
    ]);
    expect(notes).toMatch(/nulls in 3 bad rows.*line 2/);
  });

  test("are dropped and counted on request", async () => {
    const table = await load(content, { mode: "DROPMALFORMED" });
    expect(table.column("a")).toEqual(Array(8).fill(9));
    expect(table.notes).toMatch(/Dropped 3 bad rows/);
  });
});

describe("dates and times", () => {
  const iso = (text) => new Date(`${text}Z`).toISOString();

  test.each([
    ["2024-03-14T15:04:05Z", "2024-03-14T15:04:05"],
    ["2024-03-14 15:04:05.25", "2024-03-14T15:04:05.250"],
    ["2024-03-14 15:04:05.9999999", "2024-03-14T15:04:05.999"],
    ["2024-03-14 15:04:05,5", "2024-03-14T15:04:05.500"],
    ["2024-03-14T15:04:05+05:30", "2024-03-14T09:34:05"],
    ["2024-03-14 15:04:05 -0100", "2024-03-14T16:04:05"],
    ["2024-03-14 15:04:05 UTC", "2024-03-14T15:04:05"],
    ["2024/3/14 5:04", "2024-03-14T05:04"],
    ["14.03.2024 15:04", "2024-03-14T15:04"],
    ["14/03/2024 24:00", "2024-03-15T00:00"],
    ["3/14/24 12:04:05 AM", "2024-03-14T00:04:05"],
    ["3/14/99 12:04 pm", "1999-03-14T12:04"],
    ["14-MAR-24 15:04", "2024-03-14T15:04"],
    ["14. März 2024", "2024-03-14T00:00"],
    ["March 14, 2024 3:04 PM", "2024-03-14T15:04"],
    ["Thu, 14 Mar 2024 15:04:05 GMT", "2024-03-14T15:04:05"],
    ["20240314T150405Z", "2024-03-14T15:04:05"],
  ])("%s", async (cell, expected) => {
    expect((await column([cell])).column("v")).toEqual([iso(expected)]);
  });

  test("dates, times of day and epochs keep their own types", async () => {
    const { types } = await load(
      "d,t,e,both\n2024-03-14,1:02 PM,1710428645,2024-03-14\n2024-03-15,14:00,1710428646,2024-03-14 01:00\n",
    );
    expect(types).toEqual(["date", "time", "long", "timestamp"]);
  });

  test.each(["2024-07-01 12:00:00", "01.07.2024 12:00", "1 Jul 2024 12:00"])("timeZone applies to %s", async (cell) => {
    const table = await column([cell, "2024-07-01T12:00:00Z"], { timeZone: "Europe/Berlin" });
    expect(table.column("v")).toEqual([iso("2024-07-01T10:00"), iso("2024-07-01T12:00")]);
  });

  test.each([
    ["a later day", ["01/02/2024", "13/02/2024"], "2024-02-01T00:00"],
    ["a later day, month first", ["01/02/2024", "01/13/2024"], "2024-01-02T00:00"],
    ["running through midnight", ["01/02/2024 23:40", "01/02/2024 23:50", "02/02/2024 00:00"], "2024-02-01T23:40"],
    ["the same, month first", ["01/02/2024 23:40", "01/02/2024 23:50", "01/03/2024 00:00"], "2024-01-02T23:40"],
    ["the same, year first", ["24/01/02 23:40", "24/01/02 23:50", "24/01/03 00:00"], "2024-01-02T23:40"],
    ["monthly steps", ["01/11/2023", "01/12/2023", "01/01/2024", "01/02/2024"], "2023-11-01T00:00"],
    ["dots", ["01.02.2024"], "2024-02-01T00:00"],
    ["making no difference", ["02/02/2024"], "2024-02-02T00:00"],
  ])("day against month is settled by %s", async (_, cells, first) => {
    expect((await column(cells)).column("v")[0]).toBe(iso(first));
  });

  test("an open order is an error, unless an option or the column's name settles it", async () => {
    const cells = ["01/02/2024", "01/03/2024", "01/04/2024"];
    await expect(column(cells)).rejects.toMatchObject(failure("BAD_VALUE", /"01\/02\/2024" in column "v".*dayFirst/));
    expect((await column(cells, { dayFirst: true })).column("v")[0]).toBe(iso("2024-02-01T00:00"));
    expect((await column(cells, { dateFormat: "MM/dd/yyyy" })).column("v")[0]).toBe(iso("2024-01-02T00:00"));
    expect((await column(cells, {}, "DD/MM/YYYY")).column("DD/MM/YYYY")[0]).toBe(iso("2024-02-01T00:00"));
  });

  test.each([
    ["yyyyMMddHHmm", "202403141504", "2024-03-14T15:04"],
    ["dd/MM/yy HH'h'mm", "14/03/99 15h04", "2099-03-14T15:04"],
    ["yyyy DDD HH:mm[XXX]", "2024 074 15:04+01:00", "2024-03-14T14:04"],
    ["yyyy-MM-dd'T'HH:mm:ss[.SSS][XXX]", "2024-03-14T15:04:05.120Z", "2024-03-14T15:04:05.120"],
  ])("timestampFormat %s", async (timestampFormat, cell, expected) => {
    expect((await column([cell], { timestampFormat })).column("v")).toEqual([iso(expected)]);
  });

  test("a day that does not exist is an error", async () => {
    const cells = [...Array(9).fill("2023-02-28"), "2023-02-29"];
    await expect(column(cells)).rejects.toMatchObject(failure("BAD_VALUE", /line 11, column "v": "2023-02-29"/));
  });
});

describe("the order of dates in a series", () => {
  const hourly = (i, between, mark = ":") =>
    `0${5 + Math.floor(i / 24)}/03/2004${between}${[String(i % 24).padStart(2, "0"), "00", "00"].join(mark)}`;

  test.each([":", "."])("is settled by times with %j in a column of their own", async (mark) => {
    const table = await load(`Date;Time;a\n${lines(48, (i) => `${hourly(i, ";", mark)};${i},5`)}`);
    expect(table.column("Date")[47]).toBe("2004-03-06T00:00:00.000Z");
    expect(table.notes).toMatch(/day first.*regular step/);
  });

  test("is settled when the newest row comes first", async () => {
    const table = await load(`t,a\n${lines(48, (i) => `${hourly(47 - i, " ")},1`)}`);
    expect(table.column("t")[0]).toBe("2004-03-06T23:00:00.000Z");
  });

  test("has the year first where days would otherwise lie years apart", async () => {
    const table = await column(["24/03/14 08:00", "24/03/14 09:00", "24/03/15 08:00", "24/03/15 09:00"]);
    expect(table.column("v")[3]).toBe("2024-03-15T09:00:00.000Z");
    expect(table.notes).toMatch(/year first/);
  });

  test("is noted where the year might come first", async () => {
    expect((await column(["24/03/14 08:00", "24/03/14 09:00"])).notes).toMatch(/day first.*timestampFormat/);
  });
});

describe("local times that come twice", () => {
  const berlin = { timeZone: "Europe/Berlin" };

  test("are noted, and read as the note says", async () => {
    const table = await column(["2024-10-27 02:30", "2024-10-27 02:30"], berlin);
    expect(table.column("v")).toEqual(Array(2).fill("2024-10-27T01:30:00.000Z"));
    expect(table.notes).toMatch(/"v".*2024-10-27 02:00 that come twice.*Europe\/Berlin.*the later one/);
    expect((await column(["2024-11-03 01:15"], { timeZone: "America/New_York" })).notes).toMatch(/11-03 01:00/);
  });

  test.each(["2024-10-27 03:00", "2024-10-26 02:30", "2024-10-27 02:30+02:00"])("%s needs no note", async (cell) => {
    expect((await column([cell], berlin)).notes).toBe("");
  });

  test("may lie beyond the sample of a large file", async () => {
    const cells = Array(60_000).fill("2024-07-01 12:00:00");
    expect((await column(cells, berlin)).notes).toMatch(/may hold local times that come twice/);
    expect((await column(cells, { timeZone: "Asia/Tokyo" })).notes).toBe("");
  });
});

describe("other spellings", () => {
  test("percentages are numbers, with a note", async () => {
    const table = await column(["70.0%", "-1.5 %", "NA", "5%"]);
    expect(table.column("v")).toEqual([70, -1.5, null, 5]);
    expect(table.notes).toMatch(/percentages in column "v".*70% is 70/);
    expect((await column(["69,5%", "7%"])).column("v")).toEqual([69.5, 7]);
  });

  test("percentages and plain numbers are not mixed", async () => {
    expect((await column(["70%", "0.7"])).column("v")).toEqual(["70%", "0.7"]);
    const cells = [...Array(9).fill("70%"), "0.7"];
    await expect(column(cells)).rejects.toMatchObject(failure("BAD_VALUE", /"0.7" has no percent sign/));
  });

  test("12E3 is a code under a name such as id, and otherwise a number", async () => {
    expect((await column(["12E3", "1300"], {}, "partId")).column("partId")).toEqual(["12E3", "1300"]);
    expect((await column(["12E3", "1300"])).column("v")).toEqual([12_000, 1300]);
  });

  test.each([
    ["1.0D+03", 1000],
    ["14.03.2024 10:00:00:250", "2024-03-14T10:00:00.250Z"],
    ["Mon Mar  4 10:00:00 2024", "2024-03-04T10:00:00.000Z"],
  ])("%s", async (cell, value) => {
    expect((await column([cell])).column("v")).toEqual([value]);
  });

  test("columnNameOfCorruptRecord is refused with another way", async () => {
    await expect(column(["1"], { columnNameOfCorruptRecord: "_bad" })).rejects.toMatchObject(
      failure("INVALID_OPTION", /not supported.*PERMISSIVE.*notes\(\)/),
    );
  });
});
