// Which credential goes with which account.
import { checkArgument, ErrantError } from "../../errors.ts";
import { redact } from "../location.ts";
import { accountAt, type BlobAddress, parseAddress } from "./address.ts";
import { type Connection, parseConnectionString, usualEndpoint } from "./connection-string.ts";

/** The shape of the credentials in @azure/identity. */
export interface TokenCredential {
  getToken(scopes: string | string[], options?: object): Promise<{ token: string; expiresOnTimestamp: number } | null>;
}

export interface StorageCredentials {
  /** Used only for the account that it names. */
  readonly connectionString?: string;
  readonly accountKey?: string;
  readonly sasToken?: string;
  readonly credential?: TokenCredential;
}

/** Where an account's requests go, and what signs them. With nothing to sign them, they are anonymous. */
export interface Access extends Omit<StorageCredentials, "connectionString"> {
  readonly endpoint: string;
  /** Where the credential came from, for messages. */
  readonly origin?: string;
}

const NAMES = ["connectionString", "accountKey", "sasToken", "credential"] as const;
const VARIABLES = ["AZURE_STORAGE_CONNECTION_STRING", "BLOB_CONNECTION_STRING"];

/** By endpoint. */
const registered = new Map<string, StorageCredentials>();

export function isTokenCredential(value: unknown): value is TokenCredential {
  return typeof (value as Partial<TokenCredential> | undefined)?.getToken === "function";
}

/** Never quotes the value. */
function checkCredential(name: (typeof NAMES)[number], value: unknown): void {
  const refuse = (expects: string): never => {
    throw new ErrantError("INVALID_OPTION", `The option ${name} must be ${expects}.`);
  };
  if (name === "credential") {
    if (!isTokenCredential(value)) refuse("an object with a getToken method, as those of @azure/identity are");
  } else if (typeof value !== "string" || value.trim() === "") refuse("some text");
  else if (name === "sasToken" && !/(^|[?&])sig=/.test(value)) refuse('the whole query of a SAS, "sig=" included');
  else if (name === "connectionString" && !parseConnectionString(value))
    refuse('like "AccountName=…;AccountKey=…" or "BlobEndpoint=https://…;SharedAccessSignature=…"');
}

/** Parts credentials from other options. Names match in any letter case. */
export function splitCredentials(options: object): [credentials: StorageCredentials, others: Record<string, unknown>] {
  const credentials: Record<string, unknown> = {};
  const others: [string, unknown][] = [];
  for (const [typed, value] of Object.entries(options)) {
    const name = NAMES.find((known) => known.toLowerCase() === typed.trim().toLowerCase());
    if (name === undefined) others.push([typed, value]);
    else if (value !== undefined) {
      checkCredential(name, value);
      credentials[name] = value;
    }
  }
  return [credentials, Object.fromEntries(others)];
}

function signs({ accountKey, sasToken, credential }: Partial<Access>): boolean {
  return (accountKey ?? sasToken ?? credential) !== undefined;
}

/** A key, SAS or token given as an option names no account, so it must not be given with several. */
export function checkOneAccount(locations: readonly string[], credentials: StorageCredentials): void {
  const endpoints = new Set(locations.flatMap((location) => parseAddress(location)?.endpoint ?? []));
  if (endpoints.size < 2 || !signs(credentials)) return;
  const problem = `One credential was given for several accounts (${[...endpoints].join(", ")})`;
  throw new ErrantError("INVALID_OPTION", `${problem}. Give each its own with registerStorageAccount.`);
}

function connectionFor(endpoint: string, text: string | undefined): Connection | undefined {
  const connection = text === undefined ? undefined : parseConnectionString(text);
  return connection && [connection.endpoint, connection.usualEndpoint].includes(endpoint) ? connection : undefined;
}

export function accessTo(address: BlobAddress, given: StorageCredentials): Access {
  const sources: [origin: string, credentials: StorageCredentials][] = [
    ["the URL", { sasToken: address.sas }],
    ["the options", given],
    ["registerStorageAccount", registered.get(address.endpoint) ?? {}],
    ...VARIABLES.map((name): [string, StorageCredentials] => [name, { connectionString: process.env[name] }]),
  ];
  const offers = sources.flatMap(([origin, { connectionString, ...direct }]): Partial<Access>[] => [
    { ...direct, origin },
    { ...connectionFor(address.endpoint, connectionString), origin },
  ]);
  return { ...offers.find(signs), endpoint: offers.find((offer) => offer.endpoint)?.endpoint ?? address.endpoint };
}

function endpointOf(account: string): string {
  const isName = typeof account === "string" && /^[a-z\d]+$/i.test(account);
  const endpoint = isName ? usualEndpoint(account) : (accountAt(account) ?? parseAddress(account))?.endpoint;
  if (endpoint !== undefined) return endpoint;
  // Not quoted, since it may be a connection string in the wrong place.
  throw new ErrantError("INVALID_ARGUMENT", "registerStorageAccount takes an account's name or URL first.");
}

/**
 * Sets the credentials of an account, given by name or URL, for every read, write, save and load in this process.
 * Returns a function that forgets them.
 */
export function registerStorageAccount(account: string, given: StorageCredentials): () => void {
  const endpoint = endpointOf(account);
  const [credentials, others] = splitCredentials(given ?? {});
  const isComplete = Object.keys(credentials).length > 0 && Object.keys(others).length === 0;
  checkArgument(isComplete, "Each credential's name", `one of ${NAMES.join(", ")}`, Object.keys(others).slice(0, 1));
  const connection = credentials.connectionString && parseConnectionString(credentials.connectionString);
  if (connection && connection.account !== account && !connectionFor(endpoint, credentials.connectionString)) {
    const problem = `The connection string is for the account ${connection.account}, and not for ${redact(account)}`;
    throw new ErrantError("INVALID_OPTION", `${problem}. Register it for that account.`);
  }
  const endpoints = connection ? [connection.endpoint, connection.usualEndpoint] : [endpoint];
  for (const key of endpoints) registered.set(key, credentials);
  return () => {
    for (const key of endpoints) if (registered.get(key) === credentials) registered.delete(key);
  };
}
