// Who may call the server.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { KEY_HEADER } from "../../contract/index.ts";
import { ServiceError } from "../../service-error.ts";
import { isLoopback } from "../options.ts";

/** Digests have one length, so comparing them does not even show the key's. */
function digestOf(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}

function checkKey(given: unknown, apiKey: string): void {
  const advice = "Send the server's key in the header Ocp-Apim-Subscription-Key.";
  if (typeof given !== "string")
    throw new ServiceError(401, "SubscriptionNotInHeaders", `The request has no key. ${advice}`);
  if (!timingSafeEqual(digestOf(given), digestOf(apiKey)))
    throw new ServiceError(401, "Unauthorized", `The key is wrong. ${advice}`);
}

/** A browser lets any site send requests to loopback, also under a name of the site's own. */
function checkIsLocal({ host = "localhost", origin }: IncomingHttpHeaders): void {
  const isLocal = (url: string): boolean => URL.canParse(url) && isLoopback(new URL(url).hostname);
  if (isLocal(`http://${host}`) && (origin === undefined || isLocal(origin))) return;
  const problem = "Without a key, the server answers only requests to localhost that come from no other site";
  throw new ServiceError(403, "Forbidden", `${problem}. Start it with ERRANT_API_KEY set.`);
}

export function checkAccess(headers: IncomingHttpHeaders, apiKey: string | undefined): void {
  if (apiKey === undefined) checkIsLocal(headers);
  else checkKey(headers[KEY_HEADER], apiKey);
}
