// A profile, as lines for people.
import { formatCount, percent, plural } from "@errant/core";
import { formatDuration } from "@errant/stages";
import { formatTable } from "../output/table.ts";
import { formatTime, quoteNames } from "../wording.ts";
import type { ColumnProfile, Profile, Sampling } from "./profile.ts";

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", title, ...lines.map((line) => `  ${line}`)] : [];
}

function figure(value: number | null): string {
  if (value === null) return "";
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
}

function samplingLines(time: Sampling | null, timeZone: string): string[] {
  if (!time) return ["No column found. If there is one, name it with --timestamp."];
  const { first, last, stepSeconds, gaps, longestGapSeconds, longestGapStart } = time;
  const span = (seconds: number | null): string => (seconds === null ? "unknown" : formatDuration(seconds * 1000));
  const longest =
    gaps > 0 && longestGapStart
      ? `, the longest ${span(longestGapSeconds)} from ${formatTime(longestGapStart, timeZone)}`
      : "";
  return formatTable([
    ["column", time.description],
    ...(first && last
      ? [["period", `${formatTime(first, timeZone)} to ${formatTime(last, timeZone)} (${timeZone})`]]
      : []),
    ["step", span(stepSeconds)],
    ["gaps", formatCount(gaps) + longest],
    ["duplicates", formatCount(time.duplicates)],
    ["out of order", formatCount(time.outOfOrder)],
  ]);
}

function columnTable(columns: readonly ColumnProfile[]): string[] {
  const header = ["name", "type", "role", "missing", "min", "median", "max", "longest stuck run", "sentinels"];
  const rows = columns.map((column) => [
    column.name,
    column.type,
    column.role,
    column.missingShare === null ? "" : percent(column.missingShare),
    ...[column.min, column.median, column.max, column.longestStuckRun].map(figure),
    column.sentinels.join(", "),
  ]);
  return formatTable([header, ...rows], [3, 4, 5, 6, 7]);
}

/** Columns that get the same advice share its line. */
function adviceLines({ problem, time, columns }: Profile): string[] {
  const namesBySentence = new Map<string, string[]>();
  for (const { name, advice } of columns)
    for (const sentence of advice) namesBySentence.set(sentence, [...(namesBySentence.get(sentence) ?? []), name]);
  const lines = [
    ...(time?.advice ?? []).map((sentence) => `Time: ${sentence}`),
    ...[...namesBySentence].map(
      ([sentence, names]) => `${names.length > 1 ? "Each of " : ""}${quoteNames(names)}: ${sentence}`,
    ),
  ];
  if (lines.length > 0) return lines;
  return [problem ? "Mend the problem above, and profile the file again." : "Nothing needs attention."];
}

export function profileLines(profile: Profile, source: string, timeZone: string): string[] {
  const { problem, rows, notes, time, columns } = profile;
  return [
    `${source}: ${plural(rows, "row")}, ${plural(columns.length, "column")}`,
    ...section(
      "Problem",
      problem
        ? [problem.message, `The other commands would stop here. This profile was read with ${problem.readWith}.`]
        : [],
    ),
    ...section("Reading", notes.length > 0 ? notes : ["Nothing was guessed or set aside."]),
    ...(rows > 0 ? section("Time", samplingLines(time, timeZone)) : []),
    ...section("Columns", columnTable(columns)),
    ...(rows > 0 ? section("Advice", adviceLines(profile)) : []),
  ];
}
