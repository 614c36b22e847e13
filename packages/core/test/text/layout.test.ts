import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { failure, lines, textFiles } from "./support.ts";

const { load, loadPaths, save } = textFiles();

const HEADER = ["time", "site", "flow", "count"];
const CELLS = [
  ["2024-03-14 23:40:00", "Zoë's pump", "1234.5", "7"],
  ["2024-03-14 23:50:00", "North", "-0.25", "1200"],
  ["2024-03-15 00:00:00", "South", "98.75", "0"],
];
const ROWS = CELLS.map(([time, site, flow, count]) => ({
  time: new Date(`${time.replace(" ", "T")}Z`),
  site,
  flow: Number(flow),
  count: Number(count),
}));
const joined = (separator, cell = (text) => text) =>
  [HEADER, ...CELLS].map((row) => `${row.map(cell).join(separator)}\n`).join("");
const CLEAN = joined(",");
const [HEAD, ...BODY] = CLEAN.split(/(?<=\n)/);

/** A zstd frame with one uncompressed block. */
function zstd(text) {
  const data = Buffer.from(text);
  const block = Buffer.alloc(3);
  block.writeUIntLE((data.length << 3) | 1, 0, 3);
  return Buffer.concat([Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, data.length]), block, data]);
}

describe("the same table, however it was saved", () => {
  test.each([
    ["clean", CLEAN],
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["a byte-order mark before a quote", `\ufeff${joined(",", (cell) => `"${cell}"`)}`],
    ["UTF-16", iconv.encode(joined("\t"), "utf16le", { addBOM: true })],
    ["UTF-16 without a mark", iconv.encode(CLEAN, "utf16be")],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["mixed line ends", CLEAN.replace("\n", "\r\n")],
    ["no final line end", CLEAN.trimEnd()],
    ["Ctrl-Z at the end", `${CLEAN}\x1a`],
    ["gzip", gzipSync(CLEAN)],
    ["gzip in two members", Buffer.concat([gzipSync(HEAD), gzipSync(BODY.join(""))])],
    ["zstd", zstd(CLEAN)],
    ["semicolons", joined(";")],
    ["pipes", joined("|")],
    ["a sep line", `sep=~\n${joined("~")}`],
    ["decimal commas", joined(";", (cell) => cell.replace(".", ","))],
    ["quoted decimal commas", joined(",", (cell) => `"${cell.replace(".", ",")}"`)],
    [
      "thousands points",
      joined(";", (cell) => cell.replace(".", ",").replace(/^1(?=2\d\d)/, "1.")).replace("1.200", "1200"),
    ],
    ["spaces around values", joined(",", (cell) => `  ${cell} `)],
    ["spaces before quotes", joined(",  ", (cell) => `"${cell}"`)],
    ["trailing separators", CLEAN.replaceAll("\n", ",\n")],
    ["trailing separators on the rows alone", HEAD + BODY.join("").replaceAll("\n", ",,\n")],
    ["blank lines", `\n\n${CLEAN.replaceAll("\n", "\n\n")}`],
  ])("%s", async (_, content) => {
    const { rows, notes } = await load(content);
    expect(rows).toEqual(ROWS);
    expect(notes).toBe("");
  });

  test.each([
    ["Windows-1252", iconv.encode(CLEAN, "windows-1252"), /read as windows-1252.*encoding/],
    ["a title", `Plant report, March\n\n${CLEAN}`, /1 line above the table \(line 1: "Plant report,March"/],
    ["a padded title", `Plant report,,,\n,,,\n${CLEAN}`, /1 line above the table/],
    ["a title with an open quote", `"Plant report\n${CLEAN}`, /1 line above the table/],
    ["many settings", lines(5000, (i) => `Setting ${i},${i}`) + CLEAN, /5,000 lines above the table/],
    [
      "settings with another separator",
      lines(50, (i) => `key ${i},v`) + joined(";", (cell) => cell.replace(".", ",")),
      /50 lines/,
    ],
    ["more comments than the sample", lines(50_000, (i) => `# remark, number ${i} of many`) + CLEAN, /50,000 lines/],
    ["group names", `,,Pump,\n${CLEAN}`, /1 line above the table/],
    ["units", `${HEAD}UTC,,m³/h,-\n${BODY.join("")}`, /1 line between the header and the data \(line 2/],
    ["dashes for units", `${HEAD},,-,-\n${BODY.join("")}`, /1 line between the header and the data/],
    ["empty rows", `${HEAD},,,\n${BODY.join(",,,\n")},,,\n`, /4 lines without values \(first line 2/],
    ["a comment among the rows", HEAD + BODY.join("# restarted\n"), /2 lines of comment/],
    ["a footer", `${CLEAN}\nEnd of export\n(3 rows)\n`, /2 lines below the table \(first line 6/],
    ["totals", `${CLEAN}Total,,1333,1207\n`, /1 line below the table \(line 5/],
    ["a repeated header", `${HEAD}${BODY[0]}\ufeff${HEAD}${BODY[1]}${BODY[2]}`, /header is repeated \(line 3/],
    [
      "joined exports",
      `Export one\n${HEAD}${BODY[0]}Export two\n${HEAD}${BODY[1]}${BODY[2]}`,
      /2 lines where the header/,
    ],
  ])("%s, with a note", async (_, content, note) => {
    const { rows, notes } = await load(content);
    expect(rows).toEqual(ROWS);
    expect(notes).toMatch(note);
  });
});

describe("headers", () => {
  test.each([
    ["a,b,A,,e\n1,2,3,4,5\n", ["a0", "b", "A2", "_c3", "e"], 1],
    ["a,a,a1\n1,2,3\n", ["a0", "a1_", "a1"], 1],
    ["1,2\n3,4\n", ["_c0", "_c1"], 2],
    ["x,1.5\ny,2.5\n", ["_c0", "_c1"], 2],
    ["# from numpy, with love\n# a,b\n1,2\n", ["a", "b"], 1],
    [",0,1\n0,1.5,2.5\n1,3.5,4.5\n", ["_c0", "0", "1"], 2],
    ["site,2019,2020\nx,1,5\ny,3,9\n", ["site", "2019", "2020"], 2],
    ["time,400,410\n2024-01-01,1.5,2.5\n2024-01-02,1.5,2.5\n", ["time", "400", "410"], 2],
    ["Site,Mill\nHeight,100\ntime,level\n2024-01-01,1\n", ["time", "level"], 1],
    ["Site,Mill\nHeight,100\n\nname,level\nx,1\ny,2\nz,3\n", ["name", "level"], 3],
    ["time,flow,level\nlocal,litres,metres\n2024-01-01,2,3\n", ["time", "flow", "level"], 1],
    ['"two\nlines",b\n1,2\n', ["two\nlines", "b"], 1],
    ["name,town\nAnn,Ulm\n", ["name", "town"], 1],
    ["name\nSmith, John\nDoe\nLee\n", ["name"], 3],
    ["level\n1,5\n2,5\n", ["level"], 2],
    ["t   a  b\n1  2.5 3\n2  3.5   4\n", ["t", "a", "b"], 2],
    ["a,b\n", ["a", "b"], 0],
  ])("%j", async (content, names, rowCount) => {
    const table = await load(content);
    expect(table.names).toEqual(names);
    expect(table.rows).toHaveLength(rowCount);
  });

  test("options overrule detection", async () => {
    expect((await load("1,2\n3,4\n", { HEADER: "true" })).rows).toEqual([{ 1: 3, 2: 4 }]);
    expect((await load("a,b\nc,d\n", { header: false })).column("_c0")).toEqual(["a", "c"]);
    expect((await load("x,y\na,b\nc,d\n", { skipRows: "1" })).rows).toEqual([{ a: "c", b: "d" }]);
    expect((await load("a::b\n1;2::3\n", { delimiter: "::" })).rows).toEqual([{ a: "1;2", b: 3 }]);
    expect((await load("a,b\n%x,y\n'p,q',r\n", { comment: "%", quote: "'" })).rows).toEqual([{ a: "p,q", b: "r" }]);
    expect((await load("a,b\n x ,1\n", { ignoreLeadingWhiteSpace: false })).column("a")).toEqual([" x"]);
  });
});

describe("quotes", () => {
  test.each([
    ['"a ""b"" c"', 'a "b" c'],
    ['"a \\"b\\" c"', 'a "b" c'],
    ['"C:\\logs\\"', "C:\\logs\\"],
    ['"a\r\nb,c"', "a\r\nb,c"],
    ['" a "', " a "],
    ['5" pipe', '5" pipe'],
    ['"Big" pump', '"Big" pump'],
  ])("%j", async (written, value) => {
    expect((await load(`n,text\n1,${written}\n2,"z"\n`)).column("text")).toEqual([value, "z"]);
  });
});

describe("code pages", () => {
  test.each([
    ["windows-1251", "Время;Температура воздуха;Давление в системе;Состояние насоса;Примечание оператора"],
    ["Shift_JIS", "時刻;温度センサーの値;圧力センサーの値;ポンプの状態について;運転しています"],
    ["windows-1252", "Größe;Température extérieure;Débit d'eau à l'entrée;°C;µS/cm"],
  ])("%s is recognised", async (encoding, header) => {
    expect((await load(iconv.encode(`${header}\n1;2;3;4;5\n`, encoding))).names).toEqual(header.split(";"));
  });

  test("too little text is not guessed at", async () => {
    const content = iconv.encode("时间,温度\n1,2\n", "gbk");
    await expect(load(content)).rejects.toMatchObject(failure("BAD_FILE", /option encoding.*"时间" in GBK/));
    expect((await load(content, { charset: "gbk" })).names).toEqual(["时间", "温度"]);
  });

  test("a stray byte does not spoil UTF-8", async () => {
    const content = Buffer.concat([Buffer.from("a,b\nGröße,1\n"), Buffer.from("Zoë,2\n", "latin1")]);
    expect((await load(content)).column("a")).toEqual(["Größe", "Zoë"]);
  });
});

describe("refusals", () => {
  const packed = gzipSync(`a,b\n${lines(300_000, (i) => `${i},${i * 7}`)}`);
  const good = lines(9, (i) => `${i},${i}.5`);
  test.each([
    ["a short row", `title\n\na,b\n${good}7\n${good}`, "BAD_VALUE", /line 13: there is 1 value for 2 columns/],
    ["a last row cut short", `a,b\n${good}7`, "BAD_VALUE", /line 11: there is 1 value/],
    ["a long row", `a,b\n${good}7,8,9\n`, "BAD_VALUE", /line 11: there are 3 values/],
    ["too few names", "a,b\n1,2,3\n4,5,6\n", "BAD_VALUE", /line 2: there are 3 values for 2 columns/],
    [
      "words in the first row",
      `n,a,b\nx,ERR,ERR\n${lines(9, (i) => `y${i},1.5,2`)}`,
      "BAD_VALUE",
      /line 2, column "a"/,
    ],
    ["an open quote", 'a,b\n1,"x\n2,y\n', "BAD_VALUE", /line 2: a quote is not closed/],
    ["gzip cut short", packed.subarray(0, -5000), "BAD_FILE", /damaged or incomplete gzip/],
    ["gzip with a wrong checksum", Buffer.concat([packed.subarray(0, -8), Buffer.alloc(8)]), "BAD_FILE", /damaged/],
    ["zstd cut short", zstd(CLEAN).subarray(0, -20), "BAD_FILE", /damaged or incomplete zstd/],
    ["Parquet", Buffer.from("PAR1\x15\x04"), "BAD_FILE", /read\.parquet/],
    ["a workbook", Buffer.from("PK\x03\x04"), "BAD_FILE", /xlsx/],
    ["JSON", '{"a": 1, "b": 2}\n', "BAD_FILE", /read\.json/],
    ["other bytes", Buffer.from(Array.from({ length: 999 }, (_, i) => (i * 37) % 256)), "BAD_FILE", /binary data/],
    ["nothing", "\n", "BAD_FILE", /is empty/],
    ["an endless line", "x".repeat(8_100_000), "LIMIT_EXCEEDED", /line of more than 8,000,000/],
    ["too many columns", lines(2, () => "1,".repeat(30_000)), "LIMIT_EXCEEDED", /limit is 20480/],
  ])("%s", async (_, content, code, message) => {
    await expect(load(content)).rejects.toMatchObject(failure(code, message));
  });

  test.each([
    [{ heder: true }, /Did you mean "header"/],
    [{ mode: "lenient" }, /mode must be one of FAILFAST/],
    [{ encoding: "klingon" }, /encoding "klingon" is unknown/],
    [{ types: { flw: "double" } }, /Did you mean "flow"/],
    [{ types: "flow:complex" }, /option types must be/],
    [{ timestampFormat: "YYYY-ww" }, /timestampFormat is not valid/],
  ])("the options %j", async (options, message) => {
    await expect(load(CLEAN, options)).rejects.toMatchObject(failure("INVALID_OPTION", message));
  });
});

describe("several files", () => {
  test("each has its own layout, and rows keep the files' order", async () => {
    const contents = [
      "a,b\n1,2\n",
      "",
      "a,b\n",
      "title\nB;a\n4,5;3\n",
      "a,b\n5,6\nThe end\n",
      gzipSync("a,b\n7,8\n"),
      "a,b\n9,10\n",
    ];
    const table = await loadPaths(contents.map((content) => save(content)));
    expect(table.column("a")).toEqual([1, 3, 5, 7, 9]);
    expect(table.column("b")).toEqual([2, 4.5, 6, 8, 10]);
  });

  test("one file's dates settle the order of another's", async () => {
    const table = await loadPaths([save("d,v\n02/01/2024,1\n"), save("d,v\n13/01/2024,2\n")]);
    expect(table.column("d")).toEqual(["2024-01-02T00:00:00.000Z", "2024-01-13T00:00:00.000Z"]);
  });

  test("other columns are an error", async () => {
    const paths = [save("a,b\n1,2\n", "one.csv"), save("a,c\n1,2\n", "two.csv")];
    await expect(loadPaths(paths)).rejects.toMatchObject(
      failure("BAD_FILE", /two.csv .*one.csv: it lacks "b" and adds "c"/),
    );
  });
});
