import { BlockList, isIP } from "node:net";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { ErrantError, option, readOptions, redact, splitCredentials, type StorageCredentials } from "@errant/core";
import { LIMITS } from "../contract/limits.ts";
import type { LogEntry } from "./log.ts";

export interface ServerOptions {
  /** The default is 127.0.0.1. Any address but a loopback one needs a key. */
  readonly host?: string;
  /** The default is 5000. With 0 the system picks one. */
  readonly port?: number;
  /** The folder of models and results. The default is ERRANT_MODEL_STORE, or else ./errant-store. */
  readonly store?: string;
  /** What a dataSource may lie in: local folders, and URLs of storage accounts, containers or folders in them. */
  readonly allowSources?: readonly string[];
  /** For those accounts, besides registerStorageAccount and AZURE_STORAGE_CONNECTION_STRING. */
  readonly credentials?: Pick<StorageCredentials, "connectionString">;
  /** The default is ERRANT_API_KEY. */
  readonly apiKey?: string;
  /** Paths of PEM files. Give both or neither. */
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  /** What links begin with, behind a proxy. The default is the address that each request came to. */
  readonly publicUrl?: string;
  /** Trainings and batches that run at once. The default is half the cores, at most 4. */
  readonly jobs?: number;
  /** Those that may wait. The default is 100. */
  readonly queue?: number;
  readonly maxModels?: number;
  /** The default is 64 MiB. Only detect-last may have more than 4 MiB. */
  readonly maxBodyBytes?: number;
  /** How long a batch's result is kept. The default is 7 days. */
  readonly resultSeconds?: number;
  /** How long `close` waits for requests and running jobs. The default is 8. */
  readonly graceSeconds?: number;
  /** Gets each log entry. Without it nothing is logged. */
  readonly log?: (entry: LogEntry) => void;
}

export interface Server {
  /** The endpoint to give to clients, such as http://127.0.0.1:5000. */
  readonly url: string;
  /** Finishes what it can within graceSeconds. The next start takes up the jobs that are left. */
  close(): Promise<void>;
}

type Optional = "apiKey" | "tlsCert" | "tlsKey" | "publicUrl" | "log";

export type Settings = Required<Omit<ServerOptions, Optional>> & Pick<ServerOptions, Optional>;

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";

const TYPES = {
  host: option.accepting<string>("a name or an address", isText),
  port: option.number(
    "a whole number from 0 to 65535",
    (port) => Number.isInteger(port) && port >= 0 && port < 2 ** 16,
  ),
  store: option.accepting<string>("a folder", isText),
  allowSources: option.accepting<string[]>(
    "a list of folders and URLs",
    (list) => Array.isArray(list) && list.every(isText),
  ),
  tlsCert: option.accepting<string>("a path", isText),
  tlsKey: option.accepting<string>("a path", isText),
  publicUrl: option.accepting<string>(
    "an http or https URL",
    (url) => isText(url) && /^https?:\/\//.test(url) && URL.canParse(url),
  ),
  jobs: option.integer(1),
  queue: option.integer(0),
  maxModels: option.integer(1),
  maxBodyBytes: option.integer(1),
  resultSeconds: option.number("a number above 0", (seconds) => seconds > 0),
  graceSeconds: option.number("a number from 0 to 86400", (seconds) => seconds >= 0 && seconds <= 86_400),
  log: option.accepting<ServerOptions["log"]>("a function", (log) => typeof log === "function"),
};

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

export function isLoopback(host: string): boolean {
  const address = host.replace(/^\[(.*)\]$/, "$1");
  const family = isIP(address);
  return family === 0 ? host.toLowerCase() === "localhost" : LOOPBACK.check(address, family === 6 ? "ipv6" : "ipv4");
}

export function invalidOption(problem: string, cause?: unknown): ErrantError {
  return new ErrantError("INVALID_OPTION", `The server: ${problem}`, { cause });
}

/** Secrets are read apart from the other options, whose errors quote the value. */
function secretsOf({
  apiKey = process.env.ERRANT_API_KEY || undefined,
  credentials = {},
}: ServerOptions): Pick<Settings, "apiKey" | "credentials"> {
  if (apiKey !== undefined && !(typeof apiKey === "string" && /^[!-~]([ -~]*[!-~])?$/.test(apiKey)))
    throw invalidOption(
      "the key must be printable ASCII with no space or line break at its ends, as a header carries it.",
    );
  const [{ connectionString, ...forAnyAccount }, unknown] = splitCredentials(credentials);
  if (Object.keys({ ...forAnyAccount, ...unknown }).length > 0)
    throw invalidOption("credentials takes only connectionString. Give others with registerStorageAccount.");
  return { apiKey, credentials: { connectionString } };
}

export function settingsOf(options: ServerOptions): Settings {
  const given = readOptions("The server", TYPES, { ...options, apiKey: undefined, credentials: undefined });
  const store = given.store ?? (process.env.ERRANT_MODEL_STORE || "errant-store");
  const settings = {
    host: "127.0.0.1",
    port: 5000,
    allowSources: [],
    jobs: Math.min(4, Math.ceil(availableParallelism() / 2)),
    queue: 100,
    maxModels: LIMITS.models,
    maxBodyBytes: 64 * 2 ** 20,
    resultSeconds: LIMITS.resultSeconds,
    graceSeconds: 8,
    ...given,
    ...secretsOf(options),
    store: resolve(store),
  };
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(store))
    throw invalidOption(`the store must be a folder on this machine, but is ${redact(store)}. Give a path.`);
  if (settings.apiKey === undefined && !isLoopback(settings.host))
    throw invalidOption(
      `other machines could reach ${settings.host}, so it needs a key. Set ERRANT_API_KEY, or listen on 127.0.0.1.`,
    );
  if ((settings.tlsCert === undefined) !== (settings.tlsKey === undefined))
    throw invalidOption("TLS needs both a certificate and its key (--tls-cert and --tls-key in the command).");
  return settings;
}
