// The shapes in which other programs save their tables.
import { describe, expect, test } from "vitest";
import { failure, lines, textFiles } from "./support.ts";

const { load } = textFiles();

const TIMES = ["2024-03-14T22:00:00.000Z", "2024-03-14T23:00:00.000Z"];
const twice = (row) => lines(2, (i) => row(22 + i));

describe("a time", () => {
  test.each([
    ["2024-03-14 23:00:00 CET"],
    ["2024-03-14 23:00:00 +0100 CET"],
    ["Thu Mar 14 17:00:00 EST 2024"],
    ["3/14/2024 6:00 PM EDT"],
    ["Thu Mar 14 2024 23:00:00 GMT+0100 (Central European Standard Time)"],
    ["2024-03-14T23:00+01:00[Europe/Paris]"],
    ["Mar 14, 2024 @ 22:00:00.000"],
    ["14. 3. 2024 22:00"],
    ["2024. 03. 14. 22:00"],
    ["14.3.2024 22.00"],
    ["14/03/2024 10:00:00 p. m."],
    ["2024-03-14 오후 10:00:00"],
    ["1710453600"],
    ["1710453600000"],
    ["1710453600000000000"],
  ])("%s", async (time) => {
    expect((await load(`time;v\n${time};1\n`)).column("time")).toEqual([TIMES[0]]);
  });

  test.each([
    ["Date,Time", (hour) => `14/03/2024,${hour}:00:00`],
    ["date,time", (hour) => `20240314,${hour}0000`],
    ["year,month,day,hour", (hour) => `2024,3,14,${hour}`],
    ["Date,Time (GMT+01:00)", (hour) => (hour === 22 ? "2024-03-14,23:00" : "2024-03-15,00:00")],
  ])("in the columns %s is joined, unless the option says not to", async (names, time) => {
    const text = `${names},v\n${twice((hour) => `${time(hour)},1`)}`;
    const table = await load(text);
    expect(table.column("timestamp")).toEqual(TIMES);
    expect(table.notes).toContain('Made the column "timestamp"');
    expect((await load(text, { timestamp: false })).names).toEqual([...names.split(","), "v"]);
  });

  test("stays a number under another name, when small, or on request", async () => {
    expect((await load("bytes,time\n1710453600,12\n")).types).toEqual(["long", "long"]);
    expect((await load("time,v\n1710453600,1\n", { timestamp: false })).column("time")).toEqual([1710453600]);
  });

  test("takes the offset in its column's name, unless a zone is given", async () => {
    const text = '"#","Date Time, GMT-05:00",v\n1,03/14/24 05:00:00 PM,1\n2,03/14/24 06:00:00 PM,1\n';
    expect((await load(text)).column("Date Time, GMT-05:00")).toEqual(TIMES);
    expect((await load(text, { timeZone: "UTC" })).column("Date Time, GMT-05:00")[0]).toBe("2024-03-14T17:00:00.000Z");
  });

  test("in a zone with a shared abbreviation needs the option", async () => {
    const text = "t,v\n2024-03-15 06:00:00 CST,1\n";
    await expect(load(text)).rejects.toMatchObject(failure("BAD_VALUE", /CST.*several zones.*timeZone/));
    expect((await load(text, { timeZone: "Asia/Shanghai" })).column("t")).toEqual([TIMES[0]]);
  });

  test("in both orders is shown in both", async () => {
    await expect(load("t,v\n13/01/2024,1\n01/14/2024,2\n")).rejects.toMatchObject(
      failure("BAD_VALUE", /day first in "13\/01\/2024", and the month first in "01\/14\/2024"/),
    );
  });
});

describe("a number", () => {
  test.each(["#WERT!", "#¡DIV/0!", "#NOM?", "#Н/Д", "+++++", "Bad Input", "[-11059] No Good Data"])(
    "is missing where it says %s",
    async (word) => {
      const table = await load(`n;v\n1;1,5\n2;${word}\n3;2,5\n`);
      expect(table.column("v")).toEqual([1.5, null, 2.5]);
      expect(table.notes).toContain(`Read "${word}" as missing`);
    },
  );

  test("loses its unit, unless units are mixed", async () => {
    const table = await load('a,b,c\n21.5 °C,"$1,200.50 ",900 ms\n-3 °C,($2.00),1.1 s\n');
    expect(table.rows).toEqual([
      { a: 21.5, b: 1200.5, c: "900 ms" },
      { a: -3, b: -2, c: "1.1 s" },
    ]);
    expect(table.notes).toMatch(/without the "°C"[^]*"c" mixes/);
  });

  test("such as 1.234 among decimal commas is noted, unless the column has thousands marks", async () => {
    expect((await load("n;v\n1;2,5\n2;1.234\n")).notes).toContain('Read "1.234" in column "v" as 1234');
    expect((await load("n;v\n1;1.002,5\n2;1.234\n")).notes).toBe("");
  });
});

