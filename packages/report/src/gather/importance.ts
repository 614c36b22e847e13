import type { Shares } from "../view/data.ts";

/** Adds up each sensor's blame. The worst rows count most. */
export class Importance {
  private readonly amounts = new Map<string, number>();

  add(shares: Shares, severity: number | null): void {
    const weight = severity !== null && severity > 0 ? severity : 1;
    for (const [name, share] of shares) this.amounts.set(name, this.of(name) + share * weight);
  }

  addAll({ amounts }: Importance): void {
    this.add([...amounts], 1);
  }

  of(name: string): number {
    return this.amounts.get(name) ?? 0;
  }

  /** Largest first. They sum to 1. */
  shares(): Shares {
    const amounts = [...this.amounts].filter(([, amount]) => amount > 0).sort((a, b) => b[1] - a[1]);
    const total = amounts.reduce((sum, [, amount]) => sum + amount, 0);
    return amounts.map(([name, amount]) => [name, amount / total]);
  }
}

/** Shares for names that come in order of blame, with no figures. */
export function byRank(names: readonly string[]): Shares {
  return summingToOne(names.map((name, rank) => [name, 1 / (rank + 1)]));
}

/** Largest first. Shares that sum to less stay as they are, since the rest belongs to sensors that were not named. */
export function summingToOne(shares: Shares): Shares {
  const positive = shares.filter(([, share]) => share > 0);
  const total = positive.reduce((sum, [, share]) => sum + share, 0);
  return positive.sort((a, b) => b[1] - a[1]).map(([name, share]) => [name, share / Math.max(total, 1)]);
}
