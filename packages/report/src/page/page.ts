// The whole HTML file.
import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { Markup, markup } from "../markup.ts";
import type { ReportData } from "../view/data.ts";
import { SCRIPT, STYLE } from "./client.generated.ts";
import { explorer, quality } from "./sections.ts";
import { summary } from "./summary.ts";

function hashSource(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** Nothing may be fetched or sent, and only the page's own script and styles apply. */
const POLICY = `default-src 'none'; script-src ${hashSource(SCRIPT)}; style-src ${hashSource(STYLE)}; img-src data:; base-uri 'none'; form-action 'none'`;

export async function renderPage(data: ReportData): Promise<string> {
  const hasCharts = data.series.length > 0;
  const packed = (await promisify(gzip)(JSON.stringify(data))).toString("base64");
  const scripts = markup`<script type="application/gzip" id="data">${packed}</script>
<script type="module">${new Markup(SCRIPT)}</script>`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${data.title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
${summary(data)}
<main aria-busy="${String(hasCharts)}">${hasCharts && [explorer(data), quality(data)]}</main>
<footer class="faint">
${data.notes.map((note) => markup`<p>${note}</p>`)}
<p>An incident is a run of flagged rows. Severity goes from 0 to 1, and higher is worse.
${data.incidents.some(({ isLasting }) => isLasting) && "In a lasting change, the sensors left their trained behaviour and stayed away. It is listed at any severity."}
Made by Errant.</p>
</footer>
${hasCharts && scripts}
</body>
</html>
`.text;
}
