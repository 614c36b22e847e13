// A wide matrix takes many seconds, so ml-matrix runs on a thread that can be stopped.
import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { ErrantError, messageOf, throwIfAborted } from "@errant/core";

export interface Eigenpair {
  readonly value: number;
  readonly vector: Float64Array;
}

const DECOMPOSE = `
  const { parentPort, workerData } = require("node:worker_threads");
  const { EigenvalueDecomposition } = require(workerData.library);
  const found = new EigenvalueDecomposition(workerData.matrix, { assumeSymmetric: true });
  const vectorOf = (index) => Float64Array.from(found.eigenvectorMatrix.getColumn(index));
  parentPort.postMessage(found.realEigenvalues.map((value, index) => ({ value, vector: vectorOf(index) })));
`;

/** The eigenvalues of a symmetric matrix, largest first, with their unit vectors. */
export async function eigenpairsOf(matrix: Float64Array[], signal: AbortSignal | undefined): Promise<Eigenpair[]> {
  const library = createRequire(import.meta.url).resolve("ml-matrix");
  const worker = new Worker(DECOMPOSE, { eval: true, execArgv: [], workerData: { library, matrix } });
  try {
    const [pairs] = (await once(worker, "message", { signal })) as [Eigenpair[]];
    return pairs.sort((a, b) => b.value - a.value);
  } catch (cause) {
    throwIfAborted(signal);
    throw new ErrantError("ENGINE_FAILURE", `PCA could not find the components: ${messageOf(cause)}`, { cause });
  } finally {
    await worker.terminate();
  }
}
