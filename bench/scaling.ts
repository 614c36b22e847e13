// Ten times the rows must cost at most twelve times the time, and about the same memory.
import { rm } from "node:fs/promises";
import {
  type Cost,
  describeCost,
  inScratchFolder,
  measureDuckDb,
  measureErrant,
  measureScript,
  quoted,
} from "./measure.ts";

const GROWTH = 10;
const MOST_TIME_RATIO = 12;
const WINDOW = 50;

type Method = "iforest" | "mvad";

interface Shape {
  /** The rows of the smaller file. */
  readonly rows: number;
  readonly sensors: number;
  /** Their rows take turns, so that they must be sorted. */
  readonly groups: number;
  readonly methods: readonly Method[];
}

const SHAPES = {
  long: { rows: 2_000_000, sensors: 10, groups: 1, methods: ["iforest", "mvad"] },
  // A forest knows no groups.
  groups: { rows: 1_000_000, sensors: 3, groups: 10_000, methods: ["mvad"] },
  wide: { rows: 10_000, sensors: 1000, groups: 1, methods: ["iforest", "mvad"] },
} as const satisfies Record<string, Shape>;

interface Job {
  readonly method: Method;
  readonly shape: Shape;
  readonly input: string;
  readonly model: string;
  readonly output: string;
}

function sensorNames({ sensors }: Shape): string[] {
  return Array.from({ length: sensors }, (_, index) => `s${index}`);
}

/** A row group holds about a million values, or DuckDB's least number of rows. */
async function writeInput(path: string, shape: Shape, rows: number): Promise<void> {
  const step = `(i // ${shape.groups})`;
  const sensors = sensorNames(shape).map((name, index) => `sin(${step} / 5 + ${index}) + random() / 4 AS ${name}`);
  await measureDuckDb(`COPY (SELECT make_timestamp(1600000000000000 + ${step} * 1000000) AS "timestamp",
    'machine ' || i % ${shape.groups} AS machine, ${sensors.join(", ")} FROM range(${rows}) t(i))
    TO ${quoted(path)} (ROW_GROUP_SIZE ${Math.min(122_880, 1_000_000 / shape.sensors) | 0})`);
}

function estimatorSource({ method, shape }: Job): string {
  const inputCols = sensorNames(shape);
  if (method === "iforest") {
    const assembler = `new errant.VectorAssembler(${JSON.stringify({ inputCols })})`;
    return `new errant.Pipeline({ stages: [${assembler}, new errant.IsolationForest({ contamination: 0.01 })] })`;
  }
  const params = { inputCols, slidingWindow: WINDOW, groupByCols: shape.groups > 1 ? ["machine"] : [] };
  return `new errant.SimpleFitMultivariateAnomaly(${JSON.stringify(params)})`;
}

function inLibrary({ input, model, output }: Job, work: string): Promise<Cost> {
  return measureScript(`import * as errant from "errant";
    const [input, model, output] = ${JSON.stringify([input, model, output])};
    const rows = errant.read.parquet(input);
    ${work}`);
}

function fitFlags({ method, shape }: Job): string[] {
  if (method === "iforest") return [];
  return ["--param", `slidingWindow=${WINDOW}`, ...(shape.groups > 1 ? ["--group-by", "machine"] : [])];
}

/** Fitting includes saving, and scoring includes loading and writing. */
const WAYS: Record<string, Record<"fit" | "score", (job: Job) => Promise<Cost>>> = {
  library: {
    fit: (job) => inLibrary(job, `await (await ${estimatorSource(job)}.fit(rows)).save(model);`),
    score: (job) =>
      inLibrary(job, `await (await errant.load(model)).transform(rows).drop("features").write.parquet(output);`),
  },
  command: {
    fit: (job) => measureErrant("fit", job.input, "--method", job.method, "--model", job.model, ...fitFlags(job)),
    score: (job) => measureErrant("score", job.input, "--model", job.model, "--out", job.output),
  },
};

function report(title: string, small: Cost, large: Cost): void {
  const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
  const ratios = `time ratio ${time.toFixed(1)}, memory ratio ${memory.toFixed(2)}`;
  const verdict = time > MOST_TIME_RATIO ? `; OVER THE LIMIT OF ${MOST_TIME_RATIO}` : "";
  console.log(`${title}: ${describeCost(small)}; ${describeCost(large)}; ${ratios}${verdict}`);
}

/** Buffers are still filling at ten times the rows. Three times as many again show whether memory then stays level. */
export function benchPlateau(name: keyof typeof SHAPES): Promise<void> {
  const shape: Shape = SHAPES[name];
  return inScratchFolder(async (path) => {
    const [input, output] = ["in.parquet", "out.parquet"].map(path);
    for (const rows of [1, 3].map((times) => times * GROWTH * shape.rows)) {
      await writeInput(input, shape, rows);
      for (const method of shape.methods) {
        const job = { method, shape, input, model: path(`${method}-${rows}`), output };
        const [fit, score] = [await WAYS.command.fit(job), await WAYS.command.score(job)];
        await rm(output);
        console.log(`${name}, ${rows} rows, ${method}: fit ${describeCost(fit)}; score ${describeCost(score)}`);
      }
    }
  });
}

export function benchScaling(name: keyof typeof SHAPES): Promise<void> {
  const shape: Shape = SHAPES[name];
  return inScratchFolder(async (path) => {
    const [small, large, output] = ["small.parquet", "large.parquet", "out.parquet"].map(path);
    await writeInput(small, shape, shape.rows);
    await writeInput(large, shape, GROWTH * shape.rows);
    console.log(`${shape.rows} rows, then ${GROWTH} times as many; ${shape.sensors} sensors; groups: ${shape.groups}`);
    for (const method of shape.methods) {
      for (const [way, { fit, score }] of Object.entries(WAYS)) {
        const [model, spare] = ["small", "large"].map((size) => path(`${method}-${way}-${size}`));
        const job = { method, shape, input: small, model, output };
        report(`${method}, ${way}, fit`, await fit(job), await fit({ ...job, input: large, model: spare }));
        // One model scores both files, so that only the rows differ.
        const scoreAfresh = (input: string): Promise<Cost> =>
          score({ ...job, input, model: spare }).finally(() => rm(output, { force: true }));
        report(`${method}, ${way}, score`, await scoreAfresh(small), await scoreAfresh(large));
      }
    }
  });
}
