import type { Schema } from "apache-arrow";
import type { ActionOptions } from "../frame/action-options.ts";
import type { DataFrame } from "../frame/data-frame.ts";
import { type Param, param } from "./param.ts";
import { Estimator, type Reach, type Stage, type StageState, Transformer } from "./stage.ts";

function stagesParam<Kind extends Stage>(
  kinds: string,
  isKind: (value: unknown) => boolean,
): Param<Kind[], readonly Kind[]> {
  const check = (value: unknown): Kind[] | undefined =>
    Array.isArray(value) && value.every(isKind) && new Set(value).size === value.length
      ? [...(value as Kind[])]
      : undefined;
  return param
    .custom<Kind[], readonly Kind[]>("The stages, in order.", {
      expects: `a list of ${kinds}, none of them twice`,
      check,
    })
    .default([]);
}

function combine(first: Reach, second: Reach): Reach {
  if (first.kind === "row" || second.kind === "row") return first.kind === "row" ? second : first;
  const groupBy = first.groupBy.filter((name) => second.groupBy.includes(name));
  const sameGroups = groupBy.length === first.groupBy.length && groupBy.length === second.groupBy.length;
  if (first.kind === "window" && second.kind === "window" && sameGroups && first.orderBy === second.orderBy) {
    return { ...first, rows: first.rows + second.rows };
  }
  return { kind: "group", groupBy };
}

function reachOf(stages: readonly Stage[]): Reach {
  return stages.map((stage) => stage.reach).reduce(combine, { kind: "row" });
}

/** A fitted pipeline. */
export class PipelineModel extends Transformer.with({
  stages: stagesParam<Transformer>("transformers", (value) => value instanceof Transformer),
}) {
  /** @internal How `errant fit` read its input, as plain data. The command's other steps go by it. */
  reading: unknown;

  get stages(): Transformer[] {
    return this.getStages();
  }

  /** @internal */
  override saveState(): StageState {
    return this.reading === undefined ? {} : { values: { reading: this.reading } };
  }

  /** @internal */
  override restoreState({ values }: Required<StageState>): void {
    this.reading = values.reading;
  }

  override get reach(): Reach {
    return reachOf(this.stages);
  }

  protected apply(df: DataFrame): DataFrame {
    return this.stages.reduce((frame, stage) => stage.transform(frame), df);
  }

  /** Adds no step of its own, so that `explain` shows the stages. */
  override transform(df: DataFrame, params?: Readonly<Record<string, unknown>>): DataFrame {
    return (params ? this.copy(params) : this).apply(df);
  }
}

/** Stages that run one after another. Fitting fits each estimator on what the stages before it give. */
export class Pipeline extends Estimator.with({
  stages: stagesParam<Transformer | Estimator>(
    "transformers and estimators",
    (value) => value instanceof Transformer || value instanceof Estimator,
  ),
}) {
  get stages(): (Transformer | Estimator)[] {
    return this.getStages();
  }

  override get reach(): Reach {
    return reachOf(this.stages);
  }

  async transformSchema(schema: Schema, like?: DataFrame): Promise<Schema> {
    for (const stage of this.stages) schema = await stage.transformSchema(schema, like);
    return schema;
  }

  async train(df: DataFrame, options: ActionOptions): Promise<PipelineModel> {
    const fitted: Transformer[] = [];
    for (const stage of this.stages) {
      const transformer = stage instanceof Transformer ? stage : await stage.fit(df, options);
      fitted.push(transformer);
      // Lazy, so nothing after the last estimator is computed.
      df = transformer.transform(df);
    }
    return new PipelineModel({ stages: fitted });
  }
}

/** The stages that run, in order, with pipelines opened at any depth. */
export function stagesOf<Kind extends Stage>(stage: Kind): Kind[] {
  const isPipeline = stage instanceof Pipeline || stage instanceof PipelineModel;
  return isPipeline ? (stage.stages as Stage[] as Kind[]).flatMap(stagesOf) : [stage];
}
