import { clamp } from "../clamp.ts";
import { blameOf } from "./blame.ts";
import { checkRows, checkWholeNumber } from "./checks.ts";
import { evidenceOf, poolEvidence, strangenessOf } from "./evidence.ts";
import { type Errors, errorsOf, forecastsOf, inputsOf, type Inputs } from "./forecast.ts";
import { interpret, type Contribution, type Workings } from "./interpretation.ts";
import { ChangeTracker, markOutOfRange } from "./lasting-change.ts";
import { levelStrangeness, LevelTracker } from "./levels.ts";
import type { MultivariateModel } from "./model.ts";
import { findOutages, withoutOutages } from "./outages.ts";
import { Persistence, recentRowsOf } from "./persistence.ts";
import { standardise } from "./scaling.ts";
import { sliceSeries, type Series } from "./series.ts";
import { spansOf } from "./spans.ts";
import { largestOf } from "./statistics.ts";
import { viewsOf } from "./views.ts";
import { MOST_SUMMED_ROWS } from "./windows.ts";
import { withScratch, withWorkspace } from "./workspace.ts";

export interface ScorerOptions {
  /** 0 to 100, default 50. Higher flags more. */
  sensitivity?: number;
  /** How many variables an interpretation lists at most. Default 10. */
  topContributorCount?: number;
}

/** Results for the rows from `first` on: index 0 is row `first`. */
export interface ScoredRows {
  /** In [0, 2). */
  score: Float64Array;
  /** 0 unless the row is flagged, and then in (0, 1], rising with the score. */
  severity: Float64Array;
  /** The score is above the threshold or, during a lasting change, above a higher one. */
  isAnomaly: Uint8Array;
  /** The series has sat away from its trained behaviour for most of the window. */
  isLastingChange: Uint8Array;
  /** For flagged rows only. */
  interpretations: Map<number, Contribution[]>;
}

/** The values worked on at a time, which bounds memory. Fewer rows would not repay the history that a tile needs. */
const TILE_VALUES = 2 ** 18;
const FEWEST_TILE_ROWS = 512;

/** Rises strictly from 0 towards 2, and is 1 at the default threshold. */
const scoreOf = (strangeness: number): number => (2 * strangeness) / (1 + strangeness);

/**
 * Scores rows of one segment, given as row-major finite values with their times in epoch milliseconds.
 * A row's result depends only on the model and the `window` rows that end with it, to the last bit.
 */
export class MultivariateScorer {
  /** The score above which a row is flagged. */
  readonly threshold: number;
  readonly #limit: number;
  readonly #model: MultivariateModel;
  readonly #topContributorCount: number;

