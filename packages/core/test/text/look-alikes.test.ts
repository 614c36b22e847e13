// Ordinary tables that resemble something which the reader would rearrange.
import { describe, expect, test } from "vitest";
import { lines, textFiles } from "./support.ts";

const { load } = textFiles();

const two = (number) => String(number).padStart(2, "0");
const day = (i) => `2024-03-${two(i + 1)}`;
const jumpy = (i) => [12, 3, 20, 7, 15, 1, 22, 9][i % 8];

describe("no time is made", () => {
  test.each([
    ["date,time", (i) => `${day(i)},${jumpy(i)}`],
    ["date,time", (i) => `${day(i >> 3)},0.${jumpy(i)}`],
    ["date,Time (ms)", (i) => `${day(0)},${i}`],
    ["date,steps,HR", (i) => `${day(i >> 3)},5000,${60 + jumpy(i)}`],
    ["fecha,HR (%)", (i) => `${day(0)},${i}`],
    ["date,player,HR", (i) => `${day(i)},ann,${i % 3}`],
    ["date,sunrise", (i) => `${day(i)},06:${50 - i}`],
    ["born,finish", (i) => `${day(i)},03:${two(jumpy(i))}:00`],
    ["task,time_ns", (i) => `sort,${1_200_000_000 + i}`],
    ["time,v", (i) => `24031412${two(i)},1`],
  ])("of %s, case %#", async (names, row) => {
    const table = await load(`${names}\n${lines(24, row)}`);
    expect([table.names, table.notes]).toEqual([names.split(","), ""]);
    expect(table.types).not.toContain("timestamp");
  });

  test("unless the option asks for it", async () => {
    const table = await load(`date,sunrise\n${lines(2, (i) => `${day(i)},06:${50 - i}`)}`, {
      timestamp: "date,sunrise",
    });
    expect(table.column("timestamp")).toEqual(["2024-03-01T06:50:00.000Z", "2024-03-02T06:49:00.000Z"]);
  });
});

test.each([
  ["date,time", 60, (date, hour) => `${date},${hour}`],
  ["date,time", 30, (date, hour, minute) => `${date},${hour + minute / 60}`],
  ["date,time", 30, (date, hour, minute) => `${date},${hour}.${two(minute)}`],
  ["date,time", 15, (date, hour, minute) => `${date},${hour * 60 + minute}`],
  ["date,time", 15, (date, hour, minute) => `${date},${hour * 100 + minute}`],
  ["date,time", 15, (date, hour, minute) => `${date},${hour * 3600 + minute * 60}`],
  ["date,time (s)", 15, (date, hour, minute) => `${date},${hour * 3600 + minute * 60}`],
  ["date,hour", 30, (date, hour, minute) => `${date},${hour}.${two(minute)}`],
  ["date,hr", 60, (date, hour) => `${date},${hour}`],
  ["date,start", 60, (date, hour) => `${date},${hour}:00`],
  ["date,time,half", 60, (date, hour) => `${date},${hour % 12 || 12}:00,${hour < 12 ? "AM" : "PM"}`],
  ["date,time,state", 60, (date, hour) => `${date},${hour}:00,${hour % 2 ? "SP" : "AM"}`],
  ["date,hour,min,max", 60, (date, hour) => `${date},${hour},${jumpy(hour)},30`],
  ["date,hour,min,max", 30, (date, hour, minute) => `${date},${hour},${minute},30`],
  ["year,month,day,hour,mm", 60, (date, hour) => `${date.replaceAll("-", ",")},${hour},${hour % 5}`],
  ["born,name,visit_date,visit_time", 60, (date, hour) => `1980-01-01,ann,${date},${hour}:00`],
])("%s gives a row every %i minutes, case %#", async (names, step, row) => {
  const times = Array.from({ length: 2880 / step }, (_, i) => new Date(Date.UTC(2024, 2, 1, 0, i * step)));
  const cells = (time) => row(time.toISOString().slice(0, 10), time.getUTCHours(), time.getUTCMinutes());
  const table = await load(`${names}\n${lines(times.length, (i) => cells(times[i]))}`);
  expect(table.rows.map(({ timestamp }) => timestamp)).toEqual(times);
});

