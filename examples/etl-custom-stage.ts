// Cleans a CSV file into Parquet with a stage of your own, which is saved and loaded like any other.
// Run it with: npx tsx examples/etl-custom-stage.ts
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { col, type DataFrame, load, numbersOf, param, Pipeline, read, registerStage, Transformer } from "errant";

// Declaring a parameter gives it a constructor option, a setter, a getter, checks and saving.
class Fahrenheit extends Transformer.with({
  inputCol: param.column("The temperature in degrees Celsius."),
  outputCol: param.column("The column to add.").default("fahrenheit"),
}) {
  protected apply(df: DataFrame): DataFrame {
    const [input, output] = [this.getInputCol(), this.getOutputCol()];
    // mapBatches runs any JavaScript over a batch of rows. Only the columns in `reads` are handed over.
    return df.mapBatches({ reads: [input], adds: { [output]: "double" } }, (batch) => ({
      [output]: numbersOf(batch, input).map((celsius) => celsius * 1.8 + 32),
    }));
  }
}

// Where column expressions will do, the rows never enter JavaScript.
class TooHot extends Transformer.with({
  inputCol: param.column("The temperature to check."),
  limit: param.number("The highest temperature that is still safe."),
}) {
  protected apply(df: DataFrame): DataFrame {
    return df.withColumn("tooHot", col(this.getInputCol()).gt(this.getLimit()));
  }
}

// `load` finds a stage by its registered name.
registerStage(Fahrenheit);
registerStage(TooHot);

const EXPORT = `Time;Site;Temp C
2024-05-01 08:00;north;20,0
2024-05-01 08:05;north;N/A
2024-05-01 08:00;south;35,5
2024-05-01 08:05;south;100,0
`;

const folder = await mkdtemp(join(tmpdir(), "errant-example-"));
try {
  await writeFile(join(folder, "export.csv"), EXPORT);

  // The reader works out the semicolons, decimal commas and missing values, and says what it guessed.
  const raw = read.csv(join(folder, "export.csv"));
  console.log((await raw.notes()).join("\n"));
  const readings = raw.withColumnRenamed("Temp C", "celsius").filter(col("celsius").isNotNull());

  const stages = [new Fahrenheit({ inputCol: "celsius" }), new TooHot().setInputCol("fahrenheit").setLimit(180)];
  const cleaning = await new Pipeline({ stages }).fit(readings);
  await cleaning.save(join(folder, "cleaning"));

  const loaded = await load(join(folder, "cleaning"));
  const { rows } = await loaded.transform(readings).write.parquet(join(folder, "clean.parquet"));
  await read.parquet(join(folder, "clean.parquet")).show();
  console.log(`Wrote ${rows} rows.`);
} finally {
  await rm(folder, { recursive: true, force: true });
}
