#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { version } from "../package.json";
import { requirePrecompiled } from "./precompiled.ts";

type Cli = typeof import("@errant/cli");

const args = process.argv.slice(2);
// A user's module imports the library, and must meet the same classes there as in the command.
const { main } = args.some((arg) => /^--import(=|$)/.test(arg))
  ? await import("@errant/cli")
  : (requirePrecompiled(fileURLToPath(new URL("command/main.cjs", import.meta.url))) as Cli);

process.exitCode = await main(args, version);
// Only a stopped command leaves output unwritten, and a reader that has stalled would keep it waiting for ever.
if (process.exitCode !== 0 && process.stdout.writableLength > 0) process.exit();
