#!/usr/bin/env node
import { main } from "@errant/cli";
import { version } from "../package.json";

process.exitCode = await main(process.argv.slice(2), version);
