/** A figure is null where it has no meaning: without a score or a flag, or without both kinds of label. */
export interface AnomalyMetrics {
  /** The rows that were judged, and those of them that are labelled as anomalies. */
  readonly rows: number;
  readonly anomalousRows: number;
  readonly unscoredRows: number;
  readonly unlabelledRows: number;
  readonly auroc: number | null;
  readonly averagePrecision: number | null;
  readonly f1: number | null;
  readonly precision: number | null;
  readonly recall: number | null;
  /** The share of normal rows that are flagged. */
  readonly falseAlarmRate: number | null;
  /** Runs of flagged rows that touch no incident. */
  readonly falseAlarms: number | null;
  /** Runs of rows labelled as anomalies, and those of them that hold a flag. */
  readonly incidents: number;
  readonly incidentsFound: number | null;
  /** From an incident's first row to its first flag, over the incidents found. */
  readonly meanDelayRows: number | null;
  readonly meanDelaySeconds: number | null;
}

export const METRIC_COLUMNS: Record<keyof AnomalyMetrics, string> = {
  rows: "long",
  anomalousRows: "long",
  unscoredRows: "long",
  unlabelledRows: "long",
  auroc: "double",
  averagePrecision: "double",
  f1: "double",
  precision: "double",
  recall: "double",
  falseAlarmRate: "double",
  falseAlarms: "long",
  incidents: "long",
  incidentsFound: "long",
  meanDelayRows: "double",
  meanDelaySeconds: "double",
};

export function ratio(part: number, whole: number): number | null {
  return whole > 0 && !Number.isNaN(part) ? part / whole : null;
}
