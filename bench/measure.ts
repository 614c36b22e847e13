import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const ROOT = join(import.meta.dirname, "..");
const REPORT_PEAK = `import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));`;

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The wall time and peak memory of a Node process, start-up included. */
async function measureNode(...args: string[]): Promise<Cost> {
  const started = performance.now();
  const preload = ["--import", `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`];
  const { stderr } = await promisify(execFile)(process.execPath, [...preload, ...args], { cwd: ROOT });
  return { seconds: (performance.now() - started) / 1000, megabytes: Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024 };
}

export function measureErrant(...args: string[]): Promise<Cost> {
  return measureNode(join(ROOT, "dist/cli.js"), ...args);
}

/** Runs a module's text, in which "errant" is the built library. */
export function measureScript(source: string): Promise<Cost> {
  return measureNode("--input-type=module", "--eval", source);
}

/** Runs SQL in DuckDB with its default settings. */
export function measureDuckDb(sql: string): Promise<Cost> {
  return measureScript(`import duckdb from "@duckdb/node-bindings";
    await duckdb.query(await duckdb.connect(await duckdb.open()), ${JSON.stringify(sql)});`);
}

/** The median time and highest memory of each contender. They take turns, so that noise meets them alike. */
export async function compare(rounds: number, ...contenders: (() => Promise<Cost>)[]): Promise<Cost[]> {
  const costs: Cost[][] = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) costs[index].push(await contender());
  }
  return costs.map((runs) => ({
    seconds: runs.map((run) => run.seconds).sort((a, b) => a - b)[rounds >> 1],
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
  }));
}

export function describeCost({ seconds, megabytes }: Cost): string {
  return `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
}

export function printRatio(title: string, ours: Cost, peerName: string, peer: Cost): void {
  const ratio = (ours.seconds / peer.seconds).toFixed(2);
  console.log(`${title}: Errant ${describeCost(ours)}; ${peerName} ${describeCost(peer)}; time ratio ${ratio}`);
}

/** Lends a folder, as a function that names paths inside it. */
export async function inScratchFolder<T>(use: (path: (name: string) => string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "errant-bench-"));
  try {
    return await use((name) => join(folder, name));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export function quoted(path: string): string {
  return `'${path.replaceAll("'", "''")}'`;
}

/** Writes one row a second: a timestamp, a machine's name, and sensors that share a cycle. */
export async function writeReadings(path: string, rows: number, sensorCount = 10): Promise<void> {
  const sensors = Array.from(
    { length: sensorCount },
    (_, index) => `sin(i / 500 + ${index}) + random() / 4 AS s${index}`,
  );
  await measureDuckDb(`COPY (SELECT make_timestamp(1600000000000000 + i * 1000000) AS "timestamp",
    'machine ' || i % 50 AS machine, ${sensors.join(", ")} FROM range(${rows}) t(i)) TO ${quoted(path)}`);
}
