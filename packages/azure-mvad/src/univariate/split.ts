// Keeps every request within the contract's limit on points, so that a local run and a remote one agree.
import { MOST_POINTS } from "./contract.ts";
import { type Fields, refusal } from "./request-fields.ts";
import type { Operation, Responses, UnivariateService } from "./service.ts";
import { windowBounds } from "./windows.ts";

const LONGEST_PERIOD = (MOST_POINTS - 1) >> 1;

async function inWindows(
  call: UnivariateService,
  operation: Operation,
  body: Fields,
  series: unknown[],
): Promise<object> {
  const bounds = windowBounds(series.length, MOST_POINTS);
  const responses = await Promise.all(
    bounds.map(({ start }) => call(operation, { ...body, series: series.slice(start, start + MOST_POINTS) })),
  );
  const joined = (name: string): unknown[] =>
    bounds.flatMap(({ from, to }, index) => (Reflect.get(responses[index], name) as unknown[]).slice(from, to));
  // The period is that of the latest window.
  const latest = Object.entries(responses[responses.length - 1]);
  return Object.fromEntries(latest.map(([name, value]) => [name, Array.isArray(value) ? joined(name) : value]));
}

/** A longer series is judged in overlapping windows, and its last point by the latest window alone. */
export function withinLimit(call: UnivariateService): UnivariateService {
  return async <Name extends Operation>(operation: Name, body: Fields) => {
    const { series, period } = body;
    if (Array.isArray(series) && series.length >= MOST_POINTS && Number(period) > LONGEST_PERIOD) {
      const problem = `'period' is ${Number(period)}, but at most ${MOST_POINTS} points are fitted at once, which allows ${LONGEST_PERIOD}`;
      throw refusal("InvalidModelArgument", `${problem}. Resample the series, or use FitUnivariateAnomaly.`);
    }
    if (!Array.isArray(series) || series.length <= MOST_POINTS) return call(operation, body);
    if (operation === "last") return call(operation, { ...body, series: series.slice(-MOST_POINTS) });
    return (await inWindows(call, operation, body, series)) as Responses[Name];
  };
}
