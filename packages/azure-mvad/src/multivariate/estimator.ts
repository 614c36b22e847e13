import { type ActionOptions, type DataFrame, Estimator, param, type Reach, joinLocation } from "@errant/core";
import type { Schema } from "apache-arrow";
import { connect } from "../remote/connection.ts";
import { Uploads } from "../remote/staging.ts";
import { warnIfServiceIsSet } from "../service-params.ts";
import { timeRangeOf } from "../time.ts";
import { storeOf } from "./model-store.ts";
import type { MultivariateAnomalyModel } from "./model.ts";
import { withOutput } from "./output.ts";
import { alignRulesOf, sharedParams } from "./params.ts";
import { servedModel } from "./remote/served-model.ts";
import { trainRemotely } from "./remote/train.ts";
import type { BlameField } from "./result-columns.ts";
import { seriesColumns, spelledAsIn } from "./series-columns.ts";
import { trainedFrom, trainGroups, type Training } from "./train.ts";
import type { TrainedGroup } from "./trained.ts";

const estimatorParams = {
  ...sharedParams,
  slidingWindow: param
    .integer("How many rows, ending with a row, its result depends on.", { min: 28, max: 2880 })
    .default(300),
};

/** What the multivariate estimators have in common. They differ only in the form of their models' results. */
export abstract class MultivariateAnomalyEstimator<Fitted extends MultivariateAnomalyModel> extends Estimator.with(
  estimatorParams,
) {
  private readonly uploads = new Uploads();
  private trainedElsewhere: readonly TrainedGroup[] | undefined;

  /** @internal */
  protected abstract readonly layout: BlameField;

  /** @internal */
  protected abstract newModel(): Fitted;

  override get reach(): Reach {
    return { kind: "group", groupBy: this.getGroupByCols() };
  }

  transformSchema(schema: Schema, like?: DataFrame): Schema {
    const training = this.trainingIn(like?.timeZone ?? "UTC");
    seriesColumns(schema, training, this.stageName);
    const output = { layout: this.layout, outputCol: this.getOutputCol(), errorCol: this.getErrorCol() };
    return withOutput(schema, output, training, this.stageName);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<Fitted> {
    warnIfServiceIsSet(this);
    const given = this.trainingIn(df.timeZone);
    // Results name the sensors, and must do so as the rows do.
    const names = spelledAsIn(await df.schema({ signal: options.signal }), given, this.stageName);
    const training = { ...given, ...names };
    const model = this.newModel();
    for (const [name, value] of Object.entries(names)) if (this.isSet(name)) model.set(name, value);
    const connection = this.trainedElsewhere ? undefined : connect(this, options);
    if (connection) {
      const ready = await trainRemotely(df, training, this, connection, this.uploads);
      return model.adoptServed({ ...(await servedModel(ready, connection)), params: {} });
    }
    const groups = this.trainedElsewhere ?? (await trainGroups(df, training, options));
    return model.adopt(await trainedFrom(groups, df, training, options));
  }

  /** Fits, and saves the model in modelStore if one is set. */
  override async fit(df: DataFrame, options: ActionOptions = {}): Promise<Awaited<ReturnType<this["train"]>>> {
    const store = storeOf(this);
    // Only now has the model its estimator's parameters, which the store must keep too.
    const model = await super.fit(df, options);
    if (store !== undefined) await model.save(joinLocation(store, model.getModelId()), { signal: options.signal });
    return model;
  }

  /** @internal One Spark task's share of a fit: the detectors of the groups in `df`, as plain data. */
  async trainGroups(df: DataFrame): Promise<TrainedGroup[]> {
    const given = this.trainingIn(df.timeZone);
    return trainGroups(df, { ...given, ...spelledAsIn(await df.schema(), given, this.stageName) }, {});
  }

  /** @internal Ends a fit whose groups came from `trainGroups`. `like` gives the columns and the time zone. */
  fitFromGroups(groups: readonly TrainedGroup[], like: DataFrame): Promise<Awaited<ReturnType<this["train"]>>> {
    const copy = this.copy();
    copy.trainedElsewhere = groups;
    return copy.fit(like);
  }

  /** Deletes the files that this estimator has staged for a server. Those of its models stay. */
  cleanUpIntermediateData(options: ActionOptions = {}): Promise<void> {
    return this.uploads.deleteAll(options);
  }

  private trainingIn(timeZone: string): Training {
    const [inputCols, window] = [this.getInputCols(), this.getSlidingWindow()];
    return {
      ...alignRulesOf(this, inputCols.length, window),
      stageName: this.stageName,
      timestampCol: this.getTimestampCol(),
      inputCols,
      groupByCols: this.getGroupByCols(),
      segmentCol: this.getSegmentCol(),
      window,
      range: timeRangeOf(this, timeZone),
    };
  }
}
