import { type AnomalyMetrics, ratio } from "./metrics.ts";

type AlarmMetrics = Omit<AnomalyMetrics, "auroc" | "averagePrecision" | "unscoredRows" | "unlabelledRows">;

/** Takes the rows of each series in time order, and compares flags with labels, row by row and run by run. */
export class AlarmTally {
  private rows = 0;
  private anomalous = 0;
  private flagged = 0;
  private hits = 0;
  private incidents = 0;
  private found = 0;
  private delayRows = 0;
  private delayTime = 0;
  private alarms = 0;
  private trueAlarms = 0;
  /** The runs under way. */
  private incident: { readonly row: number; readonly time: number; isFound: boolean } | undefined;
  private alarm: "none" | "false so far" | "true" = "none";

  add(isAnomaly: boolean, isFlagged: boolean, time: number): void {
    this.rows++;
    if (isAnomaly) this.followIncident(isFlagged, time);
    else this.incident = undefined;
    if (isFlagged) this.followAlarm(isAnomaly);
    else this.alarm = "none";
  }

  /** No run spans two series or segments. */
  endRuns(): void {
    this.incident = undefined;
    this.alarm = "none";
  }

  finish(hasFlags: boolean): AlarmMetrics {
    const { rows, anomalous, flagged, hits, found } = this;
    const ofFlags = (value: number | null): number | null => (hasFlags ? value : null);
    return {
      rows,
      anomalousRows: anomalous,
      f1: ofFlags(ratio(2 * hits, anomalous + flagged)),
      precision: ratio(hits, flagged),
      recall: ofFlags(ratio(hits, anomalous)),
      falseAlarmRate: ofFlags(ratio(flagged - hits, rows - anomalous)),
      falseAlarms: ofFlags(this.alarms - this.trueAlarms),
      incidents: this.incidents,
      incidentsFound: ofFlags(found),
      meanDelayRows: ratio(this.delayRows, found),
      meanDelaySeconds: ratio(this.delayTime / 1000, found),
    };
  }

  private followIncident(isFlagged: boolean, time: number): void {
    this.anomalous++;
    if (!this.incident) this.incidents++;
    const incident = (this.incident ??= { row: this.rows, time, isFound: false });
    if (!isFlagged || incident.isFound) return;
    incident.isFound = true;
    this.found++;
    this.delayRows += this.rows - incident.row;
    this.delayTime += time - incident.time;
  }

  private followAlarm(isAnomaly: boolean): void {
    this.flagged++;
    if (this.alarm === "none") this.alarms++;
    if (isAnomaly) this.hits++;
    if (isAnomaly && this.alarm !== "true") this.trueAlarms++;
    this.alarm = isAnomaly || this.alarm === "true" ? "true" : "false so far";
  }
}
