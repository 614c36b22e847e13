import { type ScoredRow, Stretch } from "./stretch.ts";

export interface EventRules {
  /** The most normal rows between two flags of one incident. */
  readonly maxGap: number;
  /** The longest time between them. */
  readonly maxGapTime: number;
  /** How many rows late the detector may be in recognising a lasting change. */
  readonly window: number;
}

/** Follows the scored rows of one series, and gathers them into events in the order of their starts. */
export class EventTracker {
  private readonly rules: EventRules;
  private readonly settled: Stretch[] = [];
  /** Events that a lasting change may yet turn out to have begun with. */
  private recent: Stretch[] = [];
  private incident: Stretch | undefined;
  private change: Stretch | undefined;
  /** Flags that set in during a lasting change, after a quiet window. */
  private flareUp: Stretch | undefined;
  /** A fault within the lasting change that is not like it. */
  private fault: Stretch | undefined;
  private normalRows = 0;
  private lastFlag = -Infinity;

  constructor(rules: EventRules) {
    this.rules = rules;
  }

  push(row: ScoredRow): void {
    if (this.flareUp && row.position - this.lastFlag > this.rules.window) this.endFlareUp();
    if (row.isLastingChange) this.followChange(row);
    else if (row.isFlagged) this.followIncident(row);
    this.normalRows = row.isFlagged || row.isLastingChange ? 0 : this.normalRows + 1;
    if (row.isFlagged) this.lastFlag = row.position;
  }

  /** Ends every event, at a break in the series or at its end. */
  close(): void {
    this.endFlareUp();
    this.settle(this.recent.length);
    this.incident = this.change = undefined;
  }

  /** The events that no later row can alter. Each is given once. */
  take(): Stretch[] {
    return this.settled.splice(0);
  }

  private followIncident(row: ScoredRow): void {
    const { maxGap, maxGapTime } = this.rules;
    const isNear = this.normalRows <= maxGap;
    // The detector may call a change over a few rows before its flags end.
    const endsChange = this.change && !this.incident && row.position - this.change.lastPosition <= maxGap + 1;
    if (endsChange) return this.followChange(row);
    if (!this.incident || !isNear || row.place - this.incident.end > maxGapTime) {
      this.endFlareUp();
      this.settleBefore(row.position - this.rules.window);
      this.recent.push((this.incident = new Stretch(row)));
    }
    this.incident.add(row);
  }

  private followChange(row: ScoredRow): void {
    const { window } = this.rules;
    const change =
      this.change && row.position - this.change.lastPosition <= window ? this.change : this.startChange(row);
    if (this.incident) this.absorbIncidentsAfter(change);
    change.extendTo(row);
    if (row.isFlagged && this.followFault(row, change)) return;
    const isAfterQuiet = row.position - Math.max(this.lastFlag, change.firstPosition) > window;
    if (row.isFlagged && isAfterQuiet) this.flareUp = new Stretch(row);
    (row.isFlagged && this.flareUp ? this.flareUp : change).add(row);
  }

  /** Takes a flagged row that the change does not account for. Those within a window of each other are one fault. */
  private followFault(row: ScoredRow, change: Stretch): boolean {
    if (this.fault && row.position - this.fault.lastPosition > this.rules.window) {
      change.getUsedTo(this.fault);
      this.fault = undefined;
    }
    if (change.flaggedRows === 0 || !change.isDwarfedBy(row)) return false;
    if (this.flareUp && !this.flareUp.isDwarfedBy(row)) return false;
    if (!this.fault) {
      this.endFlareUp();
      this.recent.push((this.fault = new Stretch(row)));
    }
    this.fault.add(row);
    return true;
  }

  private startChange(row: ScoredRow): Stretch {
    this.endFlareUp();
    this.settleBefore(row.position - this.rules.window);
    const [change = new Stretch(row), ...later] = this.recent;
    for (const event of later) change.absorb(event);
    change.isLastingChange = true;
    this.recent = [change];
    this.incident = this.fault = undefined;
    return (this.change = change);
  }

  /** A change that comes back within a window never ended, so the flags in between are its own. */
  private absorbIncidentsAfter(change: Stretch): void {
    const first = this.recent.findIndex((event) => event.firstPosition > change.lastPosition);
    for (const event of this.recent.splice(first)) change.absorb(event);
    this.incident = undefined;
  }

  /** A new fault must not hide in a lasting change, but one that hovers at the threshold must not flood the table. */
  private endFlareUp(): void {
    if (!this.flareUp || !this.change) return;
    if (this.flareUp.peaksAbove(this.change) && !this.change.isUsedTo(this.flareUp)) {
      this.recent.push(this.flareUp);
      this.change.getUsedTo(this.flareUp);
    } else this.change.absorb(this.flareUp);
    this.flareUp = undefined;
  }

  private settleBefore(position: number): void {
    const stillOpen = this.recent.findIndex((event) => event.lastPosition >= position);
    this.settle(stillOpen < 0 ? this.recent.length : stillOpen);
  }

  private settle(count: number): void {
    for (const event of this.recent.splice(0, count)) this.settled.push(event);
  }
}
