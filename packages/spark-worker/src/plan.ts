// Cuts a fitted pipeline into segments, and says how the rows may be split for each.
import { type DataFrame, ErrantError, PipelineModel, requireColumn, stagesOf, type Transformer } from "@errant/core";
import { Schema } from "apache-arrow";
import type { Job } from "./job.ts";
import { neededColumns } from "./needed-columns.ts";
import { emptyFrame, pack, type Packed, packSchema, unpack } from "./packing.ts";
import { type RangeSplit, rangeSplit } from "./time-ranges.ts";
import { positionsOf } from "./traits.ts";

/** Columns are given by their positions in the segment's input. */
type Split =
  /** Any rows will do. With `reads`, Node gets those columns alone, and returns only what it adds. */
  | { readonly kind: "rows"; readonly reads: number[] | null }
  /** A task needs all rows of a group. With no keys, one task gets every row. */
  | { readonly kind: "groups"; readonly keys: number[] }
  /** One series, in time ranges that overlap. */
  | RangeSplit;

export interface Segment {
  readonly stage: Packed;
  readonly split: Split;
  /** The columns that Node is to return. */
  readonly returns: string;
}

interface Request {
  readonly stage: Packed;
  readonly schema: string;
  readonly dropCols: readonly string[];
  readonly allowSingleTask: boolean;
}

export function cannotSplit(problem: string): ErrantError {
  const advice = "Or set allowSingleTask, which sends every row through one task.";
  return new ErrantError("UNSUPPORTED", `The pipeline cannot be split across a cluster: ${problem}. ${advice}`);
}

/** Neighbours that go row by row share a segment. Every other stage has its own. */
function segmentsOf(stages: readonly Transformer[]): Transformer[][] {
  const segments: Transformer[][] = [];
  for (const stage of stages) {
    const last = segments.at(-1);
    if (last && last[0].reach.kind === "row" && stage.reach.kind === "row") last.push(stage);
    else segments.push([stage]);
  }
  return segments;
}

function remedyFor(stage: Transformer): string {
  if ("rowWise" in stage.params) return "Set its rowWise, if each result depends on one row alone";
  if ("groupbyCol" in stage.params) return "Set its groupbyCol";
  if (!("groupByCols" in stage.params)) return "Take it out, and run it on the result";
  return "timestampCol" in stage.params ? "Set its groupByCols and timestampCol" : "Set its groupByCols";
}

async function splitFor(stages: readonly Transformer[], empty: DataFrame, allowSingleTask: boolean): Promise<Split> {
  const [stage] = stages;
  const { reach } = stage;
  if (reach.kind === "row") return { kind: "rows", reads: (await neededColumns(stages, empty)) ?? null };
  const keys = positionsOf(reach.groupBy, await empty.schema(), stage);
  if (keys.length > 0) return { kind: "groups", keys };
  const ranges = await rangeSplit(stage, empty);
  if (ranges) return ranges;
  if (allowSingleTask) return { kind: "groups", keys };
  const problem =
    reach.kind === "group"
      ? `${stage.stageName}'s results depend on all rows at once`
      : `${stage.stageName} can be cut into time ranges only if "${reach.orderBy}" is a timestamp and it only adds columns`;
  throw cannotSplit(`${problem}. ${remedyFor(stage)}`);
}

/** Checks every stage against the schema, and reads no rows. `dropped` has the names as the result spells them. */
export async function planTransform(request: Request, job: Job): Promise<{ segments: Segment[]; dropped: string[] }> {
  const model = await unpack(request.stage, job);
  let empty = emptyFrame(request.schema, job);
  const result = await model.transform(empty).schema();
  const dropped = request.dropCols.map((name) => requireColumn(result, name, "dropCols").name);
  const runs = segmentsOf(stagesOf(model));
  const segments: Segment[] = [];
  for (const stages of runs) {
    const segment = new PipelineModel({ stages });
    const split = await splitFor(stages, empty, request.allowSingleTask);
    const passedThrough = split.kind === "rows" && split.reads ? (await empty.columns()).length : 0;
    const { fields } = await (empty = segment.transform(empty)).schema();
    const isLast = stages === runs.at(-1);
    const returns = fields.slice(passedThrough).filter(({ name }) => !(isLast && dropped.includes(name)));
    segments.push({ stage: await pack(segment, job), split, returns: packSchema(new Schema(returns)) });
  }
  return { segments, dropped };
}
