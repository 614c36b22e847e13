// Saves what was learned: plain values, and a table with a row for each group that has a detector.
import type { StageState } from "@errant/core";
import { checkModel, type MultivariateModel } from "@errant/detectors";
import { makeVector, Table, type Vector } from "apache-arrow";
import { doubleColumn, listColumn, offsetsOf, textColumn } from "../arrow-columns.ts";
import { isTimeZone } from "../time.ts";
import { groupId } from "./groups.ts";
import { isModelId } from "./model-store.ts";
import { type Fitted, fittedGroups, type GroupReport, type Trained, type TrainedGroup } from "./trained.ts";

/** A detector's fields in order, each with its length, or null for a single number. */
type Layout = [name: string, length: number | null][];

function check(isSound: unknown, part: string): asserts isSound {
  if (!isSound) throw new Error(`its ${part} is missing or invalid`);
}

function fieldsOf(detector: MultivariateModel): [string, number | Float64Array][] {
  return Object.entries(detector);
}

function groupTable(groups: readonly Fitted[]): Table {
  const layouts = groups.map(({ detector }): Layout =>
    fieldsOf(detector).map(([name, value]) => [name, typeof value === "number" ? null : value.length]),
  );
  const offsets = offsetsOf(groups.length, (row) => layouts[row].reduce((sum, [, length]) => sum + (length ?? 1), 0));
  const numbers = new Float64Array(offsets[groups.length]);
  let at = 0;
  for (const [, value] of groups.flatMap(({ detector }) => fieldsOf(detector))) {
    const part = typeof value === "number" ? [value] : value;
    numbers.set(part, at);
    at += part.length;
  }
  return new Table({
    layout: makeVector(textColumn(layouts.map((layout) => JSON.stringify(layout)))),
    numbers: makeVector(listColumn(offsets, doubleColumn(numbers))),
    report: makeVector(textColumn(groups.map(({ report }) => JSON.stringify(report)))),
  });
}

function readDetector(layout: Layout, numbers: Float64Array): MultivariateModel {
  let at = 0;
  const fields = layout.map(([name, length]) => [
    name,
    length === null ? numbers[at++] : numbers.slice(at, (at += length)),
  ]);
  check(at === numbers.length, "detector");
  return checkModel(Object.fromEntries(fields));
}

function readFitted(table: Table, row: number): Fitted {
  const cell = (name: string): unknown => table.getChild(name)?.get(row);
  const [layout, numbers, reportText] = [
    cell("layout"),
    (cell("numbers") as Vector | undefined)?.toArray() as unknown,
    cell("report"),
  ];
  check(
    typeof layout === "string" && typeof reportText === "string" && numbers instanceof Float64Array,
    "table of groups",
  );
  const report = JSON.parse(reportText) as GroupReport;
  check(Array.isArray(report.warnings) && Array.isArray(report.diagnosticsInfo?.variableStates), "training report");
  return { detector: readDetector(JSON.parse(layout) as Layout, numbers), report };
}

function isNames(value: unknown): value is string[] {
  return (
    Array.isArray(value) && value.every((name) => typeof name === "string") && new Set(value).size === value.length
  );
}

export function trainedToState(trained: Trained): StageState {
  const groups = [...trained.groups.values()].map(({ key, failure }) => ({ key, failure }));
  return { values: { ...trained, groups }, tables: { groups: groupTable(fittedGroups(trained)) } };
}

export function trainedFromState({ values, tables }: Required<StageState>): Trained {
  const { modelId, inputCols, groupByCols, slidingWindow, timeZone } = values;
  check(isModelId(modelId), "modelId");
  check(isNames(inputCols), "list of sensors");
  check(isNames(groupByCols), "list of group columns");
  check(typeof slidingWindow === "number", "slidingWindow");
  check(isTimeZone(timeZone), "time zone");
  check(Array.isArray(values.groups), "list of groups");
  check(tables.groups, "table of groups");
  const groups = new Map<string, TrainedGroup>();
  let row = 0;
  for (const { key, failure } of values.groups as Record<string, unknown>[]) {
    check(Array.isArray(key) && key.length === groupByCols.length && !groups.has(groupId(key)), "list of groups");
    const outcome = typeof failure === "string" ? { failure } : readFitted(tables.groups, row++);
    groups.set(groupId(key), { key, ...outcome });
  }
  check(row > 0 && row === tables.groups.numRows, "list of groups");
  for (const { detector } of fittedGroups({ groups })) {
    check(detector.variableCount === inputCols.length, "list of sensors");
    check(detector.window === slidingWindow, "slidingWindow");
  }
  return { modelId, inputCols, groupByCols, slidingWindow, timeZone, groups };
}
