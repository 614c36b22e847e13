import { parseAddress } from "./blob/address.ts";
import { BlobPlace } from "./blob/blob-place.ts";
import { Container } from "./blob/container.ts";
import { accessTo, type StorageCredentials } from "./blob/credentials.ts";
import { localPath } from "./local-path.ts";
import { LocalPlace } from "./local-place.ts";
import type { Place } from "./place.ts";

export interface PlaceOptions {
  readonly credentials?: StorageCredentials;
  /** Cancels everything that is done with the place. */
  readonly signal?: AbortSignal;
  readonly cwd?: string;
}

export function placeAt(location: string, { credentials = {}, signal, cwd }: PlaceOptions = {}): Place {
  const address = typeof location === "string" ? parseAddress(location) : undefined;
  if (!address) return new LocalPlace(localPath(location, cwd), signal);
  return new BlobPlace(address, new Container(address, accessTo(address, credentials)), signal);
}
