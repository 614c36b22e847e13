import { ErrantError, messageOf } from "../../errors.ts";
import type { BlobAddress } from "./address.ts";
import type { Access } from "./credentials.ts";

/** What is left of an SDK error, which holds its whole request: the URL with its SAS, and the signed headers. */
export class ServiceError extends Error {
  override readonly name = "ServiceError";
  code: string | undefined;
  statusCode: number | undefined;
}

interface SdkError {
  readonly code?: unknown;
  readonly statusCode?: number;
  readonly details?: { readonly errorCode?: string };
}

/** States of a blob that trying again does not mend. */
const OBSTACLES: Readonly<Record<string, string | undefined>> = {
  BlobArchived: "it is in the archive tier. Move it to an online tier first",
  LeaseIdMissing: "someone holds a lease on it. Wait until they release it, or choose another path",
  SnapshotsPresent: "it has snapshots, which Errant does not delete. Delete them, or choose another path",
};

export function plainCause(error: unknown, secrets: readonly (string | undefined)[]): ServiceError {
  const { code, statusCode, details } = (error ?? {}) as SdkError;
  // An answer to HEAD has no body, and so has its code in a header only.
  const name = details?.errorCode ?? (typeof code === "string" ? code : undefined);
  // The service's own words are left out, since they may quote the request.
  let text = statusCode && statusCode >= 300 ? `status ${statusCode}${name ? `, ${name}` : ""}` : messageOf(error);
  for (const secret of secrets) if (secret) text = text.replaceAll(secret, "(hidden)");
  const line = text.split("\n")[0].replace(/(sig=|Bearer )[^&\s"']+/gi, "$1(hidden)");
  return Object.assign(new ServiceError(line.replace(/\.$/, "").slice(0, 300)), { code: name, statusCode });
}

/** The service's answer behind an error from `blobFailure`. */
export function answerOf(error: unknown): ServiceError | undefined {
  return error instanceof ErrantError && error.cause instanceof ServiceError ? error.cause : undefined;
}

function refusal({ account }: BlobAddress, { accountKey, sasToken, origin }: Access, answer: string): string {
  if (origin === undefined) {
    const ways = "Pass connectionString, accountKey, sasToken or credential, or set AZURE_STORAGE_CONNECTION_STRING";
    return `no credential is set for the account ${account}, and anonymous access was refused (${answer}). ${ways}`;
  }
  const [kind, advice] = accountKey
    ? ["key", "Check that it is this account's current key"]
    : sasToken
      ? ["SAS", "Check that it has not expired, and that it permits this: folders and globs need the right to list"]
      : ["credential", "Check that it has a Storage Blob Data role on the container"];
  return `the account ${account} refused the ${kind} from ${origin} (${answer}). ${advice}`;
}

/** Puts an SDK's error into plain words. `subject` is like "read wasbs://…". */
export function blobFailure(error: unknown, subject: string, address: BlobAddress, access: Access): ErrantError {
  const cause = plainCause(error, [access.accountKey, access.sasToken]);
  const { code, statusCode, message } = cause;
  const failure = (problem: string, isMissing = false): ErrantError =>
    new ErrantError(isMissing ? "FILE_NOT_FOUND" : "IO_FAILURE", `Cannot ${subject}: ${problem}.`, { cause });
  if (code === "ContainerNotFound") {
    const problem = `the account ${address.account} has no container "${address.container}"`;
    return failure(`${problem}. Check the name, or create the container`, true);
  }
  // Azure hides a private container from strangers behind "not found".
  const isHidden = access.origin === undefined && (code === "ResourceNotFound" || code === "PublicAccessNotPermitted");
  if (statusCode === 401 || statusCode === 403 || isHidden) return failure(refusal(address, access, message));
  if (statusCode === 404) return failure("it does not exist. Check the path", true);
  if (code === "ConditionNotMet" || code === "BlobAlreadyExists" || code === "InvalidBlockList")
    return failure("it was changed by someone else meanwhile. Try again once they have finished");
  const obstacle = OBSTACLES[code ?? ""];
  if (obstacle) return failure(obstacle);
  if (statusCode !== undefined && statusCode >= 300)
    return failure(`the service answered with ${message}. Check the URL and the state of the blob, or try again`);
  return failure(
    `the request to ${access.endpoint} failed (${message}). Check the address and the network, and try again`,
  );
}
