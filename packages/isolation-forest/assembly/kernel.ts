// The scoring kernel, in AssemblyScript. src/simd-scorer.ts drives it, one block of rows at a time.

export { creditSteps } from "./credits";
export { maskFeature } from "./masks";
export { addPlaneTree } from "./planes";
export { totalsToScores } from "./scores";
export { rankShares } from "./shares";
export { addTrees } from "./trees";
