// A detector notes on its columns how it cut the rows into series, so that later stages and the report do the same.
import type { Field } from "apache-arrow";

const SERIES_KEY = "errant.series";
const WINDOW_KEY = "errant.slidingWindow";

export interface RecordedSeries {
  /** 0 if no row waits for a window of history. */
  readonly window: number;
  readonly timestampCol?: string | undefined;
  readonly groupByCols?: readonly string[] | undefined;
  readonly segmentCol?: string | undefined;
  readonly inputCols?: readonly string[] | undefined;
}

export function seriesMetadata({ window, ...names }: RecordedSeries): Map<string, string> {
  return new Map([
    [WINDOW_KEY, String(window)],
    [SERIES_KEY, JSON.stringify(names)],
  ]);
}

/** Metadata may come from a file, so what is malformed counts as absent. */
export function recordedSeries(field: Field | undefined): RecordedSeries | undefined {
  if (!field?.metadata.has(WINDOW_KEY)) return undefined;
  const window = Number(field.metadata.get(WINDOW_KEY)) || 0;
  try {
    const names = JSON.parse(field.metadata.get(SERIES_KEY) ?? "{}") as Omit<RecordedSeries, "window">;
    const listed = (value: unknown): string[] | undefined => (Array.isArray(value) ? value.map(String) : undefined);
    return { ...names, window, groupByCols: listed(names.groupByCols), inputCols: listed(names.inputCols) };
  } catch {
    return { window };
  }
}
