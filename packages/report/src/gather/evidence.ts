// Finds the row that shows each incident best. It is seldom the peak, since a score over a window lags the fault.
import type { Incident } from "../view/data.ts";
import type { Habit, Snapshot } from "./readings.ts";

/** A forecast that has followed a fault is as far off when the fault ends. So a later row must be clearly worse. */
const CLEARLY_WORSE = 1.5;

/** A row, whose parts are read only if they are needed. */
export interface Candidate {
  readonly place: number;
  readonly score: number;
  readonly isFlagged: boolean;
  valueOf(slot: number): number;
  snapshot(): Snapshot;
  /** NaN without a forecast. */
  expectedOf(sensor: string): number;
}

/** The row with the highest figure so far. */
class Best {
  row: Snapshot | undefined;
  private figure = -Infinity;

  offer(figure: number, candidate: Candidate, handicap = 1): void {
    if (figure > this.figure * handicap) [this.figure, this.row] = [figure, candidate.snapshot()];
  }
}

class Case {
  readonly incident: Incident;
  /** The position of the sensor most to blame, or -1. */
  private readonly lead: number;
  private readonly peak = new Best();
  private readonly lowest = new Best();
  private readonly highest = new Best();
  private readonly surprise = new Best();

  constructor(incident: Incident, sensors: readonly string[]) {
    this.incident = incident;
    this.lead = sensors.indexOf(incident.sensors[0]);
  }

  offer(candidate: Candidate): void {
    const { peak, sensors } = this.incident;
    // An incident's times are whole milliseconds, and several rows may share one.
    if (Math.floor(candidate.place) === peak) this.peak.offer(candidate.score || 0, candidate);
    if (!candidate.isFlagged || this.lead < 0) return;
    const value = candidate.valueOf(this.lead);
    if (!Number.isFinite(value)) return;
    this.lowest.offer(-value, candidate);
    this.highest.offer(value, candidate);
    this.surprise.offer(Math.abs(value - candidate.expectedOf(sensors[0])), candidate, CLEARLY_WORSE);
  }

  choose(habits: readonly Habit[]): Snapshot | undefined {
    const [low, high, usual] = [this.lowest.row, this.highest.row, habits[this.lead]?.usual ?? null];
    const { isLasting } = this.incident;
    if (this.surprise.row && !isLasting) return this.surprise.row;
    if (!low || !high || usual === null) return this.peak.row;
    const furthest = usual - low.values[this.lead] > high.values[this.lead] - usual ? low : high;
    // A forecast follows a lasting change, and would make little of it.
    return isLasting ? { ...furthest, forecasts: new Map() } : furthest;
  }
}

export class Evidence {
  private readonly cases: readonly Case[];
  /** The next to begin is the last. */
  private readonly waiting: Case[];
  /** A fault may lie within a lasting change, so there can be several. */
  private open: Case[] = [];

  constructor(incidents: readonly Incident[], sensors: readonly string[]) {
    this.cases = incidents.map((incident) => new Case(incident, sensors));
    this.waiting = this.cases.toSorted((a, b) => b.incident.span[0] - a.incident.span[0]);
  }

  /** Moves on to a place, and tells whether it is within an incident. Places must not fall. */
  moveTo(place: number): boolean {
    const { waiting } = this;
    while (waiting.length > 0 && waiting[waiting.length - 1].incident.span[0] <= place)
      this.open.push(...waiting.splice(-1));
    if (this.open.length > 0) this.open = this.open.filter(({ incident }) => Math.floor(place) <= incident.span[1]);
    return this.open.length > 0;
  }

  offer(candidate: Candidate): void {
    for (const one of this.open) one.offer(candidate);
  }

  /** In the order of the incidents. */
  rows(habits: readonly Habit[]): (Snapshot | undefined)[] {
    return this.cases.map((one) => one.choose(habits));
  }
}
