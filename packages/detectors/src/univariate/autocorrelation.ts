// The lags at which a series resembles itself: the shortlist for its period.
import FFT from "fft.js";
import { tabulate } from "./robust.ts";

const MOST_PEAKS = 4;

const transforms = new Map<number, FFT>();

/** For each lag, the sum of the products of the values that lie so far apart. */
function lagProducts(values: Float64Array): Float64Array {
  const size = 2 ** Math.ceil(Math.log2(2 * values.length));
  const fft = transforms.get(size) ?? new FFT(size);
  transforms.set(size, fft);
  const signal = new Float64Array(size);
  const spectrum = new Float64Array(2 * size);
  signal.set(values);
  fft.realTransform(spectrum, signal);
  // The power spectrum is real and symmetric, so the forward transform also inverts it.
  for (let i = 0; i <= size / 2; i++)
    signal[i] = signal[(size - i) % size] = spectrum[2 * i] ** 2 + spectrum[2 * i + 1] ** 2;
  fft.realTransform(spectrum, signal);
  return tabulate(values.length, (lag) => spectrum[2 * lag] / size);
}

/** The top of each stretch of positive products but the first, highest first. */
function peaksOf(products: Float64Array, longest: number): number[] {
  const peaks: number[] = [];
  for (let lag = 2; lag <= longest; lag++) {
    if (products[lag] <= 0) continue;
    const last = peaks.length - 1;
    if (products[lag - 1] <= 0) peaks.push(lag);
    else if (last >= 0 && products[lag] > products[peaks[last]]) peaks[last] = lag;
  }
  return peaks.sort((a, b) => products[b] - products[a]).slice(0, MOST_PEAKS);
}

/** A broad peak is placed badly. The true period is the lag nearby whose multiples are peaks too. */
function sharpened(peak: number, products: Float64Array, longest: number): number {
  const meanProduct = (period: number): number => {
    let [sum, pairs] = [0, 0];
    for (let lag = period; lag < products.length; lag += period) {
      sum += products[lag];
      pairs += products.length - lag;
    }
    return sum / pairs;
  };
  let [best, highest] = [peak, meanProduct(peak)];
  for (let period = Math.ceil(0.9 * peak); period <= Math.min(1.1 * peak, longest); period++) {
    const product = meanProduct(period);
    if (product > highest) [best, highest] = [period, product];
  }
  return best;
}

/** The values must lie around zero. */
export function likelyPeriods(values: Float64Array, longest: number): number[] {
  const products = lagProducts(values);
  return peaksOf(products, longest).map((peak) => sharpened(peak, products, longest));
}
