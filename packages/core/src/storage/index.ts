export {
  registerStorageAccount,
  splitCredentials,
  type StorageCredentials,
  type TokenCredential,
} from "./blob/credentials.ts";
export { parseConnectionString, usualEndpoint } from "./blob/connection-string.ts";
export { renameDurably } from "./durable.ts";
export { findSecret, type FindSecretOptions } from "./find-secret.ts";
export { ioFailure } from "./io-failure.ts";
export { withLocalCopy } from "./local-copy.ts";
export { joinLocation, redact } from "./location.ts";
export type { Place } from "./place.ts";
export { placeAt } from "./place-at.ts";
export { targetExists } from "./replace.ts";
export type { ByteStream } from "./streams.ts";
export { transferEach } from "./transfers.ts";
