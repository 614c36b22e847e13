#!/usr/bin/env node
import { main } from "@errant/spark-worker";
import "./index.ts";

await main(process.argv.slice(2));
