// One time that is wrongly in the future would make all of a stream's later rows late.

/** After a shorter leap, the true times soon catch up. */
const FAR_STEPS = 100;
/** What counts as far while a series has no step yet. */
const YEAR = 365 * 86_400_000;

function farAfter(times: Float64Array): number {
  const steps = times.subarray(1).map((time, index) => time - times[index]);
  return steps.length === 0 ? YEAR : FAR_STEPS * steps.sort()[steps.length >> 1];
}

/**
 * For a row that is older than the last of a stream's rising `times`. If it goes on from those before a far leap, the
 * leap was a mistake, and this gives how many times to keep. Otherwise the row is just late.
 */
export function timesBeforeLeap(times: Float64Array, time: number): number | undefined {
  const kept = times.findIndex((known) => known >= time);
  // A row before all that is remembered may be one that is sent again.
  if (kept === 0 && times.length > 1) return undefined;
  const isFar = times[kept] - time > farAfter(times.subarray(0, kept));
  const isNearerToKept = kept === 0 || time - times[kept - 1] < times[kept] - time;
  return isFar && isNearerToKept ? kept : undefined;
}
