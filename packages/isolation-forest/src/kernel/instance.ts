import { ErrantError } from "@errant/core";
import { POWERS } from "../score.ts";
import { KERNEL_BASE64 } from "./binary.generated.ts";
import type { CompiledForest } from "./compile.ts";
import { BLOCK_ROWS, COLUMN_AT, POWERS_AT, SCORES_AT, TOTALS_AT } from "./layout.ts";

const PAGE_BYTES = 65_536;

/** What assembly/kernel.ts exports. */
interface KernelExports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  readonly maskFeature: (index: number, masks: number, lowBits: number, highBits: number) => void;
  readonly addTrees: (splits: number, leaves: number, treeCount: number, depth: number) => void;
  readonly totalsToScores: (treeCount: number, expectedPathLength: number) => number;
  readonly addPlaneTree: (node: number, nodeBytes: number, start: number, end: number) => void;
  readonly creditSteps: (treeCount: number, cells: number, width: number, rowCount: number) => void;
  readonly rankShares: (
    cells: number,
    width: number,
    rowCount: number,
    ranges: number,
    shares: number,
    slots: number,
  ) => void;
}

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: KernelExports };
};

export interface Kernel {
  readonly exports: KernelExports;
  readonly column: Float64Array;
  readonly totals: Float32Array;
  readonly blockScores: Float64Array;
}

// Every WebAssembly memory reserves gigabytes of address space, so all of a thread's scorers take turns in one.
let exports: KernelExports | undefined;
let loaded: { readonly forest: CompiledForest; readonly kernel: Kernel } | undefined;

/** This thread's kernel with the forest in its memory. It is valid until the next call. */
export function kernelWith(forest: CompiledForest): Kernel {
  if (loaded?.forest !== forest) loaded = { forest, kernel: load(forest) };
  return loaded.kernel;
}

function load({ image, imageAt }: CompiledForest): Kernel {
  exports ??= instantiate();
  growTo(exports, imageAt + image.byteLength);
  const { buffer } = exports.memory;
  new Int32Array(buffer, imageAt).set(image);
  new Float64Array(buffer, POWERS_AT).set(POWERS);
  return {
    exports,
    column: new Float64Array(buffer, COLUMN_AT, BLOCK_ROWS),
    totals: new Float32Array(buffer, TOTALS_AT, BLOCK_ROWS),
    blockScores: new Float64Array(buffer, SCORES_AT, BLOCK_ROWS),
  };
}

/** A kernel with a memory of its own. Each call puts `nodes` at its start, with room for `moreWords` after them. */
export function nodeKernel(): (nodes: Int32Array | Uint32Array, moreWords: number) => KernelExports {
  let kernel: KernelExports | undefined;
  let loadedNodes: Int32Array | Uint32Array | undefined;
  return (nodes, moreWords) => {
    kernel ??= instantiate();
    growTo(kernel, (nodes.length + moreWords) * 4);
    if (loadedNodes !== nodes) new Int32Array(kernel.memory.buffer).set((loadedNodes = nodes));
    return kernel;
  };
}

function growTo({ memory }: KernelExports, bytes: number): void {
  const missingBytes = bytes - memory.buffer.byteLength;
  if (missingBytes > 0) memory.grow(Math.ceil(missingBytes / PAGE_BYTES));
}

function instantiate(): KernelExports {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(KERNEL_BASE64, "base64"))).exports;
  } catch (cause) {
    throw new ErrantError(
      "UNSUPPORTED",
      `The scoring kernel could not start (${String(cause)}). It needs WebAssembly SIMD: run Node without --jitless and without a limit on virtual memory (ulimit -v).`,
      { cause },
    );
  }
}
