import { type AnomalyMetrics, ratio } from "./metrics.ts";

/** Takes rows from the highest score down. Rows with equal scores count as one step of the curves. */
export class Ranking {
  private score = NaN;
  private positives = 0;
  private negatives = 0;
  private tiedPositives = 0;
  private tiedNegatives = 0;
  private orderedPairs = 0;
  private precisionSum = 0;

  add(score: number, isAnomaly: boolean): void {
    if (score !== this.score) this.endTie();
    this.score = score;
    if (isAnomaly) this.tiedPositives++;
    else this.tiedNegatives++;
  }

  finish(): Pick<AnomalyMetrics, "auroc" | "averagePrecision"> {
    this.endTie();
    return {
      auroc: ratio(this.orderedPairs, this.positives * this.negatives),
      averagePrecision: ratio(this.precisionSum, this.positives),
    };
  }

  private endTie(): void {
    this.orderedPairs += this.tiedNegatives * (this.positives + this.tiedPositives / 2);
    this.positives += this.tiedPositives;
    this.negatives += this.tiedNegatives;
    if (this.tiedPositives > 0)
      this.precisionSum += (this.tiedPositives * this.positives) / (this.positives + this.negatives);
    this.tiedPositives = this.tiedNegatives = 0;
  }
}
