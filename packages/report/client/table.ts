// The sortable table of incidents.
import { reaches } from "../src/view/chart.ts";
import type { Incident, ReportData } from "../src/view/data.ts";
import { formatCount, formatLength, formatPlace, formatSeverity } from "../src/view/format.ts";
import { byId, element } from "./dom.ts";
import type { View } from "./view.ts";

const ROWS_AT_A_TIME = 100;

interface Column {
  readonly title: string;
  readonly startsDescending?: boolean;
  cell(incident: Incident): Node | string;
  key(incident: Incident): number | string;
}

function severityCell({ severity, isLasting }: Incident): Node {
  const bar = element("span", "severity", formatSeverity(severity));
  bar.style.setProperty("--share", `${100 * (severity ?? 0)}%`);
  return element("div", "", bar, isLasting ? element("span", "lasting", "lasting") : "");
}

/** A narrow screen may break a line between the words, and not at a date's hyphens. */
function unbroken(text: string): (Node | string)[] {
  return text.split(/( )/).map((part) => (part === " " ? part : element("span", "whole", part)));
}

function columnsOf({ timeZone, isFleet }: ReportData): Column[] {
  const group = ({ group }: Incident): string => group;
  const sensors = ({ sensors }: Incident): string => sensors.join(", ");
  return [
    {
      title: "Start",
      cell: ({ span }) => element("button", "", ...unbroken(formatPlace(span[0], timeZone))),
      key: ({ span }) => span[0],
    },
    ...(isFleet ? [{ title: "Group", cell: group, key: group }] : []),
    {
      title: "Length",
      startsDescending: true,
      cell: (one) => formatLength(one, timeZone),
      key: ({ span }) => span[1] - span[0],
    },
    { title: "Severity", startsDescending: true, cell: severityCell, key: ({ severity }) => severity ?? 0 },
    { title: "Sensors", cell: sensors, key: sensors },
  ];
}

const collator = new Intl.Collator("en", { numeric: true });

function compare(a: number | string, b: number | string): number {
  return typeof a === "string" ? collator.compare(a, String(b)) : a - Number(b);
}

export function showTable(view: View, choose: (incident: Incident) => void): void {
  const { incidents, totals } = view.data;
  const table = byId<HTMLTableElement>("incidents");
  const columns = columnsOf(view.data);
  const rows = new Map<Incident, HTMLElement>();
  // Until a column is chosen, the worst come first.
  let order: { column: Column; sign: number } | undefined;
  let limit = ROWS_AT_A_TIME;

  const markChosen = (): void =>
    rows.forEach((row, incident) => (row.ariaCurrent = String(incident === view.incident)));
  const fill = (): void => {
    const listed = incidents.filter((incident) => reaches(incident, view.minSeverity));
    listed.sort((a, b) => (order ? order.sign * compare(order.column.key(a), order.column.key(b)) : 0));
    rows.clear();
    for (const incident of listed.slice(0, limit)) {
      const row = element(
        "tr",
        "",
        ...columns.map((column) => element("td", column.title.toLowerCase() + "-cell", column.cell(incident))),
      );
      row.addEventListener("click", () => choose(incident));
      rows.set(incident, row);
    }
    table.tBodies[0].replaceChildren(...rows.values());
    table.hidden = listed.length === 0;
    byId("more").hidden = listed.length <= limit;
    byId("count").textContent =
      totals.incidents > 0 ? `${formatCount(listed.length)} of ${formatCount(totals.incidents)}` : "none";
    markChosen();
  };
  const headers = columns.map((column) => {
    const header = element("th", column.title.toLowerCase() + "-cell", element("button", "", column.title));
    header.addEventListener("click", () => {
      order = { column, sign: order?.column === column ? -order.sign : column.startsDescending ? -1 : 1 };
      for (const other of headers) other.ariaSort = null;
      header.ariaSort = order.sign > 0 ? "ascending" : "descending";
      fill();
    });
    return header;
  });
  table.tHead?.append(element("tr", "", ...headers));
  byId("more").addEventListener("click", () => {
    limit += ROWS_AT_A_TIME;
    fill();
  });
  view.follow(["severity"], fill);
  view.follow(["incident"], markChosen);
}
