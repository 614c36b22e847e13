/**
 * The forecast of a smooth sensor follows it to a new level within a few rows, and its errors go quiet.
 * So each sensor's level, its mean over the last few rows, is also held against the range that training saw.
 */
import type { FittedForecast } from "./fit-forecast.ts";
import type { Inputs } from "./forecast.ts";
import type { Calibration, MultivariateModel } from "./model.ts";
import { pickRows } from "./series.ts";
import { spansOf } from "./spans.ts";
import { quantile } from "./statistics.ts";
import { at, kernel, newColumn, withScratch } from "./workspace.ts";

const PARTS = 5;
const TAIL_SHARE = 0.05;
/** The margin around a range is this share of its width, and this many times the doubt about its ends. */
const WIDTH_MARGIN = 0.1;
const DOUBT_MARGIN = 2;
/** The excess, in margins, of a level that has swung back into the range but not to its middle, as a shifted wave does. */
const HELD_EXCESS = 1.1;
/** A step back of this many spike sizes ends an excursion. Noise takes a step of one now and then. */
const RETURN_SPIKES = 2;
/** Under the limit of a lasting change, so that a new level alone does not raise alarms for ever. */
const MOST_STRANGENESS = 1.5;

type Ranges = Pick<Calibration, "lowestLevel" | "medianLevel" | "highestLevel" | "levelMargin">;

export function fitLevels({ inputs: { tracks, history }, rows }: FittedForecast): Ranges {
  const ranges = tracks.map(({ actual, lately }) =>
    // Segments of a single row have no earlier rows to take a mean of.
    withScratch(() => rangeOf(pickRows(history[rows[0]] > 0 ? lately : actual, rows))),
  );
  return {
    lowestLevel: Float64Array.from(ranges, ({ low }) => low),
    medianLevel: Float64Array.from(ranges, ({ median }) => median),
    highestLevel: Float64Array.from(ranges, ({ high }) => high),
    levelMargin: Float64Array.from(ranges, ({ margin }) => margin),
  };
}

/** A range is known well if every part of training reached the same ends, and often. If not, there may be more of it. */
function rangeOf(levels: Float64Array): { low: number; median: number; high: number; margin: number } {
  const edge = (part: number): number => Math.floor((part * levels.length) / PARTS);
  const parts = Array.from({ length: PARTS }, (_, part) => levels.subarray(edge(part), edge(part + 1)));
  const [lows, highs] = [0, 1].map((share) => parts.map((part) => quantile(part, share)));
  const [low, high] = [Math.min(...lows), Math.max(...highs)];
  const disagreement = Math.max(...lows) - low + (high - Math.min(...highs));
  const tails = quantile(levels, TAIL_SHARE) - low + (high - quantile(levels, 1 - TAIL_SHARE));
  const doubt = Math.max(disagreement, tails) / 2;
  const margin = WIDTH_MARGIN * Math.max(1, high - low) + DOUBT_MARGIN * doubt;
  return { low, median: quantile(levels, 0.5), high, margin };
}

/** The strangeness of a level that lies `excess` margins outside its range: 1 for 1. */
export function levelStrangeness(excess: number): number {
  return (MOST_STRANGENESS * excess ** 2) / (MOST_STRANGENESS - 1 + excess ** 2);
}

/** Follows the levels over consecutive tiles of rows. */
export class LevelTracker {
  readonly #model: MultivariateModel;
  /** By variable, for how many more rows, and on which side, it counts as out of range unless it returns. */
  readonly #holds: Int32Array;

  constructor(model: MultivariateModel) {
    this.#model = model;
    this.#holds = new Int32Array(model.variableCount);
  }

  /** By variable, how many margins outside its range each row from `firstRow` on lies; 0 if it has no settled level. */
  next({ tracks, history }: Inputs, firstRow: number): Float64Array[] {
    const model = this.#model;
    const spans = spansOf(model);
    return tracks.map(({ lately, bridged }, variable) => {
      const excess = newColumn(history.length);
      if (model.wanders[variable]) return excess;
      this.#holds[variable] = kernel().followLevel(
        at(excess),
        at(lately),
        at(bridged),
        model.lowestLevel[variable],
        model.medianLevel[variable],
        model.highestLevel[variable],
        model.levelMargin[variable],
        RETURN_SPIKES * model.spikeSize[variable],
        HELD_EXCESS,
        spans.held,
        this.#holds[variable],
        Math.max(firstRow, spans.lately),
        history.length,
      );
      return excess;
    });
  }
}
