import {
  col,
  type Column,
  type DataFrame,
  lit,
  plural,
  requireColumn,
  type Transformer,
  vector,
  when,
} from "@errant/core";
import { ExtendedIsolationForestModel, IsolationForestModel } from "@errant/isolation-forest";
import { VectorAssembler } from "@errant/stages";
import type { Field, Schema } from "apache-arrow";
import type { Context } from "../../context.ts";
import { usageError } from "../../failure.ts";
import type { InputFlags, ModelFlags } from "../../flags.ts";
import { freeName, namedColumns, namesIn } from "../../input/names.ts";
import { checkFeatureType, isMissing, isText, mayLackValue, textAsNumber } from "../../input/numbers.ts";
import { rowsWithin } from "../../input/time/range.ts";
import { readTimestamp } from "../../input/time/find.ts";
import type { Results, Scored } from "../../output/results.ts";
import type { Scoring } from "../method.ts";
import { through } from "../stages.ts";
import { contributorsText } from "../contributors.ts";
import { adjustFitted, type AnyForest } from "./params.ts";
import { severitySlope } from "./severity.ts";

const NO_TEXT = lit(null).cast("string");

export function isForest(stage: Transformer): stage is AnyForest {
  return stage instanceof IsolationForestModel || stage instanceof ExtendedIsolationForestModel;
}

interface ForestPipeline {
  readonly earlier: readonly Transformer[];
  /** The stage that makes the forest's vector, if it comes just before. */
  readonly assembler: VectorAssembler | undefined;
  readonly forest: AnyForest;
  readonly later: readonly Transformer[];
}

/** The assembler and the forest are copies, free to change. */
export function findForest(stages: readonly Transformer[], flags: ModelFlags): ForestPipeline {
  const position = stages.findLastIndex(isForest);
  const forest = (stages[position] as AnyForest).copy();
  const previous = stages[position - 1];
  const feedsForest = previous instanceof VectorAssembler && previous.getOutputCol() === forest.getFeaturesCol();
  if (feedsForest && flags.columns) {
    const names = previous.getInputCols();
    const problem = `this model already names its ${plural(names.length, "column")}: ${names.join(", ")}`;
    throw usageError(`--columns is for a forest that was saved alone, and ${problem}. Leave the flag out.`);
  }
  const earlier = stages.slice(0, feedsForest ? position - 1 : position);
  return { earlier, assembler: feedsForest ? previous.copy() : undefined, forest, later: stages.slice(position + 1) };
}

export function unnamedFeatures(forest: AnyForest): Error {
  const problem = `The model does not name its features, of which each tree uses ${forest.getNumFeatures()}`;
  return usageError(`${problem}. List their columns in the order used at training, as in --columns a,b,c.`);
}

/** For a forest that was saved alone. There is none if the input has the vector already. */
function newAssembler(forest: AnyForest, schema: Schema, flags: ModelFlags): VectorAssembler | undefined {
  if (flags.columns) {
    return new VectorAssembler({ inputCols: namedColumns(flags.columns, schema, "--columns").map(({ name }) => name) });
  }
  if (namesIn(schema).includes(forest.getFeaturesCol())) return undefined;
  if (forest.featureNames) return new VectorAssembler({ inputCols: forest.featureNames });
  throw unnamedFeatures(forest);
}

/** Adds the vector, with NaN for what is missing unless the user asked for an error. */
function assemble(assembler: VectorAssembler, features: readonly Field[], frame: DataFrame, schema: Schema): DataFrame {
  // Text is converted in columns of its own, so that the input's go out as they came in.
  const inputCols = features.map((field) =>
    isText(field) ? freeName(`${field.name} as a number`, schema) : field.name,
  );
  const converted = features.flatMap((field, slot) =>
    isText(field) ? [textAsNumber(field).alias(inputCols[slot])] : [],
  );
  const fails = assembler.isSet("handleInvalid") && assembler.getHandleInvalid() === "error";
  const assembled = assembler
    .copy({ inputCols, handleInvalid: fails ? "error" : "keep" })
    .transform(frame.select("*", converted));
  if (converted.length === 0) return assembled;
  // Contributions go by the slots' names, which must be the input's.
  const output = assembler.getOutputCol();
  return assembled.withColumn(
    output,
    vector(...features.map(({ name }, slot) => col(output).getItem(slot).alias(name))),
  );
}

/** Names a row's first missing feature, and is null if it has them all. */
function missingFeatureError(features: readonly Field[]): Column {
  const [first, ...others] = features.map((field) => [isMissing(field), `Missing value in ${field.name}`] as const);
  return when(
    mayLackValue(features),
    others.reduce((chain, branch) => chain.when(...branch), when(...first)),
  );
}

/** An extended forest has none to give. */
function askForContributions(forest: AnyForest, schema: Schema): Column | undefined {
  if (!(forest instanceof IsolationForestModel)) return undefined;
  const name = freeName(forest.getContributionsCol() ?? "contributions", schema);
  forest.setContributionsCol(name);
  return col(name);
}

function resultsOf(forest: AnyForest, contributions: Column | undefined, error: Column): Results {
  const score = when(error.isNull(), col(forest.getScoreCol()));
  const threshold = forest.threshold ?? Infinity;
  const isAnomaly = score.geq(threshold);
  const slope = severitySlope(threshold);
  const severity = when(isAnomaly, lit(1).minus(lit(1).minus(score).multiply(slope))).when(error.isNull(), 0);
  const topContributors = contributions ? when(isAnomaly, contributorsText(contributions)) : NO_TEXT;
  return { score, isAnomaly, severity, topContributors, error };
}

export async function scoreWithForest(
  stages: readonly Transformer[],
  rows: Scoring,
  flags: ModelFlags & InputFlags,
  context: Context,
): Promise<Scored> {
  const { earlier, assembler: saved, forest, later } = findForest(stages, flags);
  const needsTime = rows.range !== undefined || flags.timestamp !== undefined;
  const timestamp =
    rows.timestamp ?? (needsTime ? await readTimestamp(flags.timestamp, rows.frame, context) : undefined);
  let frame = through(earlier, rowsWithin(rows.frame, rows.range, timestamp));
  const schema = await frame.schema({ signal: context.signal });
  const assembler = saved ?? newAssembler(forest, schema, flags);
  adjustFitted(flags.param ?? [], forest, assembler);
  forest.setScoreCol(freeName(forest.getScoreCol(), schema));
  forest.setPredictionCol(freeName(forest.getPredictionCol(), schema));
  const contributions = askForContributions(forest, schema);

  const mode = assembler?.isSet("handleInvalid") ? assembler.getHandleInvalid() : undefined;
  let error = NO_TEXT;
  if (assembler) {
    const features = assembler.getInputCols().map((name) => requireColumn(schema, name, "The model needs a column"));
    features.forEach(checkFeatureType);
    forest.setFeaturesCol(freeName(assembler.getOutputCol(), schema));
    frame = assemble(assembler.setOutputCol(forest.getFeaturesCol()), features, frame, schema);
    if (mode === undefined || mode === "skip") error = missingFeatureError(features);
  }
  // As a column it is worked out once, and not in each result that depends on it.
  const errorCol = freeName("scoringError", schema);
  return {
    frame: through([forest, ...later], frame.withColumn(errorCol, error)),
    results: resultsOf(forest, contributions, col(errorCol)),
    contributors: contributions,
    threshold: forest.threshold ?? null,
    dropsUnscored: mode === "skip",
    time: timestamp?.value,
  };
}
