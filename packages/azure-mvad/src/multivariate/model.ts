import {
  type ActionOptions,
  DataFrame,
  describeValue,
  ErrantError,
  Model,
  param,
  type Reach,
  type StageState,
} from "@errant/core";
import { MultivariateScorer } from "@errant/detectors";
import type { Schema } from "apache-arrow";
import { connect } from "../remote/connection.ts";
import { Uploads } from "../remote/staging.ts";
import { warnIfServiceIsSet, withoutServer } from "../service-params.ts";
import { type TimeRange, timeRangeOf } from "../time.ts";
import { type DiagnosticsInfo, poolDiagnostics } from "./diagnostics.ts";
import { type AtHand, holdsFit, outlineOf, requireFit, wantedId } from "./model-reference.ts";
import { loadFromStore, modelIdParam, storeOf } from "./model-store.ts";
import { type Output, withOutput } from "./output.ts";
import { learnedParams, sharedParams } from "./params.ts";
import { scoreRemotely } from "./remote/score.ts";
import { fetchServedModel, type ServedModel } from "./remote/served-model.ts";
import type { MultivariateResult } from "./results.ts";
import { findRootCauses, type Interval, type RootCause } from "./root-causes.ts";
import { scoreSeries } from "./score-series.ts";
import { type Outline, scoringOf } from "./scoring.ts";
import { seriesColumns } from "./series-columns.ts";
import type { StreamState } from "./stream-state.ts";
import { MultivariateStream, type StreamOptions, streamZone } from "./stream.ts";
import { trainedFromState, trainedToState } from "./trained-state.ts";
import { fittedGroups, summarize, type Trained, type TrainingSummary } from "./trained.ts";
import type { Scoring } from "./verdicts.ts";

const modelParams = {
  ...sharedParams,
  modelId: modelIdParam,
  diagnosticsInfo: param
    .custom<DiagnosticsInfo>("Figures on training and on each sensor. Fitting sets it.", {
      expects: "an object with modelState and variableStates",
      check: (value) => (typeof value === "object" && value !== null ? (value as DiagnosticsInfo) : undefined),
    })
    .optional(),
};

/** What the multivariate stages that score have in common. It holds a fitted model, or finds one by its id. */
export abstract class MultivariateAnomalyModel<Result = unknown> extends Model.with(modelParams) {
  private atHand: AtHand = {};
  private readonly uploads = new Uploads();

  /** @internal */
  protected abstract readonly layout: Output["layout"];

  /** @internal Turns a streamed result into this stage's form of it. */
  protected abstract shapeResult(result: MultivariateResult): Result;

  /** The columns, groups and period that the model was fitted on, with any warnings. */
  get training(): TrainingSummary {
    return summarize(this.trained);
  }

  /** The score above which a row is flagged, at the present sensitivity. */
  get threshold(): number {
    const [{ detector }] = fittedGroups(this.trained);
    return new MultivariateScorer(detector, { sensitivity: this.getSensitivity() }).threshold;
  }

  override get reach(): Reach {
    // The window and the groups of a model in a store are not known yet, and the whole frame is always enough.
    if (!holdsFit(this, this.atHand)) return { kind: "group", groupBy: [] };
    const rows = this.getSlidingWindow() - 1;
    return { kind: "window", rows, groupBy: this.getGroupByCols(), orderBy: this.getTimestampCol() };
  }

  getSlidingWindow(): number {
    return outlineOf(this, this.atHand).slidingWindow;
  }

  /** Uses what another multivariate model has learned, with no store. Parameters that are set here stay. */
  setModel(source: MultivariateAnomalyModel): this {
    if (!(source instanceof MultivariateAnomalyModel)) {
      const problem = `setModel needs a fitted multivariate model, but was given ${describeValue(source)}`;
      throw new ErrantError("INVALID_ARGUMENT", `${this.stageName}: ${problem}.`);
    }
    this.adopt(source.trained);
    for (const name of Object.keys(learnedParams))
      if (source.isSet(name) && !this.isSet(name)) this.set(name, source.get(name));
    return this;
  }

  /** Fetches the model that modelId names from url or modelStore, if it is not here yet. Actions do so themselves. */
  async resolve(options: ActionOptions = {}): Promise<this> {
    if (holdsFit(this, this.atHand)) return this;
    const modelId = wantedId(this);
    const connection = connect(this, options);
    if (connection) return this.adoptServed(await fetchServedModel(modelId, connection));
    const stored = await loadFromStore(storeOf(this), modelId, this.stageName);
    if (stored instanceof MultivariateAnomalyModel && stored.atHand.trained?.modelId === modelId)
      return this.setModel(stored);
    const problem = `the store's folder ${modelId} holds a ${stored.stageName}, but not the fitted model with that id`;
    throw new ErrantError("BAD_MODEL", `${this.stageName}: ${problem}. Use load to read it, or fit again.`);
  }

