import fc from "fast-check";
import { expect, test } from "vitest";
import { RecordSplitter } from "../../src/text/records.ts";
import { textFiles } from "./support.ts";

const { load } = textFiles();

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const awkward = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 40 });

test("records do not depend on where the text is cut into pieces", () => {
  const dialect = { separator: ",", quote: '"', escape: '"', comment: "", trimsStart: true, trimsEnd: true };
  const sameInPieces = (text, size, escape) => {
    const splitter = new RecordSplitter({ ...dialect, escape });
    const records = [];
    for (let start = 0; start < text.length; start += size)
      records.push(...splitter.push(text.slice(start, start + size), false));
    records.push(...splitter.push("", true));
    expect(records).toEqual(new RecordSplitter({ ...dialect, escape }).push(text, true));
  };
  const texts = awkward("a", ",", '"', "\n", "\r", " ", "\\");
  fc.assert(fc.property(texts, fc.integer({ min: 1, max: 5 }), fc.constantFrom('"', "\\"), sameInPieces), {
    seed: 7,
    numRuns: 5000,
  });
});

test("a table survives any mixture of ways to save it", async () => {
  const row = fc.record({
    time: fc.integer({ min: 0, max: 2e9 }).map((seconds) => new Date(seconds * 1000)),
    text: awkward("x", "é", ",", ";", "\t", "|", '"', "\n", " ", "#").map((text) => `w${text}w`),
    level: fc.integer({ min: -1e6, max: 1e6 }).map((n) => n + 0.25),
    count: fc.option(fc.integer()),
  });
  const style = fc.record({
    names: fc.shuffledSubarray(["time", "text", "level", "count"], { minLength: 4 }),
    separator: fc.constantFrom(",", ";", "\t", "|"),
    end: fc.constantFrom("\n", "\r\n", "\r"),
    decimal: fc.constantFrom(".", ","),
    missing: fc.constantFrom("", "NA", "#N/A"),
    title: fc.constantFrom(
      [],
      [""],
      ["Export of 14 March", ""],
      ["# one, two", "Site: Mill"],
      ["", "", 'The "big" one'],
    ),
    footer: fc.constantFrom([], [""], ["End of data"]),
    padding: fc.constantFrom("", "", " "),
    quotesAll: fc.boolean(),
    trails: fc.boolean(),
    encoding: fc.constantFrom("utf8", "utf16le"),
  });
  const survives = async (
    rows,
    { names, separator, end, decimal, missing, title, footer, padding, quotesAll, trails, encoding },
  ) => {
    const spell = (value) =>
      value instanceof Date
        ? value.toISOString()
        : typeof value === "number"
          ? String(value).replace(".", decimal)
          : (value ?? missing);
    const protect = (cell) =>
      quotesAll || cell.includes(separator) || /["\n]/.test(cell) ? quoted(cell) : padding + cell;
    const line = (cells) => cells.map(protect).join(separator) + (trails ? separator : "");
    const body = rows.map((values) => line(names.map((name) => spell(values[name]))));
    const text = [...title, line(names), ...body, ...footer].join(end);
    const table = await load(Buffer.from(`\ufeff${text}`, encoding));
    expect(table.rows).toEqual(rows.map((values) => ({ ...values })));
  };
  const tables = fc
    .array(row, { minLength: 1, maxLength: 8 })
    .filter((rows) => rows.some(({ count }) => count !== null));
  await fc.assert(fc.asyncProperty(tables, style, survives), { seed: 7, numRuns: 150 });
});
