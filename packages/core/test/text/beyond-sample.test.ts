import { gzipSync } from "node:zlib";
import { read } from "@errant/core";
import { describe, expect, test } from "vitest";
import { failure, lines, textFiles } from "./support.ts";

const { save, scan } = textFiles();

const ROWS = 40_000;
/** Far from the start, and between two probes. */
const AT = 30_000;
const HEADER = "time,site,level,count,zip";
const clock = (second) => new Date(Date.UTC(2024, 0, 1, 0, 0, second)).toISOString().slice(0, 19).replace("T", " ");
const rowAt = (i) => `${clock(i)},north,${i}.5,${i},${10_000 + i}`;
const [BEFORE, AFTER] = [lines(AT, rowAt), lines(ROWS - AT, (i) => rowAt(AT + i))];
const withLine = (line) => Buffer.from(`${HEADER}\n${BEFORE}${line}\n${AFTER}`, "latin1");
const moment = (text) => new Date(`2030-01-01T${text}Z`);

describe("a line that the sample does not show", () => {
  test.each([
    ["a fraction", "2030-01-01 00:00:00,x,1,2.5,12345", [moment("00:00"), "x", 1, 2.5, 12345], "quick"],
    ["NaN", "2030-01-01 00:00:00.5,NA,NaN,nan,12345", [moment("00:00:00.5"), "NA", null, null, 12345], "quick"],
    ["a quote", '2030-01-01T00:00:00Z,"a,\nb",1,2,12345', [moment("00:00"), "a,\nb", 1, 2, 12345], "quick"],
    ["NA", "2030-01-01 00:00:00,x,NA,?,12345", [moment("00:00"), "x", null, null, 12345], "recovered"],
    ["an offset", "2030-01-01 02:00:00+02:00,x,1,2,12345", [moment("00:00"), "x", 1, 2, 12345], "recovered"],
    ["an offset to the west", "2030-01-01 00:00:00-02,x,1,2,12345", [moment("02:00"), "x", 1, 2, 12345], "recovered"],
    ["an offset and no padding", "2030-1-1 2:00:00+02,x,1,2,12345", [moment("00:00"), "x", 1, 2, 12345], "recovered"],
    ["no padding", "2030-1-1 0:00:00,x,1,2,12345", [moment("00:00"), "x", 1, 2, 12345], "quick"],
    [
      "an offset after a lone CR",
      `${rowAt(1)}\r2030-01-01 02:00:00+02:00,x,1,2,12345`,
      [moment("00:00"), "x", 1, 2, 12345],
      "recovered",
    ],
    ["a month's name", "1 Jan 2030 00:00,x,1,2,12345", [moment("00:00"), "x", 1, 2, 12345], "recovered"],
    ["Windows-1252", "2030-01-01 00:00:00,Zoë,1,2,12345", [moment("00:00"), "Zoë", 1, 2, 12345], "recovered"],
    ["spaces", "2030-01-01 00:00:00, x ,1,2,12345", [moment("00:00"), "x", 1, 2, 12345], "recovered"],
    ["a tab", "2030-01-01 00:00:00,x\t,1,2,12345", [moment("00:00"), "x", 1, 2, 12345], "recovered"],
    ["another line end", "2030-01-01 00:00:00,x,1,2,12345\r", [moment("00:00"), "x", 1, 2, 12345], "recovered"],
  ])("%s is read", async (_, line, row, way) => {
    const result = await scan(save(withLine(line)), {}, "SELECT * FROM rows WHERE time > '2029-01-01'");
    expect(result).toMatchObject({ rows: [row], way });
  });

  test.each([
    [HEADER, /header is repeated \(line 30002/],
    [",,,,", /without values \(line 30002/],
    ["# restarted", /comment \(line 30002/],
  ])("%j is set aside, whichever columns are selected", async (line, note) => {
    const { rows, notes } = await scan(save(withLine(line)), {}, "SELECT site, count(*)::INT FROM rows GROUP BY site");
    expect(rows).toEqual([["north", ROWS]]);
    expect(notes).toMatch(note);
  });

  test.each([
    ["2030-01-01 00:00:00,x,oops,2,12345", /line 30002, column "level": "oops" is not a number/],
    ["2030-01-01 00:00:00,x,1,9007199254740993,12345", /line 30002, column "count".*more digits.*samplingRatio/],
    ["2030-01-01 00:00:00,x,1,2,01234", /line 30002, column "zip": "01234" would lose its leading zero/],
    ["01/02/2030 00:00:00,x,1,2,12345", /line 30002, column "time".*more than one date.*dayFirst/],
    ["24-01-02 10:00:00,x,1,2,12345", /line 30002, column "time".*more than one date/],
    ["2030-01-01 00:00:00,x,1_0,2,12345", /line 30002, column "level": "1_0" is not a number/],
    ["2030-01-01 00:00:00,x,1,+-2,12345", /line 30002, column "count": "\+-2" is not a number/],
    ["2030-01-01 00:00:00,x,1,2,12E3", /line 30002, column "zip": "12E3" looks like a code/],
    ["2030-01-01 00:00:00,x,1,2,+491701234567", /line 30002, column "zip": "\+491701234567" looks like a code/],
    ["2030-02-30 00:00:00,x,1,2,12345", /line 30002, column "time".*not a day of the calendar/],
    ["0000-01-01 00:00:00,x,1,2,12345", /line 30002, column "time".*not a day of the calendar/],
    ["epoch,x,1,2,12345", /line 30002, column "time": "epoch"/],
    ["2030-01-01 00:00:,x,1,2,12345", /line 30002, column "time"/],
    ["soon,x,1,2,12345", /line 30002, column "time": "soon"/],
    ["2030-01-01 00:00:00,x", /line 30002: there are 2 values/],
    ['2030-01-01 00:00:00,"x,1,2,12345', /line 30002: a quote is not closed/],
  ])("%j is an error", async (line, message) => {
    const path = save(withLine(line));
    await expect(read.csv(path).collect()).rejects.toMatchObject(failure("BAD_VALUE", message));
    await expect(read.csv(path).count()).rejects.toMatchObject(failure("BAD_VALUE", message));
  });

  test.each([
    ["NaN", "quick"],
    ["NA", "recovered"],
  ])("%s gets its note", async (word, way) => {
    const result = await scan(
      save(withLine(`2030-01-01 00:00:00,x,${word},2,12345`)),
      {},
      "SELECT count(level)::INT FROM rows",
    );
    expect(result).toEqual({ rows: [[ROWS]], way, notes: `Read "${word}" as missing in "level".` });
  });

  test.each(["007", " 007", "+491701234567"])("the code %j among whole numbers gets a note", async (code) => {
    const { notes } = await scan(save(withLine(`2030-01-01 00:00:00,x,1,${code},12345`)));
    expect(notes).toBe(
      `Read "${code.trim()}" in column "count" as a number. If it is a code, set the option samplingRatio to 1, or types.`,
    );
  });

  test.each(["2030-01-01 00:00:00.5 utc", "2030-01-01 01:00:00.5"])("%s is read beside local times", async (time) => {
    const path = save(withLine(`${time},x,1,2,12345`));
    const { rows } = await scan(path, { timeZone: "Europe/Berlin" }, "SELECT min(time), max(time) FROM rows");
    expect(rows).toEqual([[new Date("2023-12-31T23:00Z"), moment("00:00:00.5")]]);
  });

  test("an action starts again by itself, and a stream gives no row twice", async () => {
    const path = save(`n,level\n${lines(400_000, (i) => `${i},${i === 335_000 ? "NA" : "1.5"}`)}`);
    expect(await read.csv(path).count()).toBe(400_000);
    const frame = read.csv(path);
    const numbers = [];
    for await (const batch of frame.batches()) numbers.push(...batch.getChild("n").toArray());
    expect(numbers).toHaveLength(400_000);
    expect(numbers.findIndex((n, index) => n !== index)).toBe(-1);
  });

  test("line breaks in quotes are kept where DuckDB's threads and buffers meet", async () => {
    const note = (i) => `${"word ".repeat(20)}\n${i},x,1.5\n${i}`;
    const path = save(`n,note,level\n${lines(80_000, (i) => `${i},"${note(i)}",1.5`)}`);
    const query = "SELECT count(*)::INT, bool_and(suffix(note, chr(10) || n::INT)) FROM rows";
    expect((await scan(path, {}, query)).rows).toEqual([[80_000, true]]);
  });

  test("lines are counted as in the user's file, compressed or not", async () => {
    const path = save(
      gzipSync(`Title\n\n${withLine('2030-01-01 00:00:00,"a\nb",1,2,12345\n2030-01-01 00:00:00,x,oops,2,12345')}`),
    );
    await expect(read.csv(path).count()).rejects.toMatchObject(failure("BAD_VALUE", /line 30006, column "level"/));
  });
});

describe("types in a large file", () => {
  const fieldsOf = async (content, options) => (await read.csv(save(content), options).schema()).fields;

  test("whole numbers are doubles that remember it", async () => {
    const [, , level, count] = await fieldsOf(withLine(rowAt(1)));
    expect([String(count.type), count.metadata.get("errant.whole")]).toEqual(["Float64", "true"]);
    expect(level.metadata.has("errant.whole")).toBe(false);
  });

  test("samplingRatio 1 takes them from every row", async () => {
    const fields = await fieldsOf(withLine("2030-01-01 00:00:00,x,1,9007199254740993,01234"), { samplingRatio: 1 });
    expect(fields.slice(3).map((field) => String(field.type))).toEqual(["Int64", "Utf8"]);
  });

  test("long identifiers are exact, and a fraction among them is not rounded", async () => {
    const ids = (odd) => `id,v\n${lines(60_000, (i) => `${i === 32_500 ? odd : 2n ** 60n + BigInt(i)},1`)}`;
    expect((await scan(save(ids("7")), {}, "SELECT max(id) FROM rows")).rows).toEqual([[2n ** 60n + 59_999n]]);
    await expect(scan(save(ids("2.5")))).rejects.toMatchObject(failure("BAD_VALUE", /"2.5" is not a whole number/));
  });

  test("a first fraction may have either mark, unless it could be thousands", async () => {
    const wholes = (odd) => `a;b\n${lines(150_000, (i) => `${i};${i === 130_000 ? odd : 0}`)}`;
    const result = await scan(save(wholes("2,5")), {}, "SELECT max(b) FROM rows");
    expect(result).toMatchObject({ rows: [[2.5]], notes: expect.stringContaining('Read "2,5" in column "b" as 2.5') });
    await expect(scan(save(wholes("2.500")))).rejects.toMatchObject(failure("BAD_VALUE", /"2.500".*option decimal/));
    await expect(scan(save(wholes("2,500")))).rejects.toMatchObject(failure("BAD_VALUE", /"2,500".*option decimal/));
  });

  test("numbers of one length may get shorter, but not lose a leading zero", async () => {
    const codes = (odd) => `time,n\n${lines(2 * ROWS, (i) => `${clock(i)}.000,${i === AT ? odd : 1000 + (i % 9000)}`)}`;
    const result = await scan(save(codes("999")), {}, "SELECT min(n) FROM rows");
    expect(result).toMatchObject({ rows: [[999]], way: "quick" });
    const besideCodes = save(codes("999").replaceAll("\n", ",0042\n").replace("0042", "site"));
    expect(await scan(besideCodes, {}, "SELECT min(n) FROM rows")).toMatchObject({ rows: [[999]], way: "quick" });
    await expect(scan(save(codes("0999")))).rejects.toMatchObject(failure("BAD_VALUE", /"0999" would lose/));
  });

  test("a leading zero is noticed where every column has numbers of one length", async () => {
    const codes = (odd) => `a,b,c\n${lines(3 * ROWS, (i) => `${1000 + (i % 9000)},${i === AT ? odd : 2000},3000`)}`;
    const result = await scan(save(codes("999")), {}, "SELECT min(b) FROM rows");
    expect(result).toMatchObject({ rows: [[999]], way: "quick" });
    for (const odd of ["0999", '"0999"', " 0999"]) {
      await expect(scan(save(codes(odd)))).rejects.toMatchObject(failure("BAD_VALUE", /"0999" would lose/));
    }
  });

  test("epoch times are read quickly, and one in another unit is an error", async () => {
    const times = (odd) =>
      `ts,v\n${lines(2 * ROWS, (i) => `${i === AT ? odd : 1_700_000_000_000 + i},0.1234567890123456`)}`;
    const result = await scan(save(times("1800000000001")), {}, "SELECT max(ts) FROM rows");
    expect(result).toMatchObject({ rows: [[new Date(1_800_000_000_001)]], way: "quick" });
    await expect(scan(save(times("1700000000")))).rejects.toMatchObject(
      failure("BAD_VALUE", /line 30002, column "ts"/),
    );
  });

  test("a column that starts out empty gets the type of its later values", async () => {
    const path = save(`time,late\n${lines(70_000, (i) => `${clock(i)},${i === 38_000 ? "2.5" : ""}`)}`);
    expect((await scan(path, {}, "SELECT sum(late) FROM rows")).rows).toEqual([[2.5]]);
  });

  test("one late day settles the order of all dates", async () => {
    const path = save(`day,v\n${lines(90_000, (i) => `${i === 48_800 ? "01/13" : "01/02"}/2024,${i}`)}`);
    expect((await scan(path, {}, "SELECT min(day) FROM rows")).rows).toEqual([[new Date("2024-01-02")]]);
  });

  test("a footer is found without a false start", async () => {
    const path = save(`${HEADER}\n${BEFORE}${AFTER}End of export\n`);
    expect(await scan(path, {}, "SELECT count(*)::INT FROM rows")).toMatchObject({ rows: [[ROWS]], way: "tidy" });
  });

  test("European files with titles, gaps and trailing separators stay on the quick path", async () => {
    const row = (i) => `14.03.2024 ${clock(i).slice(11)};${i},5;${i % 2 ? "n/a" : "0,5"};\r`;
    const path = save(`Messung\r\n\r\nZeit;a;b;\r\n${lines(ROWS, row)}`);
    const result = await scan(path, {}, "SELECT min(Zeit), max(a), sum(b) FROM rows");
    expect(result).toMatchObject({ rows: [[new Date("2024-03-14"), ROWS - 0.5, ROWS / 4]], way: "quick" });
  });
});

describe("a file of nothing but integers", () => {
  const row = (i) => `${i % 977},${-i}`;
  const around = (line) => save(Buffer.from(`a,b\n${lines(150_000, row)}${line}\n${lines(50_000, row)}`));
  const found = async (line) => (await read.csv(around(line)).filter("b > 0").collect()).map(({ a }) => a);

  test.each([
    ["-7", -7],
    ["5-", -5],
    ["2.5", 2.5],
    ["1e3", 1000],
    ["", null],
    ["-", null],
    ["- ", null],
  ])("reads a late %j", async (cell, value) => expect(await found(`${cell},1`)).toEqual([value]));

  test("has doubles that do not overflow as integers would, also when cached", async () => {
    const frame = read.csv(around("999999999999999,1"));
    for (const each of [frame, frame.cache()]) {
      const rows = await each.filter("b > 0").selectExpr("a", "a * a AS square").collect();
      expect(rows).toEqual([{ a: 999999999999999, square: 999999999999999 * 999999999999999 }]);
    }
  });

  test.each(["0x1F", "1_0", "1-2", "--1", "9007199254740993"])("refuses a late %s", (cell) =>
    expect(found(`${cell},1`)).rejects.toThrow(/line 150002, column "a"/),
  );
});
