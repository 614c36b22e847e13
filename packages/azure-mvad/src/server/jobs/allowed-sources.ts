// Decides, before any connection is made, whether a dataSource lies in a place that the operator has listed.
import { realpath, stat } from "node:fs/promises";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describeValue, placeAt, redact } from "@errant/core";
import type { ServiceError } from "../../service-error.ts";
import { refusal } from "../failures.ts";
import { invalidOption } from "../options.ts";

export interface Source {
  readonly kind: "blob" | "local";
  /** What to read: a path, or a URL that may hold a SAS. */
  readonly location: string;
  /** A URL without secrets, for responses and records. */
  readonly name: string;
  /** Whether `name` lacks a SAS that the request had. */
  readonly isSigned: boolean;
}

const HADOOP_URL = /^(?:wasb|abfs)s?:\/\/([\w$-]+)@([a-z\d.-]+)([^?]*)(.*)$/is;

/** Also in percent-encoding, however often it was applied, and with either slash. */
function climbs(text: string): boolean {
  const plain = text.replace(/%(?:25)*(2e|2f|5c)/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return /(^|[/\\])\.\.([/\\?#]|$)/.test(plain);
}

/** A blob's URL in its http spelling. Parsers disagree on backslashes, control characters and user names. */
function blobUrl(text: string): URL | undefined {
  const [, container, host, path, query] = HADOOP_URL.exec(text) ?? [];
  const spelled = host ? `https://${host}/${container}${path.replace(/[%#]/g, encodeURIComponent)}${query}` : text;
  if (!/^https?:\/\/[^/@]+(\/|$)/i.test(spelled) || /[\\\p{Cc}#]/u.test(spelled) || !URL.canParse(spelled))
    return undefined;
  const url = new URL(spelled);
  url.hostname = url.hostname.replace(".dfs.", ".blob.");
  // Storage would read any other "?" as a wildcard in the path, which matches names beside the listed one.
  return /^(\?[\w-]+=|$)/.test(url.search) ? url : undefined;
}

function localPath(text: string): string | undefined {
  try {
    const path = /^file:/i.test(text) ? fileURLToPath(text) : text;
    return isAbsolute(path) && !`${text}${path}`.includes("\0") ? resolve(path) : undefined;
  } catch {
    return undefined;
  }
}

function isInFolder(path: string, folder: string): boolean {
  const rest = relative(folder, path);
  return rest.split(sep)[0] !== ".." && !isAbsolute(rest);
}

function isUnder(url: URL, root: URL): boolean {
  return url.origin === root.origin && `${url.pathname}/`.startsWith(root.pathname.replace(/\/?$/, "/"));
}

/** URL leaves a few characters as they are that a strict reader of URIs refuses. */
function uriOf(url: URL): string {
  const path = url.pathname.replace(/[[\]^|]|%(?![\da-f]{2})/gi, encodeURIComponent);
  return `${url.protocol}//${url.host}${path}`;
}

function notAllowed(text: string): ServiceError {
  const advice = "Its operator lists the storage accounts and folders that it may read with --allow-source.";
  return refusal("InvalidBlobURL", `The server may not read ${describeValue(redact(text))}. ${advice}`);
}

export class AllowedSources {
  readonly #roots: URL[] = [];
  /** Each as it was listed, and with its links resolved. */
  readonly #folders: string[] = [];

  static async of(listed: readonly string[]): Promise<AllowedSources> {
    const allowed = new AllowedSources();
    for (const text of listed) {
      const url = blobUrl(text);
      if (url) allowed.#roots.push(url);
      else allowed.#folders.push(...(await folderSpellings(text)));
    }
    return allowed;
  }

  async check(text: string): Promise<Source> {
    if (climbs(redact(text))) throw refusal("InvalidBlobURL", `'dataSource' must not have ".." in its path.`);
    const url = blobUrl(text);
    if (url) return this.#checkBlob(url, text);
    const path = localPath(text);
    if (path === undefined || !this.#hasFolderOf(path)) throw notAllowed(text);
    const location = await realpath(path).catch(() => {
      throw refusal("FileNotExist", `${path} does not exist on the server, or cannot be read. Check the path.`);
    });
    // A link may lead out of the folder.
    if (!this.#hasFolderOf(location)) throw notAllowed(text);
    return { kind: "local", location, name: uriOf(pathToFileURL(path)), isSigned: false };
  }

  #hasFolderOf(path: string): boolean {
    return this.#folders.some((folder) => isInFolder(path, folder));
  }

  #checkBlob(url: URL, text: string): Source {
    const roots = this.#roots.filter((root) => isUnder(url, root));
    if (roots.length === 0) throw notAllowed(text);
    const isSigned = url.searchParams.has("sig");
    const location = uriOf(url) + (url.search || (roots.find((root) => root.search)?.search ?? ""));
    try {
      placeAt(location);
    } catch (error) {
      throw refusal("InvalidBlobURL", (error as Error).message);
    }
    return { kind: "blob", location, name: uriOf(url), isSigned };
  }
}

async function folderSpellings(text: string): Promise<string[]> {
  const path = localPath(text) ?? resolve(text);
  if ((await stat(path).catch(() => undefined))?.isDirectory()) return [path, await realpath(path)];
  const advice = "Give a folder that exists, or a URL such as https://ACCOUNT.blob.core.windows.net/CONTAINER.";
  const shown = /=/.test(redact(text)) ? "one of the allowed sources" : `the allowed source ${redact(text)}`;
  throw invalidOption(`${shown} is neither a folder nor a storage URL. ${advice}`);
}