  constructor(model: MultivariateModel, { sensitivity = 50, topContributorCount = 10 }: ScorerOptions = {}) {
    if (!(sensitivity >= 0 && sensitivity <= 100))
      throw new RangeError(`sensitivity must be from 0 to 100, but is ${sensitivity}.`);
    checkWholeNumber("topContributorCount", topContributorCount, 1);
    this.#model = model;
    this.#topContributorCount = topContributorCount;
    // Normal rows lie not far below the default threshold, so there is less room to lower it than to raise it.
    this.#limit = (sensitivity < 50 ? 3 : 1.5) ** (1 - sensitivity / 50);
    this.threshold = scoreOf(this.#limit);
  }

  /** The rows, ending with a row, that its score depends on. The rest of the window only tells a lasting change. */
  get scoreWindow(): number {
    const { reach, held } = spansOf(this.#model);
    return reach + Math.max(held, recentRowsOf(this.#model));
  }

  /** Scores the rows from `first` on. The rows before are history, and there need not be any. */
  score(values: Float64Array, times: Float64Array, first: number): ScoredRows {
    const model = this.#model;
    this.#check(values, times, first);
    const count = times.length - first;
    const result: ScoredRows = {
      score: new Float64Array(count),
      severity: new Float64Array(count),
      isAnomaly: new Uint8Array(count),
      isLastingChange: new Uint8Array(count),
      interpretations: new Map(),
    };
    const change = new ChangeTracker(model);
    const persistence = new Persistence(model);
    const levels = new LevelTracker(model);
    const { lookback, reach } = spansOf(model);
    const firstTracked = Math.max(0, first + 1 - lookback);
    this.#forEachTile(values, times, firstTracked, reach, (series, firstRow, offset) => {
      const inputs = this.#inputsOf(series);
      const workings = this.#workingsOf(series, inputs, levels.next(inputs, firstRow));
      const levelExcess = largestOf(workings.levelExcess);
      const signals = poolEvidence(model.variableCount, series.times.length, (variable) => workings.evidence[variable]);
      const strangeness = strangenessOf(signals, model.signalWeights);
      const isOutOfRange = markOutOfRange(model, inputs);
      for (let row = firstRow; row < strangeness.length; row++) {
        change.push(strangeness[row], isOutOfRange[row] === 1);
        const score = scoreOf(Math.max(persistence.next(strangeness[row]), levelStrangeness(levelExcess[row])));
        const index = offset + row - first;
        if (index < 0) continue;
        result.score[index] = score;
        result.isLastingChange[index] = Number(change.isLasting);
        if (score <= scoreOf(change.limitFactor * this.#limit)) continue;
        result.isAnomaly[index] = 1;
        result.severity[index] = (score - this.threshold) / (2 - this.threshold);
        result.interpretations.set(index, interpret(model, workings, row, this.#topContributorCount));
      }
    });
    return result;
  }

  /** Adds each variable's blame for the rows from `first` on, flagged or not, to `totals`. */
  addBlame(values: Float64Array, times: Float64Array, first: number, totals: Float64Array): void {
    const { variableCount, blameWeight } = this.#model;
    const spans = spansOf(this.#model);
    this.#check(values, times, first);
    checkWholeNumber("The length of totals", totals.length, variableCount, variableCount);
    this.#forEachTile(values, times, first, spans.reach + spans.blame, (series, firstRow) => {
      this.#ownErrorsOf(this.#inputsOf(series)).forEach((errors, variable) => {
        const blame = blameOf(errors, series.history, spans.blame);
        for (let row = firstRow; row < blame.length; row++) totals[variable] += blameWeight[variable] * blame[row];
      });
    });
  }

  #check(values: Float64Array, times: Float64Array, first: number): void {
    checkRows(values, times, this.#model.variableCount);
    checkWholeNumber("first", first, 0, times.length);
  }

  /** Each tile begins at row `offset` of the input, and its rows before `firstRow`, up to `reach`, are only history. */
  #forEachTile(
    values: Float64Array,
    times: Float64Array,
    first: number,
    reach: number,
    visit: (series: Series, firstRow: number, offset: number) => void,
  ): void {
    const { variableCount } = this.#model;
    const tileRows = clamp(Math.floor(TILE_VALUES / variableCount), FEWEST_TILE_ROWS, MOST_SUMMED_ROWS / 2);
    withWorkspace(variableCount, Math.min(times.length, reach + tileRows), () => {
      for (let start = first; start < times.length; start += tileRows) {
        const offset = Math.max(0, start - reach);
        const end = Math.min(times.length, start + tileRows);
        withScratch(() => visit(sliceSeries(values, times, offset, end), start - offset, offset));
      }
    });
  }

  #inputsOf(series: Series): Inputs {
    const { center, scale } = this.#model;
    const columns = series.columns.map((column, variable) => standardise(column, center[variable], scale[variable]));
    return inputsOf(this.#model, { ...series, columns });
  }

  #ownErrorsOf(inputs: Inputs): Errors[] {
    const { neighbours, ownWeights, ownErrorScale, warmUp } = this.#model;
    return errorsOf(inputs, forecastsOf(inputs, neighbours, ownWeights), ownErrorScale, warmUp);
  }

  #workingsOf(series: Series, inputs: Inputs, levelExcess: Float64Array[]): Workings {
    const model = this.#model;
    const forecasts = forecastsOf(inputs, model.neighbours, model.weights);
    const errors = errorsOf(inputs, forecasts, model.errorScale, model.warmUp);
    const outages = findOutages(model, series);
    const evidence = errors.map((own, variable) => {
      const views = withoutOutages(model, outages, viewsOf(model, inputs, errors, variable), variable);
      return evidenceOf(model, views, own, variable);
    });
    let own: Errors[] | undefined;
    const ownErrors = (): Errors[] => (own ??= this.#ownErrorsOf(inputs));
    return { readings: series.columns, inputs, forecasts, errors, evidence, levelExcess, ownErrors };
  }
}
