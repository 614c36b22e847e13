export { registerStorageAccount, type StorageCredentials, type TokenCredential } from "./blob/credentials.ts";
export { findSecret, type FindSecretOptions } from "./find-secret.ts";
export { joinLocation, redact } from "./location.ts";
export type { ByteStream } from "./streams.ts";
