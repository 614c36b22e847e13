// The parts of the page below the summary. The browser fills in the explorer.
import { type Markup, markup } from "../markup.ts";
import { COLOURS } from "../view/chart.ts";
import type { ReportData, Warning } from "../view/data.ts";
import { percent, plural } from "../view/format.ts";
import { overallLegend, sharesTitle } from "../view/shares.ts";

const LEAST_BAR = 0.005;
const OPEN_WARNINGS = 8;
const MOST_WARNINGS = 1000;

const ZOOM = markup`<div class="zoom">
  <span id="range"></span>
  <div role="group" aria-label="Zoom">
    <button type="button" id="earlier" aria-label="Move earlier">←</button>
    <button type="button" id="later" aria-label="Move later">→</button>
    <button type="button" id="zoom-in">Zoom in</button>
    <button type="button" id="zoom-out">Zoom out</button>
    <button type="button" id="zoom-all">Show all</button>
  </div>
</div>`;

function swatch(colour: string, label: string): Markup {
  return markup`<span class="key"><svg viewBox="0 0 1 1" aria-hidden="true"><rect width="1" height="1" fill="${colour}"/></svg>${label}</span>`;
}

function controls({ series, isFleet, minSeverity }: ReportData): Markup {
  const options = series.map(
    ({ label, incidentCount }) => markup`<option>${label} (${plural(incidentCount, "incident")})</option>`,
  );
  return markup`<div class="controls">
    <label ${!isFleet && "hidden"}>Group <select id="group" autocomplete="off">${options}</select></label>
    <label>Minimum severity
      <input id="severity" type="range" min="0" max="1" step="0.01" value="${minSeverity}" autocomplete="off">
      <span id="severity-value"></span>
    </label>
  </div>`;
}

function panels(data: ReportData): Markup {
  const keys = [
    swatch(COLOURS.anomaly, "anomaly"),
    data.training && swatch(COLOURS.training, "training period"),
    data.incidents.some(({ isLasting }) => isLasting) && swatch(COLOURS.lasting, "lasting change"),
    data.series[0].sensors.at(0)?.margins && swatch(COLOURS.margins, "expected range"),
  ];
  return markup`<section class="card" id="charts" aria-label="Charts">
    ${ZOOM}
    <div class="heading"><h2>Sensors</h2><span>${keys}</span></div>
    <div class="heading" id="pager" hidden>
      <input id="search" type="search" placeholder="Find a sensor" aria-label="Find a sensor" autocomplete="off">
      <span class="value" id="page"></span>
      <button type="button" id="previous" aria-label="Previous sensors">‹</button>
      <button type="button" id="next" aria-label="Next sensors">›</button>
    </div>
    <p id="readout" role="status"></p>
    <div id="panels" tabindex="0" role="application" aria-label="Charts" aria-describedby="help">
      <div id="sensors"></div>
      <div class="heading"><h2 id="score-title"></h2><span class="value" id="score-value"></span></div>
      <div id="score"></div>
      <div class="heading"><h2>${sharesTitle(data)}</h2><span id="legend"></span></div>
      <div id="shares"></div>
    </div>
    <p class="faint" id="help">Drag to zoom, and double-click to show all. On the keyboard, ← and → read values, Shift with them moves, + and − zoom, and 0 shows all.</p>
  </section>`;
}

export function explorer(data: ReportData): Markup {
  return markup`${controls(data)}
  <noscript><p>The charts and the table of incidents need JavaScript.</p></noscript>
  <div class="explorer">
    <div class="side">
      <section class="card">
        <div class="heading"><h2>Incidents</h2><span class="value" id="count" role="status"></span></div>
        <div class="scroll"><table id="incidents"><thead></thead><tbody></tbody></table></div>
        <button type="button" id="more" hidden>Show more</button>
      </section>
      <section class="card" id="detail" aria-live="polite" hidden></section>
      ${importance(data)}
    </div>
    ${panels(data)}
  </div>`;
}

function importance(data: ReportData): Markup | false {
  if (data.importance.length === 0 || data.totals.sensors === 1) return false;
  const legend = overallLegend(data);
  // Where the panels lend colours to other sensors, coloured bars would mislead.
  const isLending = data.importance.length > legend.size;
  const [[, largest]] = data.importance;
  const bars = data.importance
    .filter(([, share], rank) => rank === 0 || share >= LEAST_BAR)
    .map(
      ([name, share]) => markup`<tr><th scope="row">${name}</th>
      <td><svg aria-hidden="true"><rect width="${(100 * share) / largest}%" height="100%" fill="${(isLending ? undefined : legend.get(name)) ?? COLOURS.line}"/></svg></td>
      <td class="number">${percent(share)}</td></tr>`,
    );
  const meaning = data.hasBlame
    ? "Each sensor's share of the blame for all flagged rows. Severe rows count more."
    : "The detector blames no sensors, so shares are estimated from how far each is from its usual value in flagged rows.";
  return markup`<section class="card" id="matter"><h2>Which sensors matter most</h2><table id="importance">${bars}</table>
    <p class="faint">${meaning}</p></section>`;
}

function warningList(warnings: readonly Warning[]): Markup {
  return markup`<ul>${warnings.map(({ subject, text }) => markup`<li>${subject !== undefined && markup`<strong>${subject}:</strong> `}${text}</li>`)}</ul>`;
}

export function quality({ warnings }: ReportData): Markup | undefined {
  if (!warnings) return undefined;
  const more = warnings.slice(OPEN_WARNINGS, MOST_WARNINGS);
  const clean = markup`<p>The checks for gaps, missing values, stuck sensors and placeholder values found nothing of note.</p>`;
  return markup`<section class="card" id="quality"><h2>Data quality</h2>
    ${warnings.length > 0 ? warningList(warnings.slice(0, OPEN_WARNINGS)) : clean}
    ${more.length > 0 && markup`<details><summary>${plural(more.length, "more warning")}</summary>${warningList(more)}</details>`}
  </section>`;
}
