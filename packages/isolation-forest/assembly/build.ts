// Compiles the kernel and writes it into a module, so that a bundle carries it with no file to find at run time.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { main as compile } from "assemblyscript/asc";

const OUTPUT = "kernel.wasm";
const flags = ["--enable", "simd", "--runtime", "stub", "--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert"];
// No address wraps around, so a small constant that is added to one can become part of its load or store.
flags.push("--lowMemoryUnused");

let binary: Uint8Array | undefined;
const { error, stderr } = await compile(["kernel.ts", "--baseDir", import.meta.dirname, "-o", OUTPUT, ...flags], {
  writeFile(name, contents) {
    if (name === OUTPUT && typeof contents !== "string") binary = contents;
  },
});
if (error || !binary) throw new Error(`The kernel did not compile:\n${stderr.toString()}`, { cause: error });

writeFileSync(
  join(import.meta.dirname, "../src/kernel/binary.generated.ts"),
  `// Written by assembly/build.ts.\nexport const KERNEL_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
