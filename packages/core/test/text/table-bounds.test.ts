import { fromRows } from "@errant/core";
import { describe, expect, test } from "vitest";
import { failure, lines, textFiles } from "./support.ts";

const { load, loadPaths, save } = textFiles();

const at = (i) => new Date(Date.UTC(2024, 2, 1, 0, i)).toISOString().slice(0, 19).replace("T", " ");
const series = (count, rest) => lines(count, (i) => `${at(i)}${rest}`);

describe("data is never taken for a preamble", () => {
  const grown = `t,a\n${series(10, ",1")}${series(30, ",1,2")}`;

  test.each([
    ["a column is added", grown, /\.csv, line 12: there are 3 values for 2 columns.*skipRows 11/],
    ["it is added after one row", `t,a\n${series(1, ",1")}${series(30, ",1,2")}`, /line 3: there are 3/],
    ["it is added in a large file", `t,a\n${series(500, ",1")}${series(50_000, ",1,2")}`, /line 502: there are 3/],
    ["it comes with a new header", `t,a\n${series(10, ",1")}t,a,b\n${series(30, ",1,2")}`, /line 12: there are 3/],
    ["a new header follows one row", `t,a\n${series(1, ",1")}t,a,b\n${series(30, ",1,2")}`, /line 3: there are 3/],
    ["a new header follows states", `t,s\n${series(4, ",on")}t,s,v\n${series(30, ",on,1")}`, /line 6: there are 3/],
    ["a new header follows words", `n,v\nx,1\ny,2\nn,v,w\n${lines(30, () => "z,1,2")}`, /line 4: there are 3/],
    ["a new header follows one column", `v\n1\n2\nv,w\n${lines(30, (i) => `${i},2`)}`, /line 4/],
    ["a column is lost", `t,a,b\n${series(10, ",1,2")}${series(30, ",1")}`, /line 12: there are 2 values for 3/],
    ["there is no header", lines(5, (i) => `${i},1`) + lines(30, (i) => `${i},1,2`), /line 6: there are 3/],
    ["rows start with words", `n,a\n${lines(5, (i) => `x${i},1`)}${lines(30, (i) => `y${i},1,2`)}`, /line 7: there/],
    ["events follow", `t,a\n${series(40, ",1")}\nEvents\nt,what,who\n${series(5, ",door,Bob")}`, /line 43: there is 1/],
    ["the separator changes", `t;a\n${series(10, ";1")}t,a,b\n${series(30, ",1,2")}`, /line 12: there is 1/],
  ])("%s", async (_, content, message) => {
    await expect(load(content)).rejects.toMatchObject(failure("BAD_VALUE", message));
  });

  test("the options reach either part", async () => {
    await expect(load(grown, { header: true })).rejects.toMatchObject(failure("BAD_VALUE", /line 12/));
    expect((await load(grown, { skipRows: 11 })).rows).toHaveLength(30);
    expect((await load(grown, { mode: "PERMISSIVE" })).column("a")).toHaveLength(40);
  });

  test("a table of statistics below the data is a footer", async () => {
    const table = await load(`t,a,b\n${series(500, ",1,2")}\nStatistics\nchannel,min,max,mean\na,1,1,1\nb,2,2,2\n`);
    expect([table.names, table.rows.length]).toEqual([["t", "a", "b"], 500]);
    expect(table.notes).toMatch(/4 lines below the table/);
  });

  test.each([
    ["one line about the site", "lat,lon\n48.1,11.5\n"],
    ["a list of channels", `channel,unit,low,high\n${lines(12, (i) => `CH${i},V,0,10`)}`],
    ["a numbered list of channels", `no,name,unit,high\n${lines(12, (i) => `${i},probe,V,10`)}`],
  ])("%s is still set aside", async (_, top) => {
    const table = await load(`${top}\nt,a,b\n${series(30, ",1,2")}`);
    expect([table.names, table.rows.length]).toEqual([["t", "a", "b"], 30]);
  });
});

describe("the ends of a table of names", () => {
  const body = `name,v\n${lines(10, (i) => `p${i},${i}`)}`;

  test.each(["End of report,\n", "Total,45\nAverage,4.5\n"])("%j is a footer", async (footer) => {
    const table = await load(body + footer);
    expect(table.rows).toHaveLength(10);
    expect(table.notes).toMatch(/below the table/);
  });

  test("a row that sounds like an ending stays a row if others follow, and a total is still found", async () => {
    const table = await load(`${body}End of shift,\nq,5\nTotal,50\n`);
    expect(table.column("name").slice(9)).toEqual(["p9", "End of shift", "q"]);
  });

  test("a last row named like a mean is kept, with a note unless it is a grade like others", async () => {
    const table = await load(`${body}Average,4.5\n`);
    expect(table.rows).toHaveLength(11);
    expect(table.notes).toMatch(/kept line 12 \("Average"\) as a row/);
    expect((await load(`${body}Average,3\nGood,5\nAverage,4\n`)).notes).not.toContain("Average");
  });

  test("without a header, a first row of missing values is a row", async () => {
    const table = await load(`a,NA,NA\n${lines(20, (i) => `b,${i},0.5`)}`);
    expect(table.column("_c1").slice(0, 2)).toEqual([null, 0]);
  });
});

