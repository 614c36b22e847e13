import { type Accessors, appendColumns, type TypeSpec } from "@errant/core";
import type { Schema } from "apache-arrow";
import { CONTRIBUTIONS_TYPE } from "./contributions.ts";
import type { forestParams } from "./params.ts";

type ForestStage = Accessors<typeof forestParams> & { readonly stageName: string };

/** The schema with the columns that a forest adds. Each is added alone, so that two of one name are refused. */
export function withOutputs(schema: Schema, stage: ForestStage): Schema {
  const outputs: [string | undefined, TypeSpec][] = [
    [stage.getScoreCol(), "double"],
    [stage.getPredictionCol(), "double"],
    [stage.getContributionsCol(), CONTRIBUTIONS_TYPE],
  ];
  return outputs.reduce(
    (earlier, [name, type]) =>
      name === undefined ? earlier : appendColumns(earlier, { [name]: type }, stage.stageName),
    schema,
  );
}
