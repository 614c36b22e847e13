// What a report holds. This folder is shared with the browser, so it uses neither Node nor the DOM.

/** Places are milliseconds since 1970, or row numbers from 1 where the rows have no times. */
export type Span = readonly [from: number, to: number];

export type Values = readonly (number | null)[];

export type Shares = readonly (readonly [sensor: string, share: number])[];

/** The least and greatest value at each point. They are the same, and `high` is left out, if no rows were merged. */
export interface Envelope {
  readonly low: Values;
  readonly high?: Values | undefined;
}

export interface Sensor extends Envelope {
  readonly name: string;
  /** The median of normal rows. */
  readonly usual: number | null;
  /** The range that a univariate detector would have taken for normal. */
  readonly margins?: Envelope | undefined;
}

/** The worst flagged row of a point. */
export interface Mark {
  readonly point: number;
  readonly severity: number | null;
  readonly shares: Shares;
}

/** One group's rows as points, each of which stands for a run of rows. A point of no rows is a break in time. */
export interface Series {
  readonly label: string;
  readonly incidentCount: number;
  readonly training: Span | undefined;
  readonly places: readonly number[];
  readonly rows: readonly number[];
  readonly scores: Values;
  readonly marks: readonly Mark[];
  /** Those that matter come first. */
  readonly sensors: readonly Sensor[];
}

/** A sensor at an incident's peak. */
export interface Reading {
  readonly sensor: string;
  readonly actual: number | null;
  readonly expected: number | null;
  /** Whether `expected` is the detector's own, and not the sensor's usual value. */
  readonly isForecast: boolean;
  readonly share: number | null;
}

export interface Incident {
  readonly group: string;
  /** Its position in `series`, or -1 if its group is not charted. */
  readonly series: number;
  readonly isLasting: boolean;
  readonly isOngoing: boolean;
  readonly span: Span;
  /** The place of the row that shows it best. */
  readonly peak: number;
  readonly rows: number;
  readonly severity: number | null;
  readonly sensors: readonly string[];
  readonly readings: readonly Reading[];
}

export interface Totals {
  readonly rows: number;
  readonly scoredRows: number;
  readonly flaggedRows: number;
  readonly sensors: number;
  readonly groups: number;
  readonly incidents: number;
  /** The incidents below `minSeverity`. */
  readonly minorIncidents: number;
  readonly lastingChanges: number;
  readonly span: Span | undefined;
}

export interface Warning {
  readonly subject?: string;
  readonly text: string;
}

export interface ReportData {
  readonly title: string;
  /** Undefined where places are row numbers. */
  readonly timeZone: string | undefined;
  readonly isFleet: boolean;
  readonly totals: Totals;
  readonly training: Span | undefined;
  /** What `Series.scores` holds. */
  readonly measure: "Score" | "Severity" | "Flag";
  readonly threshold: { readonly value: number; readonly isEstimate: boolean } | undefined;
  /** Whether the detector has no threshold, so that a lack of flags says nothing of the data. */
  readonly cannotFlag: boolean;
  readonly minSeverity: number;
  /** Whether the detector cannot score the first rows of a series. */
  readonly needsHistory: boolean;
  /** Whether the detector blames sensors. If not, shares are estimated from how far each is from its usual value. */
  readonly hasBlame: boolean;
  /** Largest first. */
  readonly importance: Shares;
  /** Worst first. */
  readonly series: readonly Series[];
  /** Worst first. */
  readonly incidents: readonly Incident[];
  /** Undefined if the checks were turned off. */
  readonly warnings: readonly Warning[] | undefined;
  /** What the report had to leave out. */
  readonly notes: readonly string[];
}
