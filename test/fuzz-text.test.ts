import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { dateFormat, fromRows, read, textParsing, toTimestamp, tryToTimestamp } from "@errant/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { byteEdits, editBytes } from "./fuzz/damage.ts";
import { fuzz } from "./fuzz/run.ts";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();

// prettier-ignore
const KINDS = [
  ["1", "-20", "007", "9223372036854775808", "1e999", "0x1F", "+5", "1 000"],
  ["1.5", "2,5", "1,234.5", "1.234,5", "-.5", "NaN", "-Inf", "(3.2)", "70%", "21.5 °C"],
  ["2024-01-31", "2024-02-30", "0000-00-00", "9999-12-31", "31/01/2024", "01/02/24", "1 Feb 2024", "20240131", "2024-01"],
  ["2024-03-31T02:30:00Z", "2024-03-31 02:30:00", "2024-10-27 02:30:00+99:99", "2024-01-01 24:00:00", "1/2/2024 1:05 PM", "0001-01-01 00:00:00.123456789"],
  ["12:30", "23:59:60", "25:00:00", "0:00:01.5", "1230"],
  ["1700000000", "1700000000123", "45000.5", "99999999999999999", "2024", "12", "31"],
  ["true", "FALSE", "yes", "NA", "", " ", "#N/A", "null"],
  ["a", "é", "😀", "Total", '"', '""', '"a,b"', '"a\nb"', "'", "\\", "#", "\0", "\ufeff", "=1+1", "%s", "$1", "sep=;"],
];
// prettier-ignore
const NAMES = ["a", "A", "", "time", "timestamp", "Date", "Time", "year", "month", "day", "hour", "epoch", "time (UTC+2)", "a'b", 'a""b', "__proto__", "_c0", "1", "x\0"];
const anyCell = fc.constantFrom(...KINDS.flat());

/** Mostly one value's kind, so that detection settles on it and then meets the others. */
const column = fc.constantFrom(...KINDS).chain((kind) =>
  fc.record({
    name: fc.constantFrom(...NAMES),
    cells: fc.oneof(
      fc.array(fc.constantFrom(...kind), { minLength: 1, maxLength: 2 }),
      fc.array(fc.oneof({ arbitrary: fc.constantFrom(...kind), weight: 6 }, anyCell), { minLength: 1, maxLength: 9 }),
    ),
  }),
);
const looseLines = fc.array(fc.array(anyCell, { maxLength: 4 }), { maxLength: 2 });
const table = fc
  .record({
    columns: fc.array(column, { minLength: 1, maxLength: 5 }),
    rows: fc.constantFrom(0, 1, 2, 5, 12, 40),
    above: looseLines,
    below: looseLines,
    separator: fc.constantFrom(",", ",", ";", "\t", "|", " ", ", "),
    end: fc.constantFrom("\n", "\r\n", "\r"),
  })
  .map(({ columns, rows, above, below, separator, end }) => {
    const body = Array.from({ length: rows }, (_, row) => columns.map(({ cells }) => cells[row % cells.length]));
    return [...above, columns.map(({ name }) => name), ...body, ...below]
      .map((cells) => cells.join(separator))
      .join(end);
  });

// prettier-ignore
const PATTERN_PARTS = ["yyyy", "yy", "y", "yyyyyy", "MM", "M", "MMM", "LLLL", "dd", "d", "D", "DD", "HH", "H", "h", "k", "K", "mm", "ss", "S", "SSS", "SSSSSSSSS", "a", "E", "G", "Q", "F", "VV", "X", "XXX", "x", "Z", "-", "/", ":", ".", " ", "'T'", "'", "''", "[", "]", "%", "\\", "(", "é", "😀", "\0", "\ud800", "w"];
const pattern = fc
  .tuple(
    fc.constantFrom("", "yyyy-MM-dd", "dd/MM/yyyy "),
    fc.array(fc.noBias(fc.constantFrom(...PATTERN_PARTS)), { maxLength: 5 }),
  )
  .map(([start, parts]) => start + parts.join(""));

