import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

/** Starts Node. `finished` gives the exit code and all that was printed. */
export function startNode(args, options = {}) {
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
  const finished = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, ...printed }));
  });
  return { child, finished };
}

/** Starts the built command. `options` are those of `spawn`. */
export function startErrant(args, options) {
  return startNode([join(ROOT, "dist/cli.js"), ...args], options);
}

/** Runs the built command to its end, with `input` on standard input if there is any. */
export function runErrant(args, { input, ...options } = {}) {
  const { child, finished } = startErrant(args, input === undefined ? options : { ...options, stdio: "pipe" });
  // A command that fails may not read it all.
  child.stdin?.on("error", () => undefined).end(input);
  return finished;
}

/** Stops reading a command's output once it has begun, and presses Ctrl-C. Gives the exit code. */
export async function interruptWhileStalled({ child, finished }) {
  const exited = once(child, "exit");
  await Promise.race([once(child.stdout, "data"), exited]);
  child.stdout.pause();
  child.kill("SIGINT");
  const [code] = await exited;
  child.stdout.resume();
  await finished;
  return code;
}
