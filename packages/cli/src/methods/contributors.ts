// A list of { variable, contributionScore } as text: for a frame, and in the same words for a live row.
import { type Column, concat, concatWs, lit, round, when } from "@errant/core";
import type { Contribution } from "@errant/isolation-forest";

const MOST_CONTRIBUTORS = 3;
/** Below this share a sensor is a bystander. The first is always named. */
const LEAST_SHARE = 0.05;

export function contributorsText(contributions: Column): Column {
  const parts = Array.from({ length: MOST_CONTRIBUTORS }, (_, rank) => {
    const item = contributions.getItem(rank);
    const share = item.getField("contributionScore");
    const percent = round(share.multiply(100)).cast("int").cast("string");
    const text = concat(item.getField("variable"), lit(" ("), percent, lit("%)"));
    return rank === 0 ? text : when(share.geq(LEAST_SHARE), text);
  });
  return concatWs(", ", ...parts);
}

export function describeContributors(contributions: readonly Contribution[]): string {
  return contributions
    .slice(0, MOST_CONTRIBUTORS)
    .filter(({ contributionScore }, rank) => rank === 0 || contributionScore >= LEAST_SHARE)
    .map(({ variable, contributionScore }) => `${variable} (${Math.round(contributionScore * 100)}%)`)
    .join(", ");
}
