import { clamp } from "../clamp.ts";
import type { Errors } from "./forecast.ts";
import { standardise, type Scaling } from "./scaling.ts";
import { largestMagnitude, squares } from "./statistics.ts";
import { meansBefore, totalsBefore } from "./windows.ts";
import { newColumn } from "./workspace.ts";

/** In error deviations: about what normal noise reaches in training, and a cap for a wild reading. */
const LEAST_REACH = 4;
const MOST_REACH = 100;

/** Plays down a sensor by how far its training readings reached, since a large error means less in a bursty one. */
export function blameWeightOf(raw: Float64Array, { center, scale }: Scaling, errorScale: number): number {
  const reach = largestMagnitude(standardise(raw, center, scale)) / errorScale;
  return 1 / Math.sqrt(clamp(reach, LEAST_REACH, MOST_REACH));
}

/**
 * Each row's blame: its squared error, played down if the sensor was already erring over the `span` rows before.
 * By the root only, so that a long fault still stands out.
 */
export function blameOf({ present }: Errors, history: Int32Array, span: number): Float64Array {
  const blame = squares(present);
  const earlier = newColumn(present.length);
  meansBefore(earlier, totalsBefore(blame), history, span);
  for (let row = 0; row < blame.length; row++) blame[row] /= Math.sqrt(1 + earlier[row]);
  return blame;
}
