import { accountAt } from "./address.ts";

export interface Connection {
  readonly account: string;
  /** Where the account's requests go. */
  readonly endpoint: string;
  /** The endpoint that its wasbs:// URLs spell out. */
  readonly usualEndpoint: string;
  readonly accountKey: string | undefined;
  readonly sasToken: string | undefined;
}

/** What UseDevelopmentStorage=true stands for. The key is the one that Microsoft publishes for its emulators. */
const EMULATOR =
  "AccountName=devstoreaccount1;BlobEndpoint=http://127.0.0.1:10000/devstoreaccount1;" +
  "AccountKey=Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==";

export function usualEndpoint(account: string, suffix = "core.windows.net"): string {
  return `https://${account}.blob.${suffix}`.toLowerCase();
}

/** Gives undefined for text that names no account. The SDK's parser would throw errors that quote the text. */
export function parseConnectionString(text: string): Connection | undefined {
  const settings = new Map<string, string>();
  for (const [, name, value] of text.matchAll(/(\w+)\s*=([^;]*)/g)) settings.set(name.toLowerCase(), value.trim());
  if (settings.get("usedevelopmentstorage")?.toLowerCase() === "true") return parseConnectionString(EMULATOR);
  const given = settings.get("blobendpoint");
  if (given !== undefined && !(/^https?:/i.test(given) && URL.canParse(given))) return undefined;
  const url = given === undefined ? undefined : new URL(given);
  const account = settings.get("accountname") || (given && accountAt(given)?.account);
  if (!account) return undefined;
  const usual = usualEndpoint(account, settings.get("endpointsuffix"));
  return {
    account,
    endpoint: url ? `${url.origin}${url.pathname.replace(/\/+$/, "")}` : usual,
    usualEndpoint: usual,
    accountKey: settings.get("accountkey") || undefined,
    sasToken: settings.get("sharedaccesssignature") || undefined,
  };
}
