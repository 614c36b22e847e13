// One HTTP exchange. Node's fetch cannot take the certificates that MLflow's variables name.
import { constants, createReadStream } from "node:fs";
import { access, readFile, stat } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { pipeline } from "node:stream/promises";
import { ioFailure } from "@errant/core";
import type { Settings } from "./settings.ts";

export interface Call {
  readonly method: "GET" | "POST" | "PUT";
  readonly url: URL;
  readonly json?: object;
  /** The path of a file to send. */
  readonly file?: string;
}

async function readCertificate(path: string | undefined): Promise<Buffer | undefined> {
  return path === undefined ? undefined : readFile(path).catch(ioFailure("read the certificate", path));
}

export async function send(call: Call, settings: Settings, signal: AbortSignal | undefined): Promise<IncomingMessage> {
  const { method, url, file } = call;
  const { request } = await (url.protocol === "https:" ? import("node:https") : import("node:http"));
  const body = call.json && Buffer.from(JSON.stringify(call.json));
  // Found out later, it would pass for a fault of the network.
  if (file !== undefined) await access(file, constants.R_OK).catch(ioFailure("read", file));
  const length = file === undefined ? body?.length : (await stat(file).catch(ioFailure("read", file))).size;
  // An artifact's address comes from the server, and may name any host.
  const isOwnServer = [settings.tracking.origin, settings.registry.origin].includes(url.origin);
  const identity = isOwnServer ? await readCertificate(settings.clientCertificatePath) : undefined;
  const outgoing = request(url, {
    method,
    signal,
    headers: {
      ...(isOwnServer && settings.headers),
      ...(body && { "content-type": "application/json" }),
      ...(length !== undefined && { "content-length": length }),
    },
    // A kept connection may close just as it is reused, and not every call can be repeated.
    agent: false,
    timeout: settings.timeoutSeconds * 1000,
    ca: await readCertificate(settings.serverCertificatePath),
    cert: identity,
    key: identity,
    rejectUnauthorized: !settings.trustsAnyCertificate,
  });
  return new Promise((resolve, reject) => {
    outgoing.on("response", resolve).on("error", reject);
    outgoing.on("timeout", () => outgoing.destroy(new Error(`no answer in ${settings.timeoutSeconds} s`)));
    if (file === undefined) outgoing.end(body);
    else pipeline(createReadStream(file), outgoing).catch(reject);
  });
}
