import type { Downtime } from "./periods.ts";

export interface SegmentRules {
  /** Sorted by start. */
  readonly downtimes: readonly Downtime[];
  /** How long after downtime rows are still left out. */
  readonly settleTime: number;
  readonly maxGapTime: number;
}

export const EXCLUDED = -1;

/** Follows one series in time order, and numbers the stretches between its downtimes from 0. */
export class Segmenter {
  private readonly rules: SegmentRules;
  private nextDowntime = 0;
  private downUntil = -Infinity;
  private settlingUntil = -Infinity;
  private lastKept = NaN;
  private isBroken = true;
  private segment = -1;

  constructor(rules: SegmentRules) {
    this.rules = rules;
  }

  /** The segment of the next row, or EXCLUDED. */
  next(time: number, meetsCondition: boolean): number {
    const { downtimes, settleTime, maxGapTime } = this.rules;
    // A period breaks the series even if no row falls inside it, as when the logger was off too.
    while (downtimes[this.nextDowntime]?.start <= time) {
      this.downUntil = Math.max(this.downUntil, downtimes[this.nextDowntime++].end + settleTime);
      this.isBroken = true;
    }
    if (meetsCondition && settleTime > 0) this.settlingUntil = time + settleTime;
    if (meetsCondition || time <= this.downUntil || time <= this.settlingUntil) {
      this.isBroken = true;
      return EXCLUDED;
    }
    if (this.isBroken || time - this.lastKept > maxGapTime) this.segment++;
    this.isBroken = false;
    this.lastKept = time;
    return this.segment;
  }
}
