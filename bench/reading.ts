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

/** Reading every value of a clean CSV file, detection included, beside DuckDB's own reader. */
export function benchReading(rows = 5_000_000, rounds = 5): Promise<void> {
  return inScratchFolder(async (path) => {
    const [input, report] = ["in.csv", "time.txt"].map(path);
    for (const [title, columns] of Object.entries(FILES)) {
      await measureDuckDb(`COPY (SELECT ${columns} FROM range(${rows}) t(i)) TO ${quoted(input)}`);
      const sql = JSON.stringify(`SELECT count(COLUMNS(*)) FROM read_csv(${quoted(input)})`);
      const [ours, peer] = await compare(
        rounds,
        // Counting a CSV file's rows checks each value.
        () => measureWork('import { read } from "errant"', `await read.csv(${JSON.stringify(input)}).count()`, report),
        () =>
          measureWork(
            'import duckdb from "@duckdb/node-bindings"',
            `await duckdb.query(await duckdb.connect(await duckdb.open()), ${sql})`,
            report,
          ),
      );
      printRatio(`Reading CSV, ${rows / 1e6}M rows, ${title}`, ours, "DuckDB", peer);
    }
  });
}
