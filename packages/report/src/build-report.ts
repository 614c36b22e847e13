import { checkArgument, DataFrame, describeValue, ErrantError, listNames } from "@errant/core";
import { checkOptions, type ReportOptions, SUBJECT } from "./options.ts";

export interface Report {
  /** One page that needs no network. */
  html(): string;
  /** The three panels as a picture. Of a fleet it shows the worst group, or the one that the page lists by this name. */
  svg(group?: string): string;
}

/** Reads a scored frame once, and gives its report. */
export async function buildReport(scored: DataFrame, options: ReportOptions = {}): Promise<Report> {
  checkArgument(scored instanceof DataFrame, "A report's first argument", "a scored DataFrame", scored);
  const checked = checkOptions(options);
  const [{ gather }, { renderPage }, { renderChart }] = await Promise.all([
    import("./gather/gather.ts"),
    import("./page/page.ts"),
    import("./svg/chart.ts"),
  ]);
  const data = await gather(scored, checked);
  const page = await renderPage(data);
  const labels = data.series.map(({ label }) => label);
  return {
    html: () => page,
    svg(group) {
      if (group === undefined || labels.includes(group)) return renderChart(data, labels.indexOf(group ?? labels[0]));
      const advice = data.isFleet ? `Choose one of ${listNames(labels)}.` : "The rows are one series, so name none.";
      throw new ErrantError(
        "INVALID_ARGUMENT",
        `${SUBJECT} has no chart of the group ${describeValue(group)}. ${advice}`,
      );
    },
  };
}
