// Small programs that use the built library, each in a process of its own.
import { execFile } from "node:child_process";
import { ROOT } from "./command.ts";

const PRELUDE = `
  import * as errant from "errant";
  import { tableFromArrays } from "apache-arrow";
  const engine = errant.createEngine({ threads: 2, memoryLimit: "128MB" });
  const table = (length) => tableFromArrays({ x: new Float64Array(length).map((_, row) => Math.sin(row)) });
  const forest = (params) =>
    new errant.Pipeline({ stages: [new errant.VectorAssembler({ inputCols: ["x"] }), new errant.IsolationForest(params)] });
`;

export function sourceOf(program) {
  return PRELUDE + program;
}

/** Runs a program to its end. `through` is a command to start Node with. One that hangs gives the signal SIGTERM. */
export function runProgram(program, { temporary, through = [] }) {
  const [command, ...args] = [...through, process.execPath, "--input-type=module", "--eval", sourceOf(program)];
  const env = { ...process.env, TMPDIR: temporary, FORCE_COLOR: "0", NO_COLOR: undefined };
  return new Promise((resolve) => {
    const child = execFile(command, args, { cwd: ROOT, env, timeout: 150_000 }, (_, stdout, stderr) =>
      resolve({ ended: child.signalCode ?? child.exitCode, stdout: stdout.trim(), stderr }),
    );
  });
}
