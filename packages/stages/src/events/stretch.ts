import type { Blame } from "./blame.ts";

/** Noise earns every sensor some blame. One with less than this share of the leader's is not named. */
const BYSTANDER_SHARE = 0.1;

/** A row is a fault of its own when it is this many times as strong as an event has been. */
const MUCH_WORSE = 2;

/** The detector's evidence builds up over some rows. A lasting change must not get used to a new fault as fast. */
const GROWTH_PER_ROW = 1.02;

/** Severities crowd together below 1. This spreads them out again, with 1 at the threshold. */
function strengthOf(severity: number): number {
  return (1 + severity) / Math.max(1 - severity, Number.EPSILON);
}

/** One scored row. A single object is filled in again for each row. */
export interface ScoredRow {
  /** Its position in its series, counting all rows. */
  position: number;
  /** Its time, or its row number. */
  place: number;
  score: number;
  severity: number;
  isFlagged: boolean;
  isLastingChange: boolean;
  blame: Blame;
}

type Peak = Readonly<Pick<ScoredRow, "place" | "score" | "isFlagged">>;

function isHigher(challenger: Peak, peak: Peak): boolean {
  if (challenger.isFlagged !== peak.isFlagged) return challenger.isFlagged;
  return challenger.score > peak.score || (Number.isNaN(peak.score) && !Number.isNaN(challenger.score));
}

/** The rows of one event so far. */
export class Stretch {
  isLastingChange = false;
  readonly firstPosition: number;
  readonly start: number;
  lastPosition: number;
  end: number;
  flaggedRows = 0;
  peak: Peak;
  /** NaN until a row has a severity. */
  peakSeverity = NaN;
  private readonly blame = new Map<string, number>();
  /** The most that each sensor has added to the strength of one row. */
  private readonly peakParts = new Map<string, number>();

  constructor({ position, place, score, isFlagged }: ScoredRow) {
    this.firstPosition = this.lastPosition = position;
    this.start = this.end = place;
    this.peak = { place, score, isFlagged };
  }

  extendTo({ position, place }: ScoredRow): void {
    this.lastPosition = position;
    this.end = place;
  }

  add(row: ScoredRow): void {
    this.extendTo(row);
    this.raise(row, row.severity);
    if (!row.isFlagged) return;
    this.flaggedRows++;
    // The worst rows say most about the cause.
    const weight = row.severity > 0 ? row.severity : 1;
    for (const [sensor, share] of row.blame) {
      this.addBlame(sensor, share * weight);
      const most = this.isLastingChange ? GROWTH_PER_ROW * Math.max(this.partOf(sensor), 1 / MUCH_WORSE) : Infinity;
      this.raisePart(sensor, Math.min(share * strengthOf(row.severity), most));
    }
  }

  /** Takes in an event that began after this one did. */
  absorb(later: Stretch): void {
    if (later.lastPosition > this.lastPosition) [this.lastPosition, this.end] = [later.lastPosition, later.end];
    this.flaggedRows += later.flaggedRows;
    this.raise(later.peak, later.peakSeverity);
    for (const [sensor, amount] of later.blame) this.addBlame(sensor, amount);
    for (const [sensor, part] of later.peakParts) this.raisePart(sensor, part);
  }

  peaksAbove(other: Stretch): boolean {
    return isHigher(this.peak, other.peak);
  }

  /** Whether a row is much worse than this event has been, in a sensor whose part alone merits a flag. */
  isDwarfedBy({ severity, blame }: ScoredRow): boolean {
    const strength = strengthOf(severity);
    if (blame.length === 0) return strength > MUCH_WORSE * strengthOf(this.peakSeverity);
    return blame.some(([sensor, share]) => share * strength > Math.max(1, MUCH_WORSE * this.partOf(sensor)));
  }

  /** A change may swell with the machine's cycle. Once that is reported, its main sensor must do worse to count again. */
  getUsedTo(swell: Stretch): void {
    for (const sensor of this.topSensors(1)) this.raisePart(sensor, swell.partOf(sensor));
  }

  isUsedTo(swell: Stretch): boolean {
    const [main] = swell.topSensors(1);
    return this.topSensors(1).includes(main) && swell.partOf(main) <= this.partOf(main);
  }

  topSensors(count: number): string[] {
    const ranked = [...this.blame].filter(([, amount]) => amount > 0).sort((a, b) => b[1] - a[1]);
    const involved = ranked.filter(([, amount]) => amount >= BYSTANDER_SHARE * ranked[0][1]);
    return involved.slice(0, count).map(([sensor]) => sensor);
  }

  private raise(peak: Peak, severity: number): void {
    if (isHigher(peak, this.peak)) this.peak = { place: peak.place, score: peak.score, isFlagged: peak.isFlagged };
    if (severity > this.peakSeverity || Number.isNaN(this.peakSeverity)) this.peakSeverity = severity;
  }

  private partOf(sensor: string): number {
    return this.peakParts.get(sensor) ?? 0;
  }

  private raisePart(sensor: string, part: number): void {
    if (part > this.partOf(sensor)) this.peakParts.set(sensor, part);
  }

  private addBlame(sensor: string, amount: number): void {
    this.blame.set(sensor, (this.blame.get(sensor) ?? 0) + amount);
  }
}
