// The several ways to spell a blob's URL.
import { isIP } from "node:net";
import { ErrantError } from "../../errors.ts";
import { redact, schemeOf, splitQuery } from "../location.ts";

export interface BlobAddress {
  /** The URL as it was given, with its SAS. */
  readonly location: string;
  readonly account: string;
  /** The account's URL. Credentials belong to this, and not to the account's name, which any host could claim. */
  readonly endpoint: string;
  readonly container: string;
  /** The location of the container's root, spelled as the user did, with the SAS. */
  readonly root: string;
  /** A blob's name, a folder or a glob. */
  readonly path: string;
  readonly sas: string | undefined;
}

const ACCOUNT_HOST = /^([a-z\d-]+)\.(?:[a-z\d]+\.)?(?:blob|dfs)\.[a-z\d.-]+$/;

/** Emulators have the account in the path, since their hosts cannot carry it. */
function isPathStyle(hostname: string): boolean {
  return isIP(hostname) !== 0 || !hostname.includes(".") || hostname === "host.docker.internal";
}

/** The account that a URL belongs to, if it is one of blob storage. */
export function accountAt(text: string): { account: string; endpoint: string } | undefined {
  if (!URL.canParse(text)) return undefined;
  const { hostname, origin, pathname, protocol } = new URL(text);
  if (!/^https?:$/.test(protocol)) return undefined;
  const [, named] = ACCOUNT_HOST.exec(hostname) ?? [];
  // Data Lake accounts answer the blob API too.
  if (named) return { account: named, endpoint: origin.replace(".dfs.", ".blob.") };
  const account = pathname.split("/")[1];
  return account && isPathStyle(hostname) ? { account, endpoint: `${origin}/${account}` } : undefined;
}

function malformed(location: string, problem: string): ErrantError {
  const forms =
    "wasbs://CONTAINER@ACCOUNT.blob.core.windows.net/PATH or https://ACCOUNT.blob.core.windows.net/CONTAINER/PATH";
  return new ErrantError("INVALID_ARGUMENT", `${redact(location)} ${problem}. Write a blob's URL as ${forms}.`);
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

type Parts = Pick<BlobAddress, "account" | "endpoint" | "container" | "root" | "path">;

function hadoopParts(url: string): Parts {
  const [, root, container, host, path] = /^(\w+:\/\/([^/@]*)@([^/@]+))\/*(.*)$/s.exec(url) ?? [];
  // The schemes without an "s" get TLS all the same.
  const found = root && ACCOUNT_HOST.test(host.toLowerCase()) ? accountAt(`https://${host}`) : undefined;
  if (!found) throw malformed(url, "does not name a container and an account");
  return { ...found, container, root, path };
}

function httpParts(url: string): Parts {
  const found = accountAt(url);
  if (!found) {
    const advice = "Errant reads URLs of Azure Blob Storage only. Download the file, or pass a stream of it.";
    throw new ErrantError("UNSUPPORTED", `${redact(url)} is not a blob's URL. ${advice}`);
  }
  const segments = url.split("/");
  // An endpoint with the account in its path is one segment longer.
  const at = found.endpoint.split("/").length;
  const path = decode(segments.slice(at + 1).join("/"));
  return { ...found, container: decode(segments[at] ?? ""), root: segments.slice(0, at + 1).join("/"), path };
}

/** Gives undefined for a path, and for a URL of another scheme. */
export function parseAddress(location: string): BlobAddress | undefined {
  const scheme = schemeOf(location) ?? "";
  if (!/^(wasb|abfs|http)s?$/.test(scheme)) return undefined;
  const [url, query] = splitQuery(location);
  const parts = scheme.startsWith("http") ? httpParts(url) : hadoopParts(url);
  if (!/^\$?[\w-]+$/.test(parts.container)) throw malformed(location, "does not name a container");
  if (/(^|\/)\.\.?(\/|$)/.test(parts.path)) throw malformed(location, 'has "." or ".." in its path');
  if (/(^|&)(snapshot|versionid)=/i.test(query)) {
    const advice = "Copy it to a blob of its own first.";
    throw new ErrantError("UNSUPPORTED", `The URL of ${redact(location)} names a snapshot or a version. ${advice}`);
  }
  const sas = /(^|&)sig=/.test(query) ? query : undefined;
  return { ...parts, location, root: sas ? `${parts.root}?${sas}` : parts.root, sas };
}
