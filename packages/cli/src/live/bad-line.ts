/** A fault in one line, which the stream outlives. */
export class BadLine extends Error {}
