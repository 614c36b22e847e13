import type { Command } from "commander";
import type { CommonFlags } from "../flags.ts";
import type { Run } from "./run.ts";

export function defineDemo(command: Command, run: Run): void {
  command
    .summary("try Errant on generated plant data")
    .description("Generate plant data with known faults in ./errant-demo, and see which of them each detector finds.")
    .action((flags: CommonFlags) => run(flags, async (context) => (await import("../commands/demo.ts")).demo(context)));
}
