// Locations as text: paths, and URLs whose query may hold a secret.
import { join } from "node:path";

/** A URL's scheme in lower case. A path has none. */
export function schemeOf(location: string): string | undefined {
  return /^([a-z][a-z\d+.-]+):\/\//i.exec(location)?.[1].toLowerCase();
}

/** A URL before and after its "?". One that no "name=" follows is a wildcard, and begins no query. */
export function splitQuery(location: string): [address: string, query: string] {
  const mark = schemeOf(location) === undefined ? null : /\?+(?=&?[\w-]+=)/.exec(location);
  return mark ? [location.slice(0, mark.index), location.slice(mark.index + mark[0].length)] : [location, ""];
}

/** A location that is safe to show or store: without its query, which may be a SAS, and without a password. */
export function redact(location: string): string {
  if (schemeOf(location) === undefined) return location;
  return splitQuery(location)[0]
    .replace(/^([^/]+\/\/)[^/@]*:[^/]*@/, "$1")
    .replace(/[?&]sig=.*/is, "");
}

export function holdsSas(text: string): boolean {
  return schemeOf(text) !== undefined && /[?&]sig=/i.test(text);
}

/** The location of `name` inside a folder. A URL keeps its query. */
export function joinLocation(base: string, name: string): string {
  const scheme = schemeOf(base);
  if (scheme === undefined) return join(base, name);
  const [address, query] = splitQuery(base);
  // Hadoop's URLs spell names as they are.
  const path = /^(wasb|abfs)/.test(scheme) ? name : name.split("/").map(encodeURIComponent).join("/");
  return `${address.replace(/\/$/, "")}/${path}${query && `?${query}`}`;
}