const OPTIONS = {
  header: fc.boolean(),
  skipRows: fc.constantFrom(0, 1, 2 ** 40),
  keepAllRows: fc.boolean(),
  sep: fc.constantFrom(",", ";", "whitespace", "||", "'", "é", "\\", "\0", "long separator"),
  quote: fc.constantFrom("", "'", "é", " "),
  escape: fc.constantFrom("", "\\", ","),
  comment: fc.constantFrom("#", ",", '"', "1"),
  encoding: fc.constantFrom("latin1", "utf-16le", "shift_jis", "none"),
  inferSchema: fc.boolean(),
  types: fc.dictionary(
    fc.constantFrom("a", "time"),
    fc.constantFrom("long", "double", "date", "timestamp", "time", "boolean"),
  ),
  decimal: fc.constantFrom(".", ","),
  nullValue: anyCell,
  nanValue: anyCell,
  dayFirst: fc.boolean(),
  timestampFormat: pattern,
  timestamp: fc.constantFrom(false, "Date,Time", "a"),
  timeZone: fc.constantFrom("Europe/Berlin", "Pacific/Apia"),
  mode: fc.constantFrom("PERMISSIVE", "DROPMALFORMED"),
};
const options = fc
  .array(fc.oneof(...Object.entries(OPTIONS).map(([name, value]) => fc.tuple(fc.constant(name), value))), {
    maxLength: 3,
  })
  .map(Object.fromEntries);

async function readAll(bytes, given) {
  writeFileSync(scratch("in.csv"), bytes);
  const df = read.csv(scratch("in.csv"), given);
  const rows = await df.collect();
  await df.notes();
  expect(await df.count()).toBe(rows.length);
}

test("untidy CSV, with any options", () =>
  fuzz(fc.tuple(table, options), 100, ([text, given]) => readAll(text, given)));

test("CSV with damaged bytes, in any encoding", () => {
  const ENCODE = { utf8: Buffer.from, utf16: (text) => Buffer.from(`\ufeff${text}`, "utf16le"), gzip: gzipSync };
  return fuzz(fc.tuple(table, fc.constantFrom(...Object.keys(ENCODE)), byteEdits), 100, ([text, form, edits]) =>
    readAll(editBytes(ENCODE[form](text), edits), {}),
  );
});

test("CSV with long runs of one piece, which a careless regular expression takes for ever on", () => {
  const piece = fc.constantFrom(
    "1",
    " ",
    '"',
    ",",
    "1,",
    "1.",
    "a",
    "a ",
    "(",
    "-",
    ":",
    "\t",
    "\n",
    "\\",
    "0",
    "#",
    "_",
  );
  const place = fc.constantFrom(
    "@x\na,b\n1,2\n",
    "a,x@x\n1,2\n3,4\n",
    "a,b\n1,1@x\n3,4\n",
    "a,b\n1,2\n3,4\n@!",
    "t,b\n2024-01-01@!,2\n",
  );
  return fuzz(fc.noBias(fc.tuple(piece, place)), 25, ([unit, text]) =>
    readAll(text.replace("@", unit.repeat(200_000)), {}),
  );
});

test("date patterns in the CSV reader, on any text", () =>
  fuzz(fc.tuple(pattern, fc.integer({ min: 1, max: 40 }), anyCell), 1000, ([start, times, cell]) => {
    for (const timestampFormat of [start, start.repeat(times), `yyyy${`[${start}]`.repeat(times)}`]) {
      const parse = textParsing.patternParser(textParsing.readTextOptions({ timestampFormat }));
      for (const text of [cell, `${"1".repeat(60)}!`, `2024${"a".repeat(60)}!`]) parse?.(text);
    }
  }));

test("a pattern that can be read in countless ways is refused, and one with several layouts is not", () => {
  const parserOf = (timestampFormat) => textParsing.patternParser(textParsing.readTextOptions({ timestampFormat }));
  expect(() => parserOf(`yyyy${"[d]".repeat(40)}`)).toThrow("too many ways");
  const parse = parserOf("[yyyy-MM-dd HH:mm:ss.SSS][dd/MM/yyyy HH:mm:ss][E, d MMM yyyy HH:mm]");
  expect(parse("Wed, 31 Jan 2024 10:30").date).toEqual([2024, 1, 31]);
});

test("date patterns in expressions", () => {
  const df = fromRows(
    [new Date(0), new Date("9999-12-31T23:59:59.999Z"), new Date(-1e14), null].map((time) => ({ time })),
  );
  return fuzz(fc.tuple(pattern, fc.constantFrom(toTimestamp, tryToTimestamp)), 150, async ([given, parse]) => {
    const texts = df.select(dateFormat("time", given).alias("text"));
    await texts.collect();
    await texts.select(parse("text", given)).collect();
  });
});
