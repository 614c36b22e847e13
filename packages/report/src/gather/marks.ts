// The worst flagged row of each point of a chart.
import type { Mark, Shares } from "../view/data.ts";
import type { Importance } from "./importance.ts";
import { estimateShares, type Habit } from "./readings.ts";

const MOST_SHARES = 6;

export interface FlaggedRow extends Mark {
  readonly score: number;
}

/** Rounding down keeps a mark on its side of every step of the severity control. */
function compact({ point, severity, shares }: Mark): Mark {
  const largest = shares.slice(0, MOST_SHARES).map(([name, share]) => [name, Math.round(100 * share) / 100] as const);
  return {
    point,
    severity: severity && Math.floor(severity * 1e4 + 1e-9) / 1e4,
    shares: largest.filter(([, share], rank) => rank === 0 || share > 0),
  };
}

export class Marks {
  private readonly worst: (FlaggedRow & { readonly values: readonly number[] })[] = [];

  /** Rows come in the order of their points. Tells whether this one now stands for its point. */
  add(row: FlaggedRow, readValues: () => number[]): boolean {
    const earlier = this.worst.at(-1);
    if (earlier?.point === row.point) {
      const excess = (row.severity ?? 0) - (earlier.severity ?? 0) || row.score - earlier.score;
      if (!(excess > 0)) return false;
      this.worst.pop();
    }
    const values = row.shares.length > 0 ? [] : readValues();
    this.worst.push({ ...row, shares: row.shares.slice(0, MOST_SHARES), values });
    return true;
  }

  /** Rows that the detector blames on no sensor get estimated shares, which are added to `estimated`. */
  finish(sensors: readonly string[], habits: readonly Habit[], estimated: Importance): Mark[] {
    return this.worst.map((row) => {
      if (row.shares.length > 0) return compact(row);
      const shares: Shares = estimateShares(row.values, sensors, habits);
      estimated.add(shares, row.severity);
      return compact({ ...row, shares });
    });
  }
}