  /** For each interval, every sensor's share of the blame, largest first. It ignores startTime and endTime. */
  async rootCauses(df: DataFrame, intervals: readonly Interval[], options: ActionOptions = {}): Promise<RootCause[][]> {
    const stage = this.stageName;
    if (!(df instanceof DataFrame))
      throw new ErrantError(
        "INVALID_ARGUMENT",
        `${stage}: rootCauses needs a DataFrame first, but was given ${describeValue(df)}.`,
      );
    const model = await this.copy().resolve(options);
    const scoring = model.scoring({ start: -Infinity, end: Infinity }, model.trained);
    return findRootCauses(df, intervals, { trained: model.trained, scoring, stage }, options);
  }

  /** Scores rows as they come, with the parameters as they are now. Give an earlier stream's state to go on from it. */
  stream(state?: StreamState, options: StreamOptions = {}): MultivariateStream<Result> {
    const { trained } = this;
    const timeZone = streamZone(options, trained, this.stageName);
    const scoring = this.scoring(timeRangeOf(this, timeZone), trained);
    return new MultivariateStream({ trained, scoring, timeZone, shape: (result) => this.shapeResult(result) }, state);
  }

  /** Deletes the files that this model has staged for a server. Those of its estimator stay. */
  cleanUpIntermediateData(options: ActionOptions = {}): Promise<void> {
    return this.uploads.deleteAll(options);
  }

  /** @internal A model that holds its fit needs no server, and whoever loads it may not expect rows to be sent to one. */
  override savedForm(): Promise<this> {
    return Promise.resolve(holdsFit(this, this.atHand) ? withoutServer(this) : this);
  }

  /** A model that has only an id is saved as that reference. */
  saveState(): StageState {
    return holdsFit(this, this.atHand) ? trainedToState(this.trained) : { values: { isReference: true } };
  }

  restoreState(state: Required<StageState>): void {
    if (state.values.isReference === true) return;
    this.atHand = { trained: trainedFromState(state) };
    if (!holdsFit(this, this.atHand)) throw new Error("its two records of modelId differ");
  }

  /** @internal */
  adopt(trained: Trained): this {
    this.atHand = { ...this.atHand, trained };
    const reports = fittedGroups(trained).map((group) => group.report);
    return this.setModelId(trained.modelId).setDiagnosticsInfo(poolDiagnostics(reports));
  }

  /** @internal Parameters that are set here stay. */
  adoptServed(served: ServedModel): this {
    this.atHand = { ...this.atHand, served };
    for (const [name, value] of Object.entries(served.params)) if (!this.isSet(name)) this.set(name, value);
    if (served.diagnosticsInfo) this.setDiagnosticsInfo(served.diagnosticsInfo);
    return served.trained ? this.adopt(served.trained) : this.setModelId(served.modelId);
  }

  protected apply(df: DataFrame): DataFrame {
    return df.withSchema(this.stageName, (schema, action) => this.copy().score(df, schema, action));
  }

  /** @internal */
  protected scoring(range: TimeRange, outline: Outline): Scoring {
    warnIfServiceIsSet(this);
    return scoringOf(this, outline, range);
  }

  /** @internal */
  protected get trained(): Trained {
    return requireFit(this, this.atHand);
  }

  private async score(df: DataFrame, schema: Schema, action: ActionOptions): Promise<DataFrame> {
    const connection = connect(this, action);
    const served = connection && (await fetchServedModel(wantedId(this), connection, this.atHand.trained));
    if (served) this.adoptServed(served);
    else await this.resolve();
    const name = this.stageName;
    const scoring = this.scoring(timeRangeOf(this, df.timeZone), outlineOf(this, this.atHand));
    const output = { layout: this.layout, outputCol: this.getOutputCol(), errorCol: this.getErrorCol() };
    const columns = seriesColumns(schema, scoring, name);
    const adds = withOutput(schema, output, scoring, name).fields.slice(schema.fields.length);
    if (!served) return df.scanSeries({ name, ...columns, adds }, scoreSeries(this.trained, scoring, output));
    const cut = scoreRemotely({ stage: this, served, connection, uploads: this.uploads }, scoring, output);
    return df.scanSeries({ name, ...columns, adds, concurrency: this.getConcurrency() }, cut);
  }
}
