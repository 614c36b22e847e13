import { readFile } from "node:fs/promises";
import { compare, type Cost, inScratchFolder, measureDuckDb, measureScript, printRatio, quoted } from "./measure.ts";

const SENSORS = Array.from({ length: 10 }, (_, index) => `s${index}`);
const TIME_AND_MACHINE = `make_timestamp(1600000000000000 + i * 1000000) AS "timestamp", 'machine_' || i % 50 AS machine`;

const sensors = (value: string): string => SENSORS.map((name) => `${value} AS ${name}`).join(", ");

/** Numbers of one length are a case of their own, since they may be codes that lose a leading zero. */
const FILES = {
  mixed: `${TIME_AND_MACHINE}, ${sensors("round(random() * 100, 3)")}`,
  "all floats": sensors("random()"),
  "all integers": sensors("(random() * 20000)::INT"),
  "four-digit integers": sensors("(1000 + random() * 8999)::INT"),
};

/** Times the work alone, since loading modules takes the same at any size. */
async function measureWork(imports: string, work: string, report: string): Promise<Cost> {
  const { megabytes } = await measureScript(`${imports}; import { writeFileSync } from "node:fs";
    const started = performance.now();
    ${work};
    writeFileSync(${JSON.stringify(report)}, String(performance.now() - started));`);
  return { seconds: Number(await readFile(report, "utf8")) / 1000, megabytes };
}

/** What each side does with a file's rows. Counting a CSV file's rows checks each value. */
const JOBS = {
  Loading: { steps: ".cache().count()", sql: "CREATE TABLE loaded AS SELECT *" },
  Scanning: { steps: ".count()", sql: "SELECT count(COLUMNS(*))" },
};

/** Reading every value of a clean CSV file, detection included, beside DuckDB's own reader. Neither side spills. */
export function benchReading(job: keyof typeof JOBS, rows = 5_000_000, rounds = 13): Promise<void> {
  return inScratchFolder(async (path) => {
    const [input, report] = ["in.csv", "time.txt"].map(path);
    for (const [title, columns] of Object.entries(FILES)) {
      await measureDuckDb(`COPY (SELECT ${columns} FROM range(${rows}) t(i)) TO ${quoted(input)}`);
      const frame = `createEngine({ memoryLimit: "8GB" }).read.csv(${JSON.stringify(input)})`;
      const sql = JSON.stringify(`${JOBS[job].sql} FROM read_csv(${quoted(input)})`);
      const [ours, peer] = await compare(
        rounds,
        () => measureWork('import { createEngine } from "errant"', `await ${frame}${JOBS[job].steps}`, report),
        () =>
          measureWork(
            'import duckdb from "@duckdb/node-bindings"',
            `await duckdb.query(await duckdb.connect(await duckdb.open()), ${sql})`,
            report,
          ),
      );
      printRatio(`${job} CSV, ${rows / 1e6}M rows, ${title}`, ours, "DuckDB", peer);
    }
  });
}
