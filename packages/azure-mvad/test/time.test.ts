import { col, createEngine, fromRows, timeRules } from "@errant/core";
import { expect, test } from "vitest";
import { fromSeconds, readTime } from "../src/time.ts";

const READABLE = [
  "2022-01-02",
  "2022-1-2 3:4",
  "2022/01/02 03:04:05",
  "2022-01-02T03:04",
  " 2022-01-02  03:04:05.1234567 ",
  "2022-01-02T03:04:05.25Z",
  "2022-01-02 03:04:05+0130",
  "2022-01-02T03:04:05-05:30",
  "2022-01-02 03:04:05+01",
  "2022-01-02 03:04:05 UTC",
  "2022-07-02 03:04:05 Europe/Paris",
  "2022-01-02 24:00:00",
  "1969-12-31 23:59:59.5",
  // Skipped and repeated by daylight saving, in New York and then on Lord Howe Island.
  "2022-03-13 02:30:00",
  "2022-11-06 01:30:00",
  "2022-10-02 02:15:00",
  "2022-04-03 01:45:00",
];
const UNREADABLE = [
  "",
  "soon",
  "2022-02-30",
  "2022-13-01",
  "01/02/2022",
  "16400",
  "2022-01-02 23:59:60",
  "2022-01-02 24:00:01",
  "2022-01-02 03:04:05 PM",
];

test.each(["UTC", "America/New_York", "Australia/Lord_Howe"])(
  "text is read as the engine reads it in %s",
  async (timeZone) => {
    const engine = createEngine({ timeZone });
    // A frame for each text, since the engine carries a zone's name on to the later rows of a batch.
    const cast = (text) =>
      engine.fromRows([{ text }]).withColumn("seconds", col("text").tryCast("timestamp").tryCast("double")).collect();
    const rows = (await Promise.all([...READABLE, ...UNREADABLE].map(cast))).flat();
    await engine.close();
    expect(rows.filter((row) => row.seconds === null).map((row) => row.text)).toEqual(UNREADABLE);
    for (const { text, seconds } of rows) expect(readTime(text, timeZone), text).toBe(fromSeconds(seconds ?? NaN));
  },
);

const SECONDS = 1_700_000_000.5;
const COUNTS = [
  ...[1, 1e3, 1e6, 1e9].map((perSecond) => [SECONDS * perSecond, SECONDS * 1000]),
  [0, 0],
  [-86_400, -86_400_000],
  [20_241_301, 20_241_301_000],
  [20_240_131.5, 20_240_131_500],
  ...[20240131, 202401311200, 20240131120000, 20240131120000000, 19700101000000, Infinity].map((count) => [count, NaN]),
];
const COUNTS_AS_TEXT = [
  ["1700000000", 1_700_000_000_000],
  [" 1700000000.5 ", 1_700_000_000_500],
  ["1700000000500", 1_700_000_000_500],
  ["1700000000500250", 1_700_000_000_500.25],
  ...["2024", "20240131", "20240131120000"].map((text) => [text, NaN]),
];

test.each([
  ["numbers", COUNTS],
  ["text", COUNTS_AS_TEXT],
])("%s are told apart by size, in a column as in a stream, and a date's digits are refused", async (kind, cases) => {
  const df = fromRows(cases.map(([given]) => ({ given })));
  const rows = await df
    .select(
      timeRules
        .readTimes(col("given"), kind === "text")
        .tryCast("double")
        .alias("seconds"),
    )
    .collect();
  const expected = cases.map(([, time]) => time);
  expect(rows.map(({ seconds }) => fromSeconds(seconds ?? NaN))).toEqual(expected);
  expect(cases.map(([given]) => readTime(given, "UTC"))).toEqual(expected);
});
