// The columns of a summary, by the switch that adds them. The first four sets have SynapseML's names.

export const COUNT_COLUMNS = { Count: "long", "Unique Value Count": "long", "Missing Value Count": "long" } as const;

export const QUARTILES = { Min: 0, "1st Quartile": 0.25, Median: 0.5, "3rd Quartile": 0.75, Max: 1 } as const;

export const SAMPLE_COLUMNS = {
  "Sample Variance": "double",
  "Sample Standard Deviation": "double",
  "Sample Skewness": "double",
  "Sample Kurtosis": "double",
} as const;

export const PERCENTILES = { "P0.5": 0.005, P1: 0.01, P5: 0.05, P95: 0.95, P99: 0.99, "P99.5": 0.995 } as const;

export const HEALTH_COLUMNS = {
  Type: "string",
  Mean: "double",
  "Missing Share": "double",
  "Infinite Value Count": "long",
  "Is Constant": "boolean",
  "Longest Stuck Run": "long",
  "Stuck Share": "double",
  "Sentinel Values": "array<double>",
  "Sentinel Count": "long",
  Advice: "array<string>",
} as const;

/** Filled in on the timestamp column's row only. Spans are in seconds. */
export const SAMPLING_COLUMNS = {
  "First Time": "timestamp",
  "Last Time": "timestamp",
  "Sampling Step": "double",
  "Gap Count": "long",
  "Missing Step Count": "long",
  "Longest Gap": "double",
  "Longest Gap Start": "timestamp",
  "Duplicate Time Count": "long",
  "Out Of Order Count": "long",
  "Unreadable Time Count": "long",
} as const;

interface ValueTypes<Time> {
  long: number;
  double: number;
  string: string;
  boolean: boolean;
  timestamp: Time;
  "array<double>": number[];
  "array<string>": string[];
}

type ValuesOf<Columns extends Record<string, keyof ValueTypes<Time>>, Time = Date> = {
  readonly [Name in keyof Columns]: ValueTypes<Time>[Columns[Name]] | null;
};

export type Quantiles = Readonly<Record<keyof typeof QUARTILES | keyof typeof PERCENTILES, number | null>>;
export type SampleStatistics = ValuesOf<typeof SAMPLE_COLUMNS>;
export type Sampling<Time = Date> = ValuesOf<typeof SAMPLING_COLUMNS, Time>;

/** A row of the result with every switch on. What does not apply to a column is null. */
export type ColumnSummary = { readonly Feature: string; readonly Advice: string[] } & Readonly<
  Record<keyof typeof COUNT_COLUMNS, number>
> &
  Quantiles &
  SampleStatistics &
  ValuesOf<typeof HEALTH_COLUMNS> &
  Partial<Sampling>;

export function doubleColumns(named: object): Record<string, string> {
  return Object.fromEntries(Object.keys(named).map((name) => [name, "double"]));
}
