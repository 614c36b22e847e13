/**
 * Node's flags for a worker thread, or undefined to pass on the process's own. A thread that starts from a file
 * refuses --input-type, which a program run by `node --eval` or from standard input may have.
 */
export function threadFlags(): string[] | undefined {
  const flags = process.execArgv;
  const kept = flags.filter((flag, index) => !flag.startsWith("--input-type") && flags[index - 1] !== "--input-type");
  return kept.length < flags.length ? kept : undefined;
}
