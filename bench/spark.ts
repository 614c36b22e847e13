import { rm } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { linkedInJars, runSpark, SPARK_3 } from "../test/support/spark.ts";
import { compare, inScratchFolder, measureScript, writeReadings } from "./measure.ts";

const SENSORS = Array.from({ length: 10 }, (_, index) => `s${index}`);
const BILLION = 1e9;

interface SparkSeconds {
  readonly linkedIn: number;
  readonly forest: number;
  readonly series: number;
}

/**
 * A forest scores a Parquet file into Parquet on all cores: on one machine, in LinkedIn's library on local Spark, and
 * in Errant on the same Spark. Spark's times leave out its start and a warm-up. The single machine's include Node's start.
 */
export function benchSpark(rows = 5_000_000, rounds = 1): Promise<void> {
  return inScratchFolder(async (path) => {
    const text = (name: string): string => JSON.stringify(path(name));
    const cores = availableParallelism();
    await writeReadings(path("training.parquet"), Math.min(rows, 100_000));
    await writeReadings(path("in.parquet"), rows);
    await measureScript(`import * as errant from "errant";
      const [inputCols, df] = [${JSON.stringify(SENSORS)}, errant.read.parquet(${text("training.parquet")})];
      const stages = [new errant.VectorAssembler({ inputCols }), new errant.IsolationForest({ contamination: 0.01 })];
      await (await new errant.Pipeline({ stages }).fit(df)).save(${text("forest")});
      await (await new errant.SimpleFitMultivariateAnomaly({ inputCols }).fit(df.limit(20_000))).save(${text("series")});`);

    const [{ seconds: local }] = await compare(3, async () => {
      await rm(path("out.parquet"), { force: true });
      return measureScript(`import { load, read } from "errant";
        const scored = (await load(${text("forest")})).transform(read.parquet(${text("in.parquet")}));
        await scored.drop("features").write.parquet(${text("out.parquet")});`);
    });
    // The detector costs more a row, so it gets fewer.
    const seriesRows = Math.ceil(rows / 5);
    await writeReadings(path("series.parquet"), seriesRows);
    const spark = await runSpark<SparkSeconds>({
      requirements: SPARK_3,
      script: join(import.meta.dirname, "spark_scoring.py"),
      args: [String(rounds), ...SENSORS],
      folder: path(""),
      master: `local[${cores}]`,
      jars: await linkedInJars(),
      settings: { "spark.driver.memory": "4g" },
    });

    const report = (title: string, seconds: number, count: number, ratio = ""): void => {
      const coreSeconds = (seconds * cores) / count;
      const cost = `${(coreSeconds * 1e6).toFixed(2)} core-µs a row, ${((coreSeconds * BILLION) / 3600).toFixed(2)} core-hours a billion`;
      console.log(`  ${title}: ${seconds.toFixed(2)} s, ${cost}${ratio}`);
    };
    const beside = (seconds: number): string => `, ${(spark.linkedIn / seconds).toFixed(1)} times LinkedIn's speed`;
    console.log(
      `Forest of 100 trees, ${rows / 1e6}M rows of ${SENSORS.length} sensors, Parquet to Parquet, ${cores} cores`,
    );
    report("LinkedIn's library on Spark", spark.linkedIn, rows);
    report("Errant on one machine", local, rows, beside(local));
    report("Errant on Spark", spark.forest, rows, beside(spark.forest));
    console.log(`Multivariate detector, one series of ${seriesRows / 1e6}M rows in time ranges`);
    report("Errant on Spark", spark.series, seriesRows);
  });
}
