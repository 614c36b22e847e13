// The top of the page, in plain words.
import { type Markup, markup } from "../markup.ts";
import { reaches } from "../view/chart.ts";
import type { Incident, Reading, ReportData } from "../view/data.ts";
import * as format from "../view/format.ts";
import { formatCount, formatNumber, formatSpan, percent, plural } from "../view/format.ts";

const MOST_WORST = 3;
const LEAST_SHARE = 0.05;

export function headline({ totals, minSeverity, cannotFlag }: ReportData): string {
  const { incidents, minorIncidents, lastingChanges, scoredRows } = totals;
  if (scoredRows === 0) return "No row has a score";
  if (cannotFlag) return "Scores only: the detector has no threshold";
  if (incidents === 0) return "No incidents found";
  const minor = `below severity ${minSeverity}`;
  if (minorIncidents === incidents) return `Only ${plural(incidents, "minor incident")} found, ${minor}`;
  const lasting = lastingChanges > 0 ? ` (${plural(lastingChanges, "lasting change")})` : "";
  const found = `${plural(incidents - minorIncidents, "incident")} found${lasting}`;
  return minorIncidents === 0 ? found : `${found}, and ${plural(minorIncidents, "minor one")} ${minor}`;
}

export function describeScope({ totals, timeZone, isFleet }: ReportData): string {
  const groups = isFleet ? ` in ${plural(totals.groups, "group")}` : "";
  const period = timeZone ? totals.span && `, ${formatSpan(totals.span, timeZone)} (${timeZone})` : ", with no times";
  return `Analysed ${plural(totals.rows, "row")} of ${plural(totals.sensors, "sensor")}${groups}${period ?? ""}.`;
}

function describeFlags({
  totals: { rows, scoredRows, flaggedRows },
  training,
  timeZone,
  needsHistory,
  cannotFlag,
}: ReportData): string {
  const reason = needsHistory ? ", such as those with too little history" : "";
  return [
    training && `The detector learned what is normal from ${formatSpan(training, timeZone)}.`,
    scoredRows > 0 &&
      `${training ? "It" : "The detector"} flagged ${flaggedRows > 0 ? `${plural(flaggedRows, "row")} (${percent(flaggedRows / scoredRows)})` : "no row"}.`,
    cannotFlag && "To have it flag rows, fit it with a contamination above 0.",
    scoredRows < rows && `It gave no score to ${plural(rows - scoredRows, "row")}${reason}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Keeps each date and time on one line. */
function unbroken(text: string): (Markup | string)[] {
  const parts = text.split(/(\d{4}-\d\d-\d\d \d[\d:.]*\d)/);
  return parts.map((part, index) => (index % 2 === 0 ? part : markup`<span class="whole">${part}</span>`));
}

function describeTime(incident: Incident, timeZone: string | undefined): string {
  const [start, ongoing] = [format.formatPlace(incident.span[0], timeZone), incident.isOngoing && !!timeZone];
  const when = incident.rows === 1 ? `At ${start}` : `From ${start}, for ${format.formatLength(incident, timeZone)}`;
  return `${when}${ongoing ? ", still going at the end" : ""}.`;
}

function describeReading({ sensor, actual, expected, isForecast }: Reading): string {
  if (expected === null) return "";
  if (actual === null) return `${sensor} gave no usable reading.`;
  // A meter's readings may differ only in their last digits.
  const digits = [4, 6, 8, 10].find((count) => formatNumber(actual, count) !== formatNumber(expected, count)) ?? 4;
  const [read, normal] = [actual, expected].map((value) => formatNumber(value, digits));
  return `${sensor} read ${read}, where ${normal} ${isForecast ? "was expected" : "is usual"}.`;
}

/** A sensor may be named only for the rows after a fault, when forecasts are still upset. The table lists those too. */
function mainSensors({ sensors, readings, isLasting }: Incident): readonly string[] {
  // No one row stands for a lasting change.
  if (isLasting) return sensors;
  const shareOf = (name: string): number => readings.find(({ sensor }) => sensor === name)?.share ?? 1;
  return sensors.filter((name, rank) => rank === 0 || shareOf(name) >= LEAST_SHARE);
}

function worstCard(incident: Incident, { incidents, timeZone }: ReportData): Markup {
  const { group, severity, readings, isLasting } = incident;
  const kind = [isLasting && "Lasting change", severity !== null && `Severity ${format.formatSeverity(severity)}`];
  return markup`<li><button type="button" data-incident="${incidents.indexOf(incident)}">
    <span class="badge">${kind.filter(Boolean).join(" · ") || "Incident"}</span>
    <strong>${[group, mainSensors(incident).join(", ")].filter(Boolean).join(": ")}</strong>
    <span>${unbroken(describeTime(incident, timeZone))}</span>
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
    <p class="scope">${unbroken(describeScope(data))}${warned}<br>${unbroken(describeFlags(data))}</p>
    ${worst.length > 0 && cards}
  </header>`;
}
