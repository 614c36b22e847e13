// The top of the page, in plain words.
import { type Markup, markup } from "../markup.ts";
import { reaches } from "../view/chart.ts";
import type { Incident, Reading, ReportData } from "../view/data.ts";
import * as format from "../view/format.ts";
import { formatCount, formatNumber, formatSpan, percent, plural } from "../view/format.ts";

const MOST_WORST = 3;

export function headline({ totals: { incidents, minorIncidents, scoredRows }, minSeverity }: ReportData): string {
  if (scoredRows === 0) return "No row has a score";
  if (incidents === 0) return "No incidents found";
  if (minorIncidents === 0) return `${plural(incidents, "incident")} found`;
  const minor = `below severity ${minSeverity}`;
  if (minorIncidents === incidents) return `Only ${plural(incidents, "minor incident")} found, ${minor}`;
  return `${plural(incidents - minorIncidents, "incident")} found, and ${plural(minorIncidents, "minor one")} ${minor}`;
}

export function describeScope({ totals, timeZone, isFleet }: ReportData): string {
  const groups = isFleet ? ` in ${plural(totals.groups, "group")}` : "";
  const period = totals.span && timeZone ? `, ${formatSpan(totals.span, timeZone)} (${timeZone})` : "";
  return `Analysed ${plural(totals.rows, "row")} of ${plural(totals.sensors, "sensor")}${groups}${period}.`;
}

function describeFlags({ totals: { rows, scoredRows, flaggedRows }, training, timeZone }: ReportData): string {
  return [
    flaggedRows > 0 && `The detector flagged ${plural(flaggedRows, "row")} (${percent(flaggedRows / scoredRows)}).`,
    scoredRows < rows && `It gave no score to ${plural(rows - scoredRows, "row")}.`,
    training && `It learned what is normal from ${formatSpan(training, timeZone)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function describeReading({ sensor, actual, expected, isForecast }: Reading): string {
  if (actual === null || expected === null) return "";
  const [read, normal] = [actual, expected].map((value) => formatNumber(value, 4));
  return `${sensor} read ${read}, where ${normal} ${isForecast ? "was expected" : "is usual"}.`;
}

function worstCard(incident: Incident, { incidents, timeZone }: ReportData): Markup {
  const { group, sensors, severity, span, readings, isLasting, isOngoing } = incident;
  const kind = [isLasting && "Lasting change", severity !== null && `Severity ${format.formatSeverity(severity)}`];
  const length = format.formatLength(incident, timeZone) + (isOngoing ? ", still going at the end" : "");
  return markup`<li><button type="button" data-incident="${incidents.indexOf(incident)}">
    <span class="badge">${kind.filter(Boolean).join(" · ") || "Incident"}</span>
    <strong>${[group, sensors.join(", ")].filter(Boolean).join(": ")}</strong>
    <span>From ${format.formatPlace(span[0], timeZone)}, for ${length}.</span>
    <span>${readings.slice(0, 1).map(describeReading)}</span>
  </button></li>`;
}

export function summary(data: ReportData): Markup {
  const { title, incidents, minSeverity, warnings = [] } = data;
  const worst = incidents.filter((incident) => reaches(incident, minSeverity)).slice(0, MOST_WORST);
  const warned =
    warnings.length > 0 && markup` <a href="#quality">See ${plural(warnings.length, "warning")} on the data.</a>`;
  const cards = markup`<h2>${worst.length > 1 ? `The ${formatCount(worst.length)} worst` : "The worst"}</h2>
    <ol class="worst">${worst.map((incident) => worstCard(incident, data))}</ol>`;
  return markup`<header>
    <h1>${title}</h1>
    <p class="headline">${headline(data)}</p>
    <p class="scope">${describeScope(data)} ${describeFlags(data)}${warned}</p>
    ${worst.length > 0 && cards}
  </header>`;
}