describe("the first line", () => {
  const VALUES = expect.stringContaining("took the values in line 1 for names");
  test.each([
    ["id,tags\n1,1|2|3\n2,4|5|6\n", ""],
    ["name,values\na,1;2;3\nb,4;5;6\n", ""],
    ["name,25%,50%\na,1.5,2.5\nb,1.5,2.5\n", ""],
    ["country,1990,2000,2010\nA,15,25,35\nB,25,35,45\n", VALUES],
    ["country,2024-01-01,2024-01-02\nA,15,25\nB,25,35\n", VALUES],
    ["sample,400,410,420\na,0.1,0.2,0.3\nb,0.2,0.3,0.4\n", VALUES],
  ])("is the header of %j", async (text, note) => {
    const { names, rows, notes } = await load(text);
    expect([names, rows.length, notes]).toEqual([text.split("\n")[0].split(","), 2, note]);
  });

  test("is a row if its numbers are near 2000 by chance", async () => {
    expect((await load("a,1995,2003\nb,2104,2150\n")).column("_c1")).toEqual([1995, 2104]);
  });

  test("is a title if its comma only matches the decimal commas below", async () => {
    expect((await load("Plant 7, hall B\n1,5;2\n2,5;3\n")).column("_c0")).toEqual([1.5, 2.5]);
  });

  test("is a row if it has readings with their units", async () => {
    expect((await load("a,21.5 °C\nb,22.5 °C\n")).column("_c1")).toEqual([21.5, 22.5]);
  });

  test("names a single column whose text holds separators here and there", async () => {
    expect((await load("note\nx;y\nlow\nlow\nx;y\n")).column("note")).toEqual(["x;y", "low", "low", "x;y"]);
    expect((await load("note\nlow\nhigh\nx;y\n")).column("note")).toEqual(["low", "high", "x;y"]);
  });
});

test("lines are not set aside in silence where no row is left", async () => {
  const { rows, notes } = await load("Plant 7\nNorth hall\ntime;flow\n");
  expect([rows, notes]).toEqual([[], expect.stringContaining("set aside 2 lines above the table")]);
});

test("brackets for a minus are noted, and a code is not read as infinity", async () => {
  const { rows, notes } = await load("balance,commit\n(1),1e51234\n2,1234567\n");
  expect(rows[0]).toEqual({ balance: -1, commit: "1e51234" });
  expect(notes).toContain('Read "(1)" in column "balance" as -1');
});

describe("text that reads as numbers", () => {
  test.each([
    ["host", ["10.100.100.200", "10.100.100.201"], "network addresses"],
    ["phone", ["555 123 456", "555 123 457"], "codes"],
    ["appVersion", ["1.1", "1.10"], "versions"],
  ])("stays text in the column %s", async (name, cells, like) => {
    const { column, notes } = await load(`n,${name}\n${lines(2, (i) => `${i},${cells[i]}`)}`);
    expect([column(name), notes]).toEqual([cells, expect.stringContaining(`"${name}" seems to hold ${like}`)]);
  });

  test.each([
    ["revenue", ["10.100.100.200", "10.100.300.200"], [10100100200, 10100300200], ""],
    ["meter", ["555 123 456", "55 123 457"], [555123456, 55123457], ""],
    ["contact", ["555 123 456", "555 123 457"], [555123456, 555123457], expect.stringContaining("groups of three")],
    ["conversion", ["1.1", "1.10"], [1.1, 1.1], ""],
    ["version", ["1", "2"], [1, 2], ""],
  ])("is numbers in the column %s", async (name, cells, numbers, note) => {
    const { column, notes } = await load(`n,${name}\n${lines(2, (i) => `${i},${cells[i]}`)}`);
    expect([column(name), notes]).toEqual([numbers, note]);
  });
});

describe("a column of zones", () => {
  const notesOn = async (name, time, zone, options) =>
    (await load(`time,${name},level\n${lines(3, (i) => `${day(i)} ${time},${zone},1.5`)}`, options)).notes;

  test.each([
    ["site", "Europe/Berlin"],
    ["tz_cd", "EST"],
    ["zone", "CET"],
    ["offset", "+02:00"],
    ["utc_offset", "-5"],
  ])("%s with %s gets a note, until timeZone is set", async (name, zone) => {
    expect(await notesOn(name, "10:00", zone)).toMatch(`in UTC, though column "${name}" has "${zone}"`);
    expect(await notesOn(name, "10:00", zone, { timeZone: "Asia/Tokyo" })).toBe("");
  });

  test.each([
    ["timezone", "10:00", "UTC"],
    ["timezone", "10:00:00Z", "Europe/Berlin"],
    ["road", "10:00", "WET"],
    ["zone", "10:00", "North"],
    ["Tz", "10:00", "2.5"],
  ])("%s with %s and %s gets none", async (name, time, zone) => expect(await notesOn(name, time, zone)).toBe(""));
});
