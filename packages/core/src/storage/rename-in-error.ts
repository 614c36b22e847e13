/** Rewrites the text of an error and of its causes, so that they name the user's location and not a temporary one. */
export function renameInError(error: unknown, rename: (text: string) => string): unknown {
  const seen = new Set<Error>();
  for (let link = error; link instanceof Error && !seen.has(link); link = link.cause) {
    seen.add(link);
    const message = rename(link.message);
    if (message !== link.message) Object.assign(link, { message, stack: link.stack && rename(link.stack) });
  }
  return error;
}
