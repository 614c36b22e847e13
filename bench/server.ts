// A bounded load test on loopback: detect-last at a fixed rate, while the server trains one model after another.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import type { LastResponse, ModelResponse } from "../packages/azure-mvad/src/contract/index.ts";
import { inScratchFolder, measureDuckDb, quoted } from "./measure.ts";

const VARIABLES = 20;
const WINDOW = 300;
const TRAINING_ROWS = 200_000;
const START = Date.UTC(2024, 0, 1);
const MODELS = "/anomalydetector/v1.1/multivariate/models";
/** The floor is 200, and the higher rate shows the room above it. */
const RATES = [200, 300];

/** The peer: what Node's HTTP server and one JSON.parse cost on the same requests. */
const BARE_SERVER = `import { createServer } from "node:http";
  import { json } from "node:stream/consumers";
  const server = createServer(async (request, response) => {
    await json(request);
    response.end('{"results":[{"value":{}}]}');
  }).listen(0, "127.0.0.1", () => console.log(JSON.stringify({ url: "http://127.0.0.1:" + server.address().port })));`;

const agent = new Agent({ keepAlive: true, maxSockets: 64 });

function call<Body>(url: string, body?: Buffer | string): Promise<Body> {
  return new Promise((resolve, reject) => {
    const outgoing = request(url, { method: body ? "POST" : "GET", agent }, (response) => {
      let text = "";
      response.on("data", (chunk: Buffer) => (text += chunk.toString())).on("error", reject);
      response.on("end", () =>
        (response.statusCode ?? 500) < 300 ? resolve(JSON.parse(text) as Body) : reject(new Error(text)),
      );
    });
    outgoing.on("error", reject).end(body);
  });
}

/** Lends the URL of a server that prints it in its first JSON line. */
async function withServer<T>(args: string[], use: (url: string) => Promise<T>): Promise<T> {
  const env = { ...process.env, ERRANT_API_KEY: "" };
  const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  try {
    const [line] = (await Promise.race([once(createInterface(child.stdout), "line"), exited])) as [string];
    return await use((JSON.parse(line) as { url: string }).url);
  } finally {
    child.kill();
    await exited;
  }
}

/** Windows that differ, of sensors like those trained on. One in ten ends in a fault, which must be explained. */
function requestBodies(): Buffer[] {
  return Array.from({ length: 50 }, (_, index) => {
    const rows = Array.from({ length: WINDOW }, (_, row) => TRAINING_ROWS + 97 * index + row);
    const timestamps = rows.map((row) => new Date(START + 1000 * row).toISOString());
    const variables = Array.from({ length: VARIABLES }, (_, sensor) => {
      const values = rows.map((row) => Math.sin(row / 500 + sensor) + Math.random() / 4);
      if (index % 10 === 0 && sensor === 3) values[WINDOW - 1] += 5;
      return { variable: `s${sensor}`, timestamps, values };
    });
    return Buffer.from(JSON.stringify({ variables }));
  });
}

async function train(url: string, dataSource: string): Promise<string> {
  const [startTime, endTime] = [START, START + 1000 * TRAINING_ROWS].map((time) => new Date(time));
  const { modelId } = await call<ModelResponse>(
    url + MODELS,
    JSON.stringify({ dataSource, startTime, endTime, slidingWindow: WINDOW }),
  );
  for (;;) {
    const { modelInfo } = await call<ModelResponse>(`${url}${MODELS}/${modelId}`);
    if (modelInfo.status === "READY") return modelId;
    if (modelInfo.status === "FAILED") throw new Error(JSON.stringify(modelInfo.errors));
    await sleep(100);
  }
}

interface Load {
  readonly rate: number;
  readonly errors: number;
  readonly median: number;
  readonly p99: number;
}

/** Requests go out on time whatever the answers do, and latency counts from when each was due. */
async function load(url: string, bodies: readonly Buffer[], rate: number, seconds: number): Promise<Load> {
  const started = performance.now();
  const answers: Promise<number>[] = [];
  for (let index = 0; index < rate * seconds; index++) {
    const due = started + (1000 * index) / rate;
    if (due > performance.now()) await sleep(due - performance.now());
    const latency = ({ results }: LastResponse): number => (results?.[0].value ? performance.now() - due : NaN);
    answers.push(call<LastResponse>(url, bodies[index % bodies.length]).then(latency, () => NaN));
  }
  const times = Float64Array.from((await Promise.all(answers)).filter(Number.isFinite)).sort();
  const [median, p99] = [0.5, 0.99].map((share) => times[Math.floor(share * times.length)]);
  return {
    rate: (1000 * times.length) / (performance.now() - started),
    errors: answers.length - times.length,
    median,
    p99,
  };
}

function describeLoad({ rate, errors, median, p99 }: Load): string {
  return `${rate.toFixed(0)} answers a second, ${errors} errors, median ${median.toFixed(1)} ms, 99th percentile ${p99.toFixed(0)} ms`;
}

/** Two clients train in turn, so that one job is always waiting when another ends. */
async function loadWhileTraining(url: string, source: string, run: () => Promise<Load>): Promise<[Load, number]> {
  let [isLoading, trained] = [true, 0];
  const trainers = [0, 1].map(async () => {
    while (isLoading) {
      await train(url, source);
      if (isLoading) trained++;
    }
  });
  const result = await run().finally(() => (isLoading = false));
  await Promise.all(trainers);
  return [result, trained];
}

export async function benchServer(seconds = 20): Promise<void> {
  await inScratchFolder(async (path) => {
    const source = path("readings.csv");
    const sensors = Array.from(
      { length: VARIABLES },
      (_, index) => `sin(i / 500 + ${index}) + random() / 4 AS s${index}`,
    );
    await measureDuckDb(`COPY (SELECT make_timestamp(${START}000 + i * 1000000) AS "timestamp", ${sensors.join(", ")}
      FROM range(${TRAINING_ROWS}) t(i)) TO ${quoted(source)}`);
    const bodies = requestBodies();
    const bare = await withServer(["--input-type=module", "--eval", BARE_SERVER], (url) =>
      load(url, bodies, RATES[0], seconds / 4),
    );
    console.log(`Bare Node, parsing only, at ${RATES[0]} a second: ${describeLoad(bare)}`);

    const flags = ["--port", "0", "--store", path("store"), "--allow-source", path(".")];
    await withServer([join(import.meta.dirname, "../dist/cli.js"), "serve", ...flags], async (url) => {
      const route = `${url}${MODELS}/${await train(url, source)}:detect-last`;
      await load(route, bodies, 50, 2);
      for (const rate of RATES) {
        const [ours, trained] = await loadWhileTraining(url, source, () => load(route, bodies, rate, seconds));
        const title = `detect-last, ${VARIABLES} variables, window ${WINDOW}, at ${rate} a second for ${seconds} s`;
        const ratio = rate === RATES[0] ? `; median ratio to bare Node ${(ours.median / bare.median).toFixed(1)}` : "";
        console.log(`${title}: ${describeLoad(ours)}; ${trained} trainings ended meanwhile${ratio}`);
      }
    });
  });
  agent.destroy();
}
