import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { bytecodeFile, compile } from "../src/precompiled.ts";

/** Leaves V8's bytecode beside each CommonJS chunk of a folder. */
export function precompile(folder: string): void {
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".cjs"))) {
    const chunk = join(folder, name);
    // V8 would leave each function until its first call.
    setFlagsFromString("--no-lazy");
    const script = compile(chunk);
    setFlagsFromString("--lazy");
    writeFileSync(bytecodeFile(chunk), script.createCachedData());
  }
}