test("a count of the records below a series is a footer", async () => {
  const table = await load(`time,v\n${series(40, ",1")}Records,40\n`);
  expect(table.rows).toHaveLength(40);
  expect(table.notes).toMatch(/1 line below the table/);
});

describe("a last row named like a total", () => {
  test("is a row unless it adds up", async () => {
    const table = await load("n,v\nGross,1\nTax,2\nFee,2\nTotal,9\n");
    expect(table.column("v")).toEqual([1, 2, 2, 9]);
    expect(table.notes).toMatch(/kept line 5 \("Total"\) as a row/);
  });

  test.each(["n,v\na,1\nb,2\nTotal,3\n", "n;p;v\na;7;1.000,33\nb;9;0,33\nSumme;8;1.000,67\n"])(
    "is set aside in %j, unless the option in the note keeps it",
    async (content) => {
      const table = await load(content);
      expect(table.rows).toHaveLength(2);
      expect(table.notes).toMatch(/below the table.*keepAllRows/);
      expect((await load(content, { keepAllRows: true })).rows).toHaveLength(3);
    },
  );

  test("is judged by all the rows of a large file", async () => {
    const body = `n,v\n${lines(120_000, (i) => `item ${i},2`)}`;
    expect((await load(`${body}Total,240000\n`)).rows.length).toBe(120_000);
    expect((await load(`${body}Total,7\n`)).rows.length).toBe(120_001);
  });
});

test("a last row without a time is set aside only if it holds the sums", async () => {
  const body = `t,a,b\n${series(30, ",1.5,2")}`;
  const table = await load(`${body},45,60\n`);
  expect(table.rows).toHaveLength(30);
  expect(table.notes).toMatch(/1 line below the table \(line 32/);
  expect((await load(`${body},1.5,2\n`)).rows).toHaveLength(31);
  expect((await load(`${body},1.5,2\n${series(1, ",1,2")}`)).rows).toHaveLength(32);
});

describe("rows without values", () => {
  test.each([
    ["a\n1\n\n3\n\n\n", [1, null, 3]],
    ["a\nx\n\n\ny\n", ["x", null, null, "y"]],
    ["a\n\n1\n\n3\n\n", [1, 3]],
    ["a\r\r\n1\r\r\n3\r\r\n", [1, 3]],
    ["a\n1\n3\n\nEnd of data\n", [1, 3]],
  ])("%j", async (content, values) => {
    const table = await load(content);
    expect(table.column("a")).toEqual(values);
    expect(/blank lines? as null/.test(table.notes)).toBe(values.includes(null));
  });

  test("written rows come back", async () => {
    const back = async (rows, options = {}) => {
      const path = save("");
      await fromRows(rows).write.mode("overwrite").csv(path);
      expect((await loadPaths(path, options)).rows).toEqual(rows);
    };
    await back([{ a: null }, { a: 1 }, { a: null }, { a: 3 }, { a: null }]);
    await back(["Gross", "Tax", "Total"].map((n) => ({ n, v: 2 })));
    await back(
      [1, null, 3].map((a) => ({ a, b: a })),
      { keepAllRows: true },
    );
  });
});

describe("rows that leave out empty cells at their end", () => {
  test("a column that is never filled", async () => {
    const table = await load(`Writer\t2\n\nX_Value\tV0\tV1\tComment\n${lines(5, (i) => `${i}\t1.5\t2.5`)}`);
    expect(table.rows[4]).toEqual({ X_Value: 4, V0: 1.5, V1: 2.5, Comment: null });
    expect(table.notes).toMatch(/end after 3 values.*"Comment"/);
  });

  test("columns of events", async () => {
    const row = (i) => `${i},${at(i)},1.5${i === 0 ? ",Logged" : i === 9 ? ",,Logged" : ""}`;
    const table = await load(`"Plot Title: 1"\n"#","Time","Temp","Attached","Stopped"\n${lines(10, row)}`);
    expect(table.column("Attached")).toEqual(["Logged", ...Array(9).fill(null)]);
    expect(table.column("Stopped")).toEqual([...Array(9).fill(null), "Logged"]);
  });

  test("a slower sensor", async () => {
    const table = await load(`t,a,b\n${lines(9, (i) => `${at(i)},1${i % 3 ? "" : ",7"}`)}`);
    expect(table.column("b")).toEqual([7, null, null, 7, null, null, 7, null, null]);
  });

  test.each([
    ["a row that is shorter still", `t,a,b,note\n${series(9, ",1,2")}${series(1, ",1")}`, /line 11: there are 2/],
    ["a separator inside a name", `t,Level, m,flow\n${series(9, ",1,2")}`, /line 2: there are 3 values for 4/],
  ])("%s is an error", async (_, content, message) => {
    await expect(load(content)).rejects.toMatchObject(failure("BAD_VALUE", message));
  });
});
