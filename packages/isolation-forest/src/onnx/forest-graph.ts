import type { ExtendedForest, Forest } from "../forest.ts";
import { treeCountOf } from "../forest.ts";
import { averagePathLength } from "../path-length.ts";
import { ratioOfScore, scoreOfRatio } from "../score.ts";
import { type Graph, TYPES } from "./graph.ts";
import { extendedPathLengths, standardPathLengths } from "./path-lengths.ts";

/** Adds a forest's outputs to a graph, given the name of its matrix of rows. */
export function addForest(graph: Graph, rows: string, forest: Forest, threshold: number | undefined): void {
  const float = (value: number): string => graph.constant(Float32Array.of(value), []);
  const treeCount = treeCountOf(forest);
  const lengths = forest.planes
    ? extendedPathLengths(graph, rows, forest as ExtendedForest)
    : standardPathLengths(graph, rows, forest);

  // A running sum adds in tree order, which makes the ratio equal to ours bit for bit.
  const running = graph.op("CumSum", [lengths, graph.constant(Int32Array.of(1), [])]);
  const total = graph.op("Gather", [running, graph.integers(treeCount - 1)], { axis: 1 });
  const mean = graph.op("Div", [total, float(treeCount)]);
  const ratio = graph.op("Div", [mean, float(averagePathLength(forest.numSamples))]);
  graph.output("outlier_score", TYPES.float, graph.op("Pow", [float(0.5), ratio]));

  // Labels go by the ratio, since a float32 score is too coarse to tell the threshold's row from its neighbours.
  // No ratio is below 0, so without a threshold nothing is flagged.
  const cut = threshold === undefined ? 0 : ratioOfScore(threshold);
  const flagsCut = threshold !== undefined && scoreOfRatio(cut) >= threshold;
  const isFlagged = graph.op(flagsCut ? "LessOrEqual" : "Less", [ratio, float(cut)]);
  graph.output("predicted_label", TYPES.int32, graph.op("Cast", [isFlagged], { to: TYPES.int32 }));
}
