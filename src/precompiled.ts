// Runs a folder of CommonJS chunks from the bytecode that the build left beside them, and so spares their compiling.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";

interface Module {
  exports: unknown;
}

type ChunkFunction = (...args: unknown[]) => void;

const modules = new Map<string, Module>();

/** Bytecode suits only the Node and the source that it was made from. Of the source, V8 checks only the length. */
export function bytecodeFile(chunk: string): string {
  return `${chunk}.${crc32(readFileSync(chunk))}.${process.version}-${process.platform}-${process.arch}.bytecode`;
}

/** If V8 refuses the bytecode, as it does under other flags, it compiles the source. */
export function compile(chunk: string, cachedData?: Buffer): Script {
  // Such a script cannot use import(), so it borrows this module's.
  const source = readFileSync(chunk, "utf8").replaceAll('import("', 'importPackage("');
  const wrapped = `(function (module, exports, require, importPackage, __filename) {${source}\n})`;
  return new Script(wrapped, { filename: chunk, cachedData });
}

function runChunk(chunk: string): unknown {
  const known = modules.get(chunk);
  if (known) return known.exports;
  const module = { exports: {} };
  modules.set(chunk, module);
  const requirePackage = createRequire(chunk);
  const require = (name: string): unknown =>
    name.startsWith("./") ? runChunk(join(dirname(chunk), name)) : requirePackage(name);
  const bytecode = bytecodeFile(chunk);
  const run = compile(
    chunk,
    existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  ).runInThisContext() as ChunkFunction;
  run(module, module.exports, require, (name: string) => import(name), chunk);
  return module.exports;
}

/** Like `require`, and quicker where the folder was built by this Node. */
export function requirePrecompiled(chunk: string): unknown {
  return existsSync(bytecodeFile(chunk)) ? runChunk(chunk) : createRequire(chunk)(chunk);
}
