// From a scored frame to all that a report shows.
import { asStep, type DataFrame, ErrantError } from "@errant/core";
import { type ReportOptions, SUBJECT } from "../options.ts";
import type { ReportData } from "../view/data.ts";
import { formatCount, plural } from "../view/format.ts";
import { budgetFor, mostGroups } from "./budget.ts";
import { chartGroups } from "./charts.ts";
import { findEvents } from "./events.ts";
import { factsOf, type ModelFacts } from "./model-facts.ts";
import { findWarnings } from "./quality.ts";
import { groupId, placedRows, type Rows, rowsOf } from "./rows.ts";
import { survey } from "./survey.ts";
import { findTraining } from "./training.ts";

const USUAL_MIN_SEVERITY = 0.1;

function describeOmissions({ totals, series, incidents }: Omit<ReportData, "notes">, untimedRows: number): string[] {
  const sensors = series.at(0)?.sensors.length ?? totals.sensors;
  const longestRun = Math.max(...series.map(({ rows }) => rows.reduce((a, b) => Math.max(a, b))));
  return [
    untimedRows > 0 && `Left out: ${plural(untimedRows, "row")} whose time is missing or unreadable.`,
    longestRun > 1 &&
      `A point of the charts stands for up to ${plural(longestRun, "row")}. It shows their lowest and highest readings, their highest score and their worst flag, so no spike is lost.`,
    incidents.length < totals.incidents &&
      `The table lists the ${formatCount(incidents.length)} worst of ${plural(totals.incidents, "incident")}. The charts mark flagged rows whether or not they are listed.`,
    series.length < totals.groups &&
      `The ${series.length} worst of ${plural(totals.groups, "group")} have charts. Filter the rows to see another.`,
    sensors < totals.sensors &&
      `Each chart has ${formatCount(sensors)} of the ${plural(totals.sensors, "sensor")}, those blamed for incidents first. Filter the rows, or name fewer sensors, to see others.`,
  ].filter((note) => note !== false);
}

async function checkTimes(rows: Rows, { signal }: ReportOptions): Promise<void> {
  if ((await placedRows(rows).limit(1).count({ signal })) > 0) return;
  const advice = "Convert it to a timestamp, name another column in timestampCol, or drop it to go by row number.";
  throw new ErrantError("BAD_VALUE", `${SUBJECT}: no value of "${rows.timestamp}" can be read as a time. ${advice}`);
}

async function describeRows(rows: Rows, facts: ModelFacts, options: ReportOptions): Promise<ReportData> {
  const { title = "Anomaly report", minSeverity = USUAL_MIN_SEVERITY } = options;
  const allRows = await rows.frame.count(asStep(options, "Reading the scores"));
  if (allRows > 0) await checkTimes(rows, options);
  const surveyed = await survey(rows, mostGroups(rows.sensors.length), asStep(options, "Counting"));
  const { worstGroups: groups, cut, ...counts } = surveyed;
  const training = await findTraining(rows, counts.span, facts, options);
  const counted = groups.map(({ row }) => groupId(rows, row));
  const events = await findEvents(rows, { counted, minSeverity }, asStep(options, "Finding incidents"));
  const budget = budgetFor(groups.length, rows.sensors.length);
  const charts = await chartGroups(
    rows,
    { groups, events, budget, trainingOf: training.of },
    asStep(options, "Charting"),
  );
  const known = options.threshold ?? facts.threshold;
  const threshold = rows.hasScore ? (known ?? cut) : undefined;
  const data: Omit<ReportData, "notes"> = {
    title,
    timeZone: rows.timestamp === undefined ? undefined : rows.frame.timeZone,
    isFleet: rows.groups.length > 0,
    totals: {
      ...counts,
      sensors: rows.sensors.length,
      incidents: events.count,
      minorIncidents: events.minorCount,
      lastingChanges: events.lastingCount,
    },
    training: training.overall,
    measure: rows.hasScore ? "Score" : rows.hasSeverity ? "Severity" : "Flag",
    threshold: threshold === undefined ? undefined : { value: threshold, isEstimate: known === undefined },
    cannotFlag: Boolean(facts.lacksThreshold) && counts.flaggedRows === 0,
    minSeverity,
    needsHistory: rows.window !== undefined && !rows.hasMargins,
    ...charts,
    warnings: await findWarnings(rows, options),
  };
  return { ...data, notes: describeOmissions(data, allRows - counts.rows) };
}

/** The frame is computed once. Its rows wait in the engine, which spills them to disk past its memory limit. */
export async function gather(df: DataFrame, options: ReportOptions): Promise<ReportData> {
  const facts = await factsOf(options.model);
  const rows = rowsOf(df, await df.schema({ signal: options.signal }), options, facts);
  try {
    return await describeRows(rows, facts, options);
  } finally {
    await rows.frame.unpersist();
  }
}
