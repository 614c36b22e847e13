import { readdirSync } from "node:fs";
import { col, type Contribution, fromRows, IsolationForest, Pipeline, read } from "errant";
import { type DataFrame, TabularSHAP, VectorAssembler } from "errant";
import { publicData } from "./public-data.ts";

const EXPLAINED_ROWS = 50;
const BACKGROUND_ROWS = 50;

interface Agreement {
  readonly sameTop: number;
  readonly inTopThree: number;
  readonly overlap: number;
}

/** Up to `count` rows, spread evenly over the frame. */
async function spread(df: DataFrame, count: number): Promise<DataFrame> {
  const rows = await df.collect();
  const length = Math.min(count, rows.length);
  return fromRows(Array.from({ length }, (_, index) => rows[Math.floor((index * rows.length) / length)]));
}

/** SHAP's values become shares as contributions do: those that raise the score, scaled to sum to 1. */
function agreementOf(contributions: readonly Contribution[], names: readonly string[], values: number[]): Agreement {
  const total = values.reduce((sum, value) => sum + Math.max(value, 0), 0);
  const shareOf = (name: string): number => Math.max(values[names.indexOf(name)], 0) / total;
  const rank = names.filter((name) => shareOf(name) > shareOf(contributions[0].variable)).length;
  const overlap = contributions.reduce(
    (sum, item) => sum + Math.min(item.contributionScore, shareOf(item.variable)),
    0,
  );
  return { sameTop: Number(rank === 0), inTopThree: Number(rank < 3), overlap };
}

function summary(rows: readonly Agreement[]): string {
  const percent = (key: keyof Agreement): string =>
    `${Math.round((100 * rows.reduce((sum, row) => sum + row[key], 0)) / rows.length)}%`;
  const tops = `same top feature ${percent("sameTop")}, top feature among SHAP's three ${percent("inTopThree")}`;
  return `${rows.length} rows: ${tops}, shares in common ${percent("overlap")}`;
}

/** How far a forest's contributions agree with SHAP on its flagged rows, for each public table. */
export async function benchAgreement(): Promise<void> {
  const all: Agreement[] = [];
  for (const file of readdirSync(publicData("tabular")).sort()) {
    const df = read.csv(publicData("tabular", file)).drop("label").cache();
    const inputCols = await df.columns();
    const forest = new IsolationForest({ contamination: 0.02 });
    const model = await new Pipeline({ stages: [new VectorAssembler({ inputCols }), forest] }).fit(df);
    const flagged = await spread(
      model.transform(df).filter(col("predictedLabel").eq(1)).select(inputCols),
      EXPLAINED_ROWS,
    );
    const backgroundData = await spread(df.sample(Math.min(1, 1000 / (await df.count())), 1), BACKGROUND_ROWS);
    const explained = new TabularSHAP({ model, inputCols, backgroundData, targetCol: "outlierScore" }).transform(
      flagged,
    );
    model.stages[1].set("contributionsCol", "contributions");
    const rows = (await model.transform(explained).collect()).map(({ contributions, shapValues }) =>
      agreementOf(contributions as Contribution[], inputCols, (shapValues as number[][])[0].slice(1)),
    );
    console.log(`${file}, ${inputCols.length} features, ${summary(rows)}`);
    all.push(...rows);
    await df.unpersist();
  }
  console.log(`All ${summary(all)}`);
}
