// Only a real process can be killed, and show that it exits.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { get } from "node:https";
import { createRequire } from "node:module";
import { afterAll, describe, expect, it } from "vitest";
import { runErrant, startErrant } from "../../../test/support/command.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { plantRows } from "../../azure-mvad/test/plant.ts";
import {
  BASE,
  clientOf,
  csvOf,
  dailySeries,
  eventually,
  heldBlob,
  listeners,
  MODELS,
  training,
  variablesOf,
} from "../../azure-mvad/test/server/harness.ts";

const inScratch = scratchFolder();
const listen = listeners();
const CSV = csvOf(plantRows(400));
const children = [];
afterAll(() => children.forEach((child) => child.kill("SIGKILL")));

mkdirSync(inScratch("data"));
const FILE = inScratch("data/plant.csv");
writeFileSync(FILE, CSV);

async function serve(store, flags = [], env = {}) {
  const args = ["serve", "--port", "0", "--store", inScratch(store), "--allow-source", inScratch("data"), ...flags];
  const { child, finished } = startErrant(args, { env: { ...process.env, ERRANT_API_KEY: "", ...env } });
  children.push(child);
  let log = "";
  child.stdout.on("data", (text) => (log += text));
  // A job's status may show before its step is wholly on disk, and its log line comes after.
  const logged = (event) => eventually(() => expect(log).toContain(`"event":"${event}"`));
  const url = await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) =>
      resolve(/Listening on (\S+)\./.exec(text)?.[1] ?? Promise.reject(new Error(text))),
    );
    finished.then(({ stderr }) => reject(new Error(stderr)), reject);
  });
  const stop = (signal) => child.kill(signal) && finished;
  return { url, stop, logged, ...clientOf(url, env.ERRANT_API_KEY) };
}

const statusOf = (body) => (body.modelInfo ?? body.summary).status;

