// The chosen incident's actual against expected values.
import type { Reading } from "../src/view/data.ts";
import { formatNumber, formatPlace, formatSpan, percent, plural } from "../src/view/format.ts";
import { byId, element } from "./dom.ts";
import type { View } from "./view.ts";

function difference({ actual, expected }: Reading): string {
  if (actual === null || expected === null) return "";
  return `${actual > expected ? "+" : ""}${formatNumber(actual - expected, 3)}`;
}

function readingsTable(readings: readonly Reading[]): HTMLElement {
  const hasShares = readings.some(({ share }) => share !== null);
  const hasForecasts = readings.some(({ isForecast }) => isForecast);
  const row = (tag: "th" | "td", [name, ...numbers]: string[]): HTMLElement =>
    element(
      "tr",
      "",
      element("th", "", name),
      ...numbers.slice(0, hasShares ? 4 : 3).map((text) => element(tag, "number", text)),
    );
  const cells = (reading: Reading): string[] => [
    reading.sensor,
    formatNumber(reading.actual),
    formatNumber(reading.expected) + (hasForecasts && !reading.isForecast ? " (usual)" : ""),
    difference(reading),
    reading.share === null ? "" : percent(reading.share),
  ];
  const head = element(
    "thead",
    "",
    row("th", ["Sensor", "Actual", hasForecasts ? "Expected" : "Usual", "Off by", "Blame"]),
  );
  return element("table", "", head, element("tbody", "", ...readings.map((reading) => row("td", cells(reading)))));
}

export function showDetail({ incident, data }: View): void {
  const detail = byId("detail");
  detail.hidden = !incident;
  if (!incident) return;
  const { group, span, peak, rows, readings, series, isLasting, isOngoing } = incident;
  const facts = [
    `${isLasting ? "A lasting change" : "An incident"} of ${plural(rows, "row")}${isOngoing ? ", still going at the end" : ""}.`,
    series < 0 && "Its group has no chart in this report.",
    readings.length > 0 && rows > 1 && `Clearest at ${formatPlace(peak, data.timeZone)}:`,
  ];
  const usual = readings.some(({ isForecast }) => !isForecast) ? "The usual value is the median of normal rows." : "";
  detail.replaceChildren(
    element("h2", "", [group, formatSpan(span, data.timeZone)].filter(Boolean).join(": ")),
    element("p", "", facts.filter(Boolean).join(" ")),
    readings.length > 0 ? element("div", "scroll", readingsTable(readings)) : "",
    usual && element("p", "faint", usual),
  );
}
