import { Pipeline, VectorAssembler } from "../../src/index.ts";

export const COLUMNS = ["flow", "pressure", "count", "tiny", "valve", "huge"];

/** Features of unlike scales. A third of the rows are mostly zeros, so they tie and Spark stores them sparse. */
export const ROWS = Array.from({ length: 1500 }, (_, id) => {
  const running = Number(id % 3 !== 0);
  const wave = (speed: number): number => (running ? Math.tan(id * speed) : 0);
  return {
    id,
    flow: wave(1.7),
    pressure: running * 1000 + wave(0.31),
    count: running * (id % 7),
    tiny: wave(2.3) * 1e-9,
    valve: id % 2,
    huge: wave(0.77) * 1e12,
  };
});

export function afterAssembler(forest, handleInvalid = "error"): Pipeline {
  return new Pipeline({ stages: [new VectorAssembler({ inputCols: COLUMNS, handleInvalid }), forest] });
}

/** Each row's score and label, which are the last two columns. */
export async function resultsOf(model, df): Promise<number[][]> {
  const scored = model.transform(df);
  const [score, label] = (await scored.columns()).filter((name) => name !== "why").slice(-2);
  return (await scored.orderBy("id").collect()).map((row) => [row[score], row[label]]);
}

export function compare(ours: number[][], theirs: number[][]) {
  return {
    rows: theirs.length,
    furthest: Math.max(...ours.map(([score], row) => Math.abs(score - theirs[row][0]))),
    labelsApart: ours.filter(([, label], row) => label !== theirs[row][1]).length,
    flagsAny: ours.some(([, label]) => label === 1),
  };
}
