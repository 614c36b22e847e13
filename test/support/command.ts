import { spawn } from "node:child_process";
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

/** Runs the built command to its end. */
export function runErrant(args, options) {
  return startErrant(args, options).finished;
}
