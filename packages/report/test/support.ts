import { gunzipSync } from "node:zlib";
import { expr, fromRows, sql } from "@errant/core";
import { buildReport } from "@errant/report";

export const timeOf = (row) => new Date(Date.UTC(2024, 0, 1, 0, row));

/** Rows as the command writes them, one a minute. `faults` has, by row, what differs from a normal one. */
export function scoredRows(count, faults = {}) {
  return Array.from({ length: count }, (_, row) => ({
    timestamp: timeOf(row),
    flow: 100 + (row % 21) / 10,
    heat: 50 + (row % 31) / 100,
    score: faults[row] ? 1 + faults[row].severity : (row % 10) / 20,
    isAnomaly: row in faults,
    severity: 0,
    topContributors: "",
    ...faults[row],
  }));
}

/** A large frame, made in the engine. Each column is SQL over the row number `i`. */
export function generated(count, columns) {
  const numbers = sql(`SELECT unnest(range(${count})) AS i FROM one`, { one: fromRows([{ x: 1 }]) });
  return numbers.select(Object.entries(columns).map(([name, text]) => expr(text).alias(name)));
}

/** What the page's script is given. */
export function dataIn(html) {
  const [, packed] = /<script type="application\/gzip" id="data">([^<]*)</.exec(html);
  return JSON.parse(gunzipSync(Buffer.from(packed, "base64")).toString());
}

/** What a reader sees without the script. */
export function textIn(html) {
  const body = html.slice(html.indexOf("<body>")).replace(/<script[^]*<\/script>/, "");
  return body
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");
}

export async function reportOf(rows, options) {
  const report = await buildReport(Array.isArray(rows) ? fromRows(rows) : rows, options);
  const html = report.html();
  return {
    html,
    svg: report.svg,
    text: textIn(html),
    get data() {
      return dataIn(html);
    },
  };
}
