import pLimit from "p-limit";

const TRANSFERS_AT_ONCE = 8;

/** Runs a few transfers at a time. The first failure stops the rest, and is thrown once all have ended. */
export async function transferEach<Item>(
  items: Iterable<Item>,
  signal: AbortSignal | undefined,
  transfer: (item: Item, signal: AbortSignal) => Promise<unknown>,
): Promise<void> {
  const failed = new AbortController();
  await pLimit(TRANSFERS_AT_ONCE).map(items, async (item) => {
    if (failed.signal.aborted) return;
    try {
      await transfer(item, AbortSignal.any(signal ? [signal, failed.signal] : [failed.signal]));
    } catch (error) {
      failed.abort(error);
    }
  });
  failed.signal.throwIfAborted();
}
