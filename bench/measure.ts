import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const ROOT = join(import.meta.dirname, "..");
/** Linux's own figures are better: its maxRSS starts at the parent's size, and it times each thread. */
const REPORT_USE = `import { existsSync, readFileSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  const linux = (name) => (existsSync("/proc/self/" + name) ? readFileSync("/proc/self/" + name, "utf8") : "");
  if (isMainThread) process.on("exit", () => console.error(
    "used", /VmHWM:\\s*(\\d+)/.exec(linux("status"))?.[1] ?? process.resourceUsage().maxRSS, parseInt(linux("schedstat"))));`;

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
  /** The seconds of each round, if there were several. */
  readonly rounds?: readonly number[];
}

export interface NodeCost extends Cost {
  /** CPU time, on Linux. */
  readonly mainThreadSeconds: number;
}

/** The wall time and peak memory of a Node process, start-up included. `launcher` is a command that runs it. */
async function measureNode(args: readonly string[], launcher: readonly string[] = []): Promise<NodeCost> {
  const preload = ["--import", `data:text/javascript,${encodeURIComponent(REPORT_USE)}`];
  const [program, ...rest] = [...launcher, process.execPath, ...preload, ...args];
  const started = performance.now();
  const { stderr } = await promisify(execFile)(program, rest, { cwd: ROOT });
  const seconds = (performance.now() - started) / 1000;
  const [, kilobytes, nanoseconds] = /^used (\d+) (\w+)$/m.exec(stderr) ?? [];
  return { seconds, megabytes: Number(kilobytes) / 1024, mainThreadSeconds: Number(nanoseconds) / 1e9 };
}

export function measureErrant(...args: string[]): Promise<NodeCost> {
  return measureErrantUnder([], ...args);
}

export function measureErrantUnder(launcher: readonly string[], ...args: string[]): Promise<NodeCost> {
  return measureNode([join(ROOT, "dist/cli.js"), ...args], launcher);
}

/** Runs a module's text, in which "errant" is the built library. */
export function measureScript(source: string, launcher?: readonly string[]): Promise<Cost> {
  return measureNode(["--input-type=module", "--eval", source], launcher);
}

/** Runs SQL in DuckDB with its default settings. */
export function measureDuckDb(sql: string, launcher?: readonly string[]): Promise<Cost> {
  const source = `import duckdb from "@duckdb/node-bindings";
    await duckdb.query(await duckdb.connect(await duckdb.open()), ${JSON.stringify(sql)});`;
  return measureScript(source, launcher);
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

/** The median time and highest memory of each contender. They take turns at going first, so that noise meets them alike. */
export async function compare(rounds: number, ...contenders: (() => Promise<Cost>)[]): Promise<Cost[]> {
  const costs: Cost[][] = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    const order = round % 2 === 0 ? [...contenders.keys()] : [...contenders.keys()].reverse();
    for (const index of order) costs[index].push(await contenders[index]());
  }
  return costs.map((runs) => {
    const times = runs.map((run) => run.seconds);
    return { seconds: quantile(times, 0.5), megabytes: Math.max(...runs.map((run) => run.megabytes)), rounds: times };
  });
}

export function describeCost({ seconds, megabytes }: Cost): string {
  return `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
}

/** Within a round, both sides meet the machine at about the same speed. So ratios are taken first, and then their median. */
function describeRatio({ seconds, rounds }: Cost, peer: Cost): string {
  const peerRounds = peer.rounds;
  if (!rounds || !peerRounds || rounds.length < 2) return (seconds / peer.seconds).toFixed(2);
  const ratios = rounds.map((time, round) => time / peerRounds[round]);
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  return `${middle} (quartiles ${low} and ${high} of ${rounds.length} rounds)`;
}

export function printRatio(title: string, ours: Cost, peerName: string, peer: Cost): void {
  const ratio = describeRatio(ours, peer);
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
