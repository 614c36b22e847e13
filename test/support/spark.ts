// Real Spark on loopback, for the interop tests and the benchmark.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { pythonWith } from "../../bench/python.ts";

const run = promisify(execFile);
const ROOT = join(import.meta.dirname, "../..");
const JARS = join(ROOT, ".cache/jars");

/** The PySpark that LinkedIn's jar fits, with an Arrow and a pandas of its time. */
export const SPARK_3 = ["pyspark==3.5.5", "pyarrow>=17,<18", "pandas>=2.2,<3", "numpy<2", "setuptools"];
export const SPARK_4 = ["pyspark==4.0.1", "pyarrow>=21,<23", "pandas>=2.2,<3"];

/** The release that SynapseML ships. */
const LINKEDIN = "com.linkedin.isolation-forest:isolation-forest_3.5.0_2.12:3.0.5";
const SPARK_AVRO = "org.apache.spark:spark-avro_2.12:3.5.5";

const SETTINGS = {
  "spark.driver.host": "127.0.0.1",
  "spark.driver.bindAddress": "127.0.0.1",
  "spark.ui.enabled": "false",
  "spark.ui.showConsoleProgress": "false",
  "spark.log.level": "OFF",
};

/** Short jobs end before the optimising compiler would pay. A benchmark must not use this. */
export const QUICK_START = Object.fromEntries(
  ["driver", "executor"].map((role) => [`spark.${role}.extraJavaOptions`, "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"]),
);

export async function jarOf(artifact: string): Promise<string> {
  const name = `${artifact.split(":").slice(1).join("-")}.jar`;
  if (existsSync(join(JARS, name))) return join(JARS, name);
  await mkdir(JARS, { recursive: true });
  const folder = await mkdtemp(join(JARS, "partial-"));
  try {
    await run("mvn", ["-B", "-q", "dependency:copy", `-Dartifact=${artifact}`, `-DoutputDirectory=${folder}`]);
    await rename(join(folder, name), join(JARS, name));
    return join(JARS, name);
  } catch (cause) {
    throw new Error(`mvn could not fetch ${artifact}. Install Maven, and check the network.`, { cause });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The paths of LinkedIn's library and of spark-avro, which it saves with. They fit `SPARK_3`. */
export async function linkedInJars(): Promise<string[]> {
  return [await jarOf(LINKEDIN), await jarOf(SPARK_AVRO)];
}

export interface SparkRun {
  /** `SPARK_3` or `SPARK_4`. */
  readonly requirements: readonly string[];
  /** A Python file. It gets its session from `SparkSession.builder.getOrCreate()`, and can import errant_spark. */
  readonly script: string;
  readonly args?: readonly string[];
  /** Where Spark runs, and may leave files. */
  readonly folder: string;
  /** The default is `local[1]`. */
  readonly master?: string;
  readonly jars?: readonly string[];
  readonly settings?: Readonly<Record<string, string>>;
  /** For the driver and the executors. An undefined value removes a variable. */
  readonly env?: NodeJS.ProcessEnv;
}

/** Runs a script with spark-submit, and gives what it printed. */
export async function sparkSubmit(job: SparkRun): Promise<string> {
  const { script, args = [], folder, master = "local[1]", jars = [] } = job;
  const python = await pythonWith(job.requirements);
  const settings = { ...SETTINGS, ...(jars.length > 0 && { "spark.jars": jars.join(",") }), ...job.settings };
  const env = {
    ...process.env,
    PATH: [dirname(python), dirname(process.execPath), process.env.PATH].join(delimiter),
    PYTHONPATH: join(ROOT, "spark/src"),
    PYSPARK_PYTHON: python,
    SPARK_LOCAL_IP: "127.0.0.1",
    ERRANT_SPARK_WORKER: join(ROOT, "dist/spark-worker.js"),
    ...job.env,
  };
  const flags = Object.entries(settings).flatMap(([name, value]) => ["--conf", `${name}=${value}`]);
  const command = ["--master", master, ...flags, script, ...args];
  const options = { cwd: folder, env, maxBuffer: 2 ** 28 };
  const { stdout } = await run(join(dirname(python), "spark-submit"), command, options).catch(
    (cause: Error & { stdout?: string }) => {
      // spark-submit sends Python's errors to standard output.
      throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
    },
  );
  return stdout;
}

/** Runs a script whose last line of output is one JSON value, and gives that value. */
export async function runSpark<Result>(job: SparkRun): Promise<Result> {
  return JSON.parse((await sparkSubmit(job)).trimEnd().split("\n").at(-1) ?? "") as Result;
}
