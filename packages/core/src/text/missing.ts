// Words that stand for a missing value in a column that is not text.
const MISSING =
  /^(?:[+-]?nan|n\/?a|n\.\s?a\.|<na>|nat|null|\(null\)|none|nil|missing|undefined|\\n|\?+|[-–—]+|\.|#(?:n\/a|na|nv|div\/0!|value!|num!|ref!|null!|name\?)|-?1\.#(?:ind|qnan)0*)?$/i;

export function isMissing(cell: string): boolean {
  return MISSING.test(cell.trim());
}
