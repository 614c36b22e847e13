// A list of { variable, contributionScore } as text: for a frame, and in the same words for a live row.
import { type Column, concat, concatWs, lit, when } from "@errant/core";
import type { Contribution } from "@errant/isolation-forest";

const MOST_CONTRIBUTORS = 3;
/** Below this share a sensor is a bystander. The first is always named. */
const LEAST_SHARE = 0.05;

export function contributorsText(contributions: Column): Column {
  const parts = Array.from({ length: MOST_CONTRIBUTORS }, (_, rank) => {
    const item = contributions.getItem(rank);
    const share = item.getField("contributionScore");
    // The SQL of `round` is five times as long, and every run would pay for planning it.
    const percent = share.multiply(100).plus(0.5).tryCast("int").cast("string");
    const text = concat(item.getField("variable"), lit(" ("), percent, lit("%)"));
    return rank === 0 ? text : when(share.geq(LEAST_SHARE), text);
  });
  return concatWs(", ", ...parts);
}

export function describeContributors(contributions: readonly Contribution[]): string {
  return contributions
    .slice(0, MOST_CONTRIBUTORS)
    .filter(({ contributionScore }, rank) => rank === 0 || contributionScore >= LEAST_SHARE)
    .map(({ variable, contributionScore }) => `${variable} (${Math.trunc(contributionScore * 100 + 0.5)}%)`)
    .join(", ");
}