describe("errant serve", () => {
  it("serves, logs JSON lines, and exits with 0 on SIGTERM", async () => {
    const server = await serve("plain", [], { ERRANT_API_KEY: "secret-key" });
    const { modelId } = await server.train(training(FILE));
    expect((await server.last(modelId, { variables: variablesOf(plantRows(40)) })).status).toBe(200);
    expect((await server.post(`${BASE}/timeseries/entire/detect`, { series: dailySeries() })).status).toBe(200);
    await server.logged("job done");
    const { code, stdout } = await server.stop("SIGTERM");
    const events = stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).event);
    expect([code, events.filter((event) => event !== "request")]).toEqual([
      0,
      ["listening", "job started", "job done", "stopping", "stopped"],
    ]);
    const scored = await runErrant(["score", FILE, "--model", inScratch("plain", modelId), "--out", "-"]);
    expect(scored.stdout.trimEnd().split("\n")).toHaveLength(401);
  });

  it("keeps what it accepted through kill -9", async () => {
    const { handle, release } = heldBlob(CSV);
    const { origin } = await listen(handle);
    const flags = ["--allow-source", `${origin}/account`, "--jobs", "2"];
    const held = training(`${origin}/account/box/plant.csv`);
    const server = await serve("killed", flags);
    const model = await server.train(training(FILE));
    const batchPath = `${MODELS}/${model.modelId}:detect-batch`;
    const result = await server.batch(model.modelId, training(FILE));
    const running = [await server.accepted(MODELS, held), await server.accepted(batchPath, held)];
    for (const path of running) await server.until(path, ["RUNNING"]);
    const signed = await server.accepted(MODELS, { ...held, dataSource: `${held.dataSource}?sv=1&sig=secret` });
    const waiting = [await server.accepted(batchPath, held), await server.accepted(MODELS, held)];
    await server.stop("SIGKILL");

    release();
    const next = await serve("killed", flags);
    for (const path of [...running, ...waiting]) expect(statusOf(await next.until(path))).toBe("READY");
    expect((await next.until(running[1])).results).toEqual(result.results);
    expect((await next.until(signed)).modelInfo).toMatchObject({
      status: "FAILED",
      errors: [{ code: "Interrupted", message: expect.stringContaining("SAS") }],
    });
    expect((await next.get(`${MODELS}/${model.modelId}`)).body).toEqual(model);
    expect((await next.get(`${BASE}/multivariate/detect-batch/${result.resultId}`)).body).toEqual(result);
    await next.stop("SIGINT");
    expect(readdirSync(inScratch("killed/.server/scratch"))).toEqual([]);
  });

  it("gives up on a job that was running at three crashes", async () => {
    const { origin } = await listen(heldBlob(CSV).handle);
    const restart = () => serve("crashing", ["--allow-source", `${origin}/account`]);
    let server = await restart();
    const path = await server.accepted(MODELS, training(`${origin}/account/box/plant.csv`));
    for (let crash = 0; crash < 3; crash++) {
      expect(statusOf(await server.until(path, ["RUNNING", "FAILED"]))).toBe("RUNNING");
      await server.logged("job started");
      await server.stop("SIGKILL");
      server = await restart();
    }
    expect((await server.get(path)).body.modelInfo).toMatchObject({
      status: "FAILED",
      errors: [{ code: "Interrupted" }],
    });
  });

  it.runIf(process.platform === "linux")("outlives a job's process, which in turn does not outlive it", async () => {
    // A job's process takes its task and then waits for ever, so that each kill meets a job under way.
    const pidFile = inScratch("job.pid");
    writeFileSync(
      inScratch("hold.cjs"),
      `const { emit } = process;
      process.emit = function (event, ...args) {
        if (event !== "message") return emit.call(this, event, ...args);
        setInterval(() => undefined, 60_000);
        require("node:fs").writeFileSync(${JSON.stringify(pidFile)}, process.pid + "\\n");
      };`,
    );
    const request = training(FILE);
    const server = await serve("processes", [], { NODE_OPTIONS: `--require ${JSON.stringify(inScratch("hold.cjs"))}` });
    const jobProcess = () =>
      eventually(() => {
        const text = readFileSync(pidFile, "utf8");
        expect(text).toMatch(/^\d+\n$/);
        rmSync(pidFile);
        return Number(text);
      });
    const path = await server.accepted(MODELS, request);
    process.kill(await jobProcess(), "SIGKILL");
    expect((await server.until(path)).modelInfo.errors).toMatchObject([
      { code: "UnexpectedError", message: expect.stringContaining("SIGKILL") },
    ]);

    const again = await server.accepted(MODELS, request);
    const pid = await jobProcess();
    await server.stop("SIGKILL");
    expect(statusOf(await (await serve("processes")).until(again))).toBe("READY");
    // One that nobody has reaped is listed, but has no program.
    await eventually(async () => expect(await readFile(`/proc/${pid}/cmdline`, "utf8").catch(() => "")).toBe(""));
  });

  it("serves TLS from a certificate and its key", async () => {
    const [cert, key] = [inScratch("cert.pem"), inScratch("key.pem")];
    const { generate } = createRequire(new URL("../../core/package.json", import.meta.url))("selfsigned");
    const extensions = [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }];
    const made = await generate([{ name: "commonName", value: "test" }], { algorithm: "sha256", extensions });
    writeFileSync(cert, made.cert);
    writeFileSync(key, made.private);
    const { url } = await serve("tls", ["--tls-cert", cert, "--tls-key", key]);
    const status = await new Promise((resolve, reject) =>
      get(url + MODELS, { ca: readFileSync(cert) }, (response) => resolve(response.resume().statusCode)).on(
        "error",
        reject,
      ),
    );
    expect(status).toBe(200);
    await expect(fetch(url.replace("https:", "http:") + MODELS)).rejects.toThrow();
  });

  it("refuses a store that another process serves, and another host without a key", async () => {
    await serve("shared");
    const run = (...flags) =>
      runErrant(["serve", "--port", "0", "--store", inScratch("shared"), ...flags], {
        env: { ...process.env, ERRANT_API_KEY: "" },
      });
    expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining("Another server") });
    expect(await run("--host", "0.0.0.0")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("ERRANT_API_KEY"),
    });
  });
});
