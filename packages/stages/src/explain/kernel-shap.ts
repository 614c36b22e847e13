import * as core from "@errant/core";
import { type ActionOptions, col, type DataFrame, ErrantError, type StageState, Transformer } from "@errant/core";
import type { Field, Schema, Table } from "apache-arrow";
import { chooseCoalitions, coalitionCount } from "./coalitions.ts";
import { type Explainer, explainRows, rowsAtOnce } from "./explainer.ts";
import { featureName, type Features, packed, readBackground } from "./features.ts";
import { shapParams } from "./params.ts";
import { Probe } from "./probe.ts";
import { shapField } from "./shap-column.ts";
import { solverFor } from "./shares.ts";
import { checkClasses, checkClassesColumn, commonClasses, hasClasses } from "./targets.ts";

const MAX_FEATURES = 2000;
const MAX_MEMBERS = 2 ** 26;

/** What TabularSHAP and VectorSHAP share. They differ only in what counts as a feature. */
export abstract class KernelSHAP extends Transformer.with(shapParams) {
  /** Only the copy that is being saved has this. */
  private backgroundToSave: Table | undefined;

  /** @internal The columns that are explained, by their names. */
  protected abstract get explainedColumns(): string[];

  /** @internal `given` are the explained columns of the input, and `typical` those of the background. */
  protected abstract featuresOf(given: readonly Field[], typical: readonly Field[]): Features | Promise<Features>;

  /** @internal */
  override async savedForm(options: ActionOptions): Promise<this> {
    if (!this.isSet("backgroundData")) return this;
    const columns = (await this.backgroundFields()).map(({ name }) => col(name));
    const copy = this.copy().clear("backgroundData");
    copy.backgroundToSave = await readBackground(this.getBackgroundData().select(columns), this.stageName, options);
    return copy;
  }

  override saveState(): StageState {
    return this.backgroundToSave ? { tables: { background: this.backgroundToSave } } : {};
  }

  override restoreState({ tables }: Required<StageState>): void {
    if (tables.background) this.setBackgroundData(core.fromArrow(tables.background));
  }

  protected async apply(df: DataFrame, schema: Schema): Promise<DataFrame> {
    const stage = this.stageName;
    const given = this.explainedColumns.map((name) => core.requireColumn(schema, name, stage));
    const features = await this.featuresOf(given, await this.backgroundFields());
    const width = features.names.length;
    this.checkSize(width);
    const columns = features.columns.map((column, slot) => column.alias(featureName(slot)));
    const { fields } = await df.select(columns).schema();
    const probe = await Probe.of({
      stage,
      model: this.getModel(),
      targetCol: this.getTargetCol(),
      features,
      fields,
      df,
    });

    const classesCol = hasClasses(probe.target) ? this.getTargetClassesCol() : undefined;
    if (classesCol !== undefined) checkClassesColumn(core.requireColumn(schema, classesCol, stage), stage);
    const common = classesCol === undefined ? commonClasses(probe.target, this.getTargetClasses(), stage) : undefined;
    const classes = classesCol === undefined ? core.array(common?.map(core.lit) ?? []) : col(classesCol);
    const [outputCol, metricsCol] = [this.getOutputCol(), this.getMetricsCol()];
    const values = shapField(outputCol, { target: probe.target.name, features: features.names });
    const withValues = core.appendColumns(schema, [values], stage);
    const output = core.appendColumns(
      withValues,
      { [metricsCol]: common ? `vector(${common.length})` : "array<double>" },
      stage,
    );

    // The columns that pass through go by position here, so that no name of theirs can meet one of ours.
    const input = df.select(
      columns,
      core.when(features.isPresent ?? core.lit(true), classes.cast("array<double>")).alias("classes"),
      schema.fields.map(({ name }, index) => col(name).alias(`kept${index}`)),
    );
    const typical = this.getBackgroundData()
      .filter(features.isPresent ?? core.lit(true))
      .select(columns);
    const prepare = (options: ActionOptions): Promise<Explainer> => this.explainerFor(probe, typical, width, options);
    return df.generate({ name: stage, schema: output.fields }, async function* (options) {
      const explainer = await prepare(options);
      for await (const batch of core.rebatch(input.batches(options), rowsAtOnce(explainer))) {
        const classesByRow = core.columnValues(batch, width) as (number[] | null)[];
        for (const own of classesByRow) checkClasses(probe.target, own ?? [], stage);
        const rows = fields.map((_, slot) => core.columnValues(batch, slot));
        const results = await explainRows(explainer, rows, classesByRow, options);
        yield {
          ...Object.fromEntries(schema.fields.map(({ name }, index) => [name, batch.data.children[width + 1 + index]])),
          [outputCol]: results.map((result) => result?.values ?? null),
          [metricsCol]: results.map((result) => result?.fits ?? null),
        };
      }
    });
  }

  private async backgroundFields(): Promise<Field[]> {
    const schema = await this.getBackgroundData().schema();
    return this.explainedColumns.map((name) => core.requireColumn(schema, name, `${this.stageName}'s backgroundData`));
  }

  private checkSize(width: number): void {
    const count = coalitionCount(width, this.getNumSamples());
    if (width <= MAX_FEATURES && count * width <= MAX_MEMBERS) return;
    const problem =
      width > MAX_FEATURES
        ? `there are ${width} features, and the limit is ${MAX_FEATURES}. Explain a model of fewer`
        : `numSamples is ${count}, too many for ${width} features. Set it to at most ${Math.floor(MAX_MEMBERS / width)}`;
    throw new ErrantError("LIMIT_EXCEEDED", `${this.stageName}: ${problem}.`);
  }

  private async explainerFor(
    probe: Probe,
    typical: DataFrame,
    width: number,
    options: ActionOptions,
  ): Promise<Explainer> {
    const { batches } = await readBackground(typical, this.stageName, options);
    const background = Array.from({ length: width }, (_, slot) =>
      packed(batches.flatMap((batch) => core.columnValues(batch, slot))),
    );
    const coalitions = chooseCoalitions(width, this.getNumSamples(), this.getSeed());
    const solve = await solverFor(coalitions, options.signal);
    return { stage: this.stageName, probe, background, coalitions, solve, endWeight: this.getInfWeight() };
  }
}
