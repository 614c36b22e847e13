// Compiles each WebAssembly kernel and writes it into a module, so that a bundle carries it with no file to find at run time.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createMemoryStream, main as compile } from "assemblyscript/asc";

const OUTPUT = "kernel.wasm";
const FLAGS = ["--enable", "simd", "--runtime", "stub", "--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert"];

async function build(packageName: string, target: string, ...moreFlags: string[]): Promise<void> {
  const folder = join(import.meta.dirname, "../packages", packageName);
  const command = ["kernel.ts", "--baseDir", join(folder, "assembly"), "-o", OUTPUT, ...FLAGS, ...moreFlags];
  let binary: Uint8Array | undefined;
  const stderr = createMemoryStream();
  const { error } = await compile(command, {
    stderr,
    writeFile(name, contents) {
      if (name === OUTPUT && typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary)
    throw new Error(`The kernel of ${packageName} did not compile:\n${stderr.toString()}`, { cause: error });
  writeFileSync(
    join(folder, target, "binary.generated.ts"),
    `// Written by scripts/build-kernels.ts.\nexport const KERNEL_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`,
  );
}

await build("isolation-forest", "src/kernel");
await build("detectors", "src/multivariate", "--importMemory");
