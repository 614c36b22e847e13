// The page's three panels as a static picture.
import { type Markup, markup } from "../markup.ts";
import { describeScope, headline } from "../page/summary.ts";
import * as chart from "../view/chart.ts";
import { type Axis, COLOURS } from "../view/chart.ts";
import type { Mark, ReportData, Sensor, Series, Span } from "../view/data.ts";
import { shorten } from "../view/format.ts";
import { keysOf, type Legend, legendOf, SHARE_AXIS, sharesTitle, stackOf } from "../view/shares.ts";
import { placeTicks } from "../view/ticks.ts";
import { LEFT, Panel, RIGHT, text, WIDTH } from "./panel.ts";

const MOST_LANES = 6;
const [HEADER, TITLE, LANE, SCORE, SHARES, LINE] = [84, 26, 64, 100, 80, 18];
/** No font is at hand to measure, so this errs on the wide side. */
const LETTER = 7.2;

/** Keys to colours, from left to right and on as many lines as they need. */
function legend(keys: readonly (readonly [string, string])[], top: number): { drawn: Markup[]; bottom: number } {
  let [x, y] = [LEFT, top];
  const drawn = keys.map(([name, colour]) => {
    const label = shorten(name, 40);
    const width = 30 + LETTER * label.length;
    if (x + width > RIGHT) [x, y] = [LEFT, y + LINE];
    x += width;
    return markup`<rect x="${x - width}" y="${y - 10}" width="11" height="11" fill="${colour}"/>${text(x - width + 16, y, label)}`;
  });
  return { drawn, bottom: y + LINE };
}

function stacks(panel: Panel, marks: readonly Mark[], series: Series, colours: Legend): (Markup | false)[] {
  return marks.flatMap((mark) =>
    stackOf(mark, colours).map(({ colour, range }) => panel.boxes([[chart.spanOf(mark, series), range]], colour)),
  );
}

function bands(panel: Panel, marks: readonly Mark[], series: Series): (Markup | false)[] {
  return chart.BANDS.map((colour) => {
    const boxes = marks
      .filter((mark) => chart.bandOf(mark) === colour)
      .map((mark): [Span] => [chart.spanOf(mark, series)]);
    return panel.boxes(boxes, colour);
  });
}

function panels(data: ReportData, position: number): { drawn: Markup; bottom: number } {
  const series = data.series[position];
  const { places, training } = series;
  const span = chart.wholeSpan(series);
  const ticks = placeTicks(span, 9, data.timeZone);
  const marks = series.marks.filter((mark) => chart.reaches(mark, data.minSeverity));
  const lasting = chart.lastingChanges(data, position).map((change) => change.span);
  const worst = chart.worstByPixel(
    marks,
    series,
    (place) => ((place - span[0]) / (span[1] - span[0])) * (RIGHT - LEFT),
  );
  let bottom = HEADER;
  const next = (title: string, height: number, axis: Axis, showsFlags: boolean): [Panel, Markup] => {
    const panel = new Panel(bottom + TITLE, height, span, axis);
    bottom = panel.bottom;
    const flags = showsFlags && [bands(panel, worst, series), panel.strips(lasting, COLOURS.lasting)];
    return [
      panel,
      markup`${training && panel.boxes([[training]], COLOURS.training)}${flags}${panel.frame(title, ticks)}`,
    ];
  };
  const lane = (sensor: Sensor): Markup => {
    const [panel, frame] = next(shorten(sensor.name, 100), LANE, chart.sensorAxis(sensor), true);
    const margins = sensor.margins && panel.line(places, sensor.margins, COLOURS.margins);
    const dots = panel.dots(marks.map((mark) => [places[mark.point], chart.dotOf(mark, sensor)]));
    return markup`${frame}${margins}${panel.line(places, sensor, COLOURS.line)}${dots}`;
  };
  const lanes = series.sensors.slice(0, MOST_LANES).map(lane);
  const { title, heights, thresholdAt, axis } = chart.scoreScale(series, data);
  const threshold = thresholdAt(data.minSeverity);
  const [score, scoreFrame] = next(title, SCORE, axis, true);
  const [shares, sharesFrame] = next(sharesTitle(data), SHARES, SHARE_AXIS, false);
  const colours = legendOf(data, marks);
  const keys = legend(
    [
      ["anomaly", COLOURS.anomaly],
      ...(training ? [["training period", COLOURS.training] as const] : []),
      ...(lasting.length > 0 ? [["lasting change", COLOURS.lasting] as const] : []),
      ...(series.sensors.at(0)?.margins ? [["expected range", COLOURS.margins] as const] : []),
      ...keysOf(colours),
    ],
    bottom + 3 * LINE,
  );
  const drawn = markup`${lanes}
    ${scoreFrame}${score.line(places, { low: heights }, COLOURS.line)}
    ${score.dots(marks.map(({ point }) => [places[point], heights[point]]))}
    ${threshold && score.dottedLine(threshold.height, threshold.label)}
    ${sharesFrame}${stacks(shares, worst, series, colours)}
    ${ticks.map(({ at, label }) => label.split("\n").map((line, row) => text(Math.min(shares.x(at), WIDTH - 38), bottom + 16 + 14 * row, line, "middle")))}
    ${keys.drawn}`;
  return { drawn, bottom: keys.bottom };
}

/** Draws the series at `position`, if there is one. */
export function renderChart(data: ReportData, position: number): string {
  const series = data.series.at(position);
  const { drawn, bottom } = series ? panels(data, position) : { drawn: undefined, bottom: HEADER };
  const shown = [
    data.isFleet && series?.label,
    series && series.sensors.length > MOST_LANES && `the ${MOST_LANES} sensors that matter most`,
  ].filter(Boolean);
  const findings = `${headline(data)}.${shown.length > 0 ? ` Shown: ${shown.join(", ")}.` : ""}`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom}" viewBox="0 0 ${WIDTH} ${bottom}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${COLOURS.faintText}">
  <title>${data.title}</title>
  <desc>${findings} ${describeScope(data)}</desc>
  <rect width="100%" height="100%" fill="#fff"/>
  <g font-size="18" font-weight="bold" fill="${COLOURS.text}">${text(LEFT, 32, shorten(data.title, 75))}</g>
  ${text(LEFT, 54, shorten(findings, 135))}${text(LEFT, 72, describeScope(data))}
  ${drawn}
</svg>
`.text;
}