describe("a header", () => {
  const NAMES = ["time", "Pump 1 flow", "Pump 1 temp", "Pump 2 flow", "Pump 2 temp"];
  test.each([
    ",Pump 1,,Pump 2,\ntime,flow,temp,flow,temp",
    "time,Pump 1,Pump 1,Pump 2,Pump 2\n,flow,temp,flow,temp",
    ",Pump 1,Pump 1,Pump 2,Pump 2\n,flow,temp,flow,temp\ntime,,,,",
  ])("of several rows is joined: %j", async (top) => {
    const { names, rows } = await load(`${top}\n${twice((hour) => `2024-03-14 ${hour}:00,1,2,3,4`)}`);
    expect([names, rows.length]).toEqual([NAMES, 2]);
  });

  test.each([
    '"time" "v" "site"\n"1" "2024-03-14 22:00:00" 1.5 "a, b"\n"2" "2024-03-14 23:00:00" NA "a, b"\n',
    '"time" "v" "site"\n"1" 2024-03-14 22:00:00 1.5 "a"\n"2" 2024-03-14 23:00:00 NA "a"\n',
    "time\tv\tsite\nr1\t2024-03-14 22:00:00\t1.5\ta\nr2\t2024-03-14 23:00:00\t\ta\n",
  ])("from R has no name for the row names: %j", async (text) => {
    const table = await load(text);
    expect(table.names).toEqual(["_c0", "time", "v", "site"]);
    expect([table.column("time"), table.column("v")]).toEqual([TIMES, [1.5, null]]);
  });

  test("may hold a word that elsewhere stands for a missing value", async () => {
    expect((await load("machine,Shutdown\na,1\nb,0\n")).names).toEqual(["machine", "Shutdown"]);
  });

  test("is not taken for R's where decimal commas split the rows", async () => {
    await expect(load("id,v\n1,2,5\n2,3,5\n")).rejects.toMatchObject(failure("BAD_VALUE", /3 values for 2 columns/));
  });

  test.each([
    ["id,a,b\nx1,low,high\n", /line 2, column "a": "low"/],
    ["site,a,b\nnorth,low,off\nsouth,low,idle\n", /line 2, column "a": "low"/],
    ["name,city,age,x\nann,rome,31,y\nbob,oslo,45,y\n\nkey,a,b\n", /line 5: there are 3 values for 4 columns/],
  ])("is not given up for wordy rows below it: %j", async (top, message) => {
    const text = top + lines(12, (i) => `s${i},${i}.5,1.5`);
    await expect(load(text)).rejects.toMatchObject(failure("BAD_VALUE", message));
  });
});

describe("an export", () => {
  const annotated = (type, hour) =>
    `#group,false,false,false,false\n#datatype,string,long,dateTime:RFC3339,${type}\n#default,_result,,,\n` +
    `,result,table,_time,_value\n,,0,2024-03-14T${hour}:00:00Z,1\n`;

  test.each([
    ["InfluxDB", `${annotated("double", 22)}\n${annotated("long", 23)}`, "_time"],
    [
      "WinCC",
      `"VarName";"TimeString";"VarValue";"Validity"\n${twice((hour) => `"Level";"14.03.2024 ${hour}:00:00";1,5;1`)}"$RT_COUNT$";2;;\n`,
      "TimeString",
    ],
    [
      "NDBC",
      `#YY  MM DD hh mm WSPD\n#yr  mo dy hr mn m/s\n${twice((hour) => `2024 03 14 ${hour} 00 1.5`)}`,
      "timestamp",
    ],
    ["a script that parts by spaces", `time a b\n${twice((hour) => `2024-03-14 ${hour}:00:00 1.5 2`)}`, "time"],
  ])("of %s", async (_, text, time) => {
    expect((await load(text)).column(time)).toEqual(TIMES);
  });

  test("of LabVIEW without X values", async () => {
    const top = "Channels\t2\t\t\nSamples\t4\t4\t\n***End_of_Header***\t\t\t\nX_Value\tU0\tU1\tComment\n";
    expect((await load(top + lines(4, (i) => `\t${i}.5\t2.5`))).column("U0")).toEqual([0.5, 1.5, 2.5, 3.5]);
  });
});
