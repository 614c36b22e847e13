// MLflow's own server, on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { delimiter, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterAll } from "vitest";
import { pythonWith } from "../../bench/python.ts";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a tracking server that keeps everything in `folder`, for the length of one test file. */
export async function startMlflow(folder) {
  const python = await pythonWith(["mlflow==3.18.2"]);
  const port = await freePort();
  const uri = `http://127.0.0.1:${port}`;
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^MLFLOW_|_proxy$/i.test(name))),
    PATH: [dirname(python), process.env.PATH].join(delimiter),
    MLFLOW_DISABLE_TELEMETRY: "true",
    MLFLOW_SERVER_ENABLE_JOB_EXECUTION: "false",
  };
  const flags = {
    "--host": "127.0.0.1",
    "--port": String(port),
    "--workers": "1",
    "--backend-store-uri": `sqlite:///${join(folder, "mlflow.db")}`,
    "--artifacts-destination": join(folder, "artifacts"),
  };
  // In a group of its own, since it starts the web server as another process.
  const options = { cwd: folder, env, detached: true, stdio: ["ignore", "ignore", "pipe"] };
  const child = spawn(python, ["-m", "mlflow", "server", ...Object.entries(flags).flat()], options);
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const closed = once(child, "close");
  afterAll(async () => {
    if (child.exitCode === null) process.kill(-child.pid, "SIGKILL");
    await closed;
  });
  while (!(await fetch(`${uri}/health`).catch(() => undefined))?.ok) {
    if (child.exitCode !== null) throw new Error(`MLflow did not start: ${log}`);
    await setTimeout(250);
  }
  return { uri, python, env: { ...env, MLFLOW_TRACKING_URI: uri } };
}
