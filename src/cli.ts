#!/usr/bin/env node
import { main } from "@errant/cli";
import { version } from "../package.json";

process.exitCode = await main(process.argv.slice(2), version);
// Only a stopped command leaves output unwritten, and a reader that has stalled would keep it waiting for ever.
if (process.exitCode !== 0 && process.stdout.writableLength > 0) process.exit();
