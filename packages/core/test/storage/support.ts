import { once } from "node:events";
import { readdirSync, readlinkSync } from "node:fs";
import { createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { inspect } from "node:util";
import { expect, onTestFinished } from "vitest";

/** Listens on loopback until the test ends, and gives the port. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return server.address().port;
}

/**
 * Stands between the client and Azurite. `meddle` sees each request first, and may answer with `{ cutAfter }` to drop
 * the connection after so many bytes of the response, `{ drop }` to drop it unsent, `{ status }` to refuse it, or
 * `{ url }` to change it.
 */
export async function startProxy(azuritePort, meddle = () => undefined, makeServer = createServer) {
  const requests = [];
  const relay = async (incoming, outgoing) => {
    const { method, headers } = incoming;
    const body = await buffer(incoming);
    const seen = { method, headers, url: incoming.url, isDownload: method === "GET" && "x-ms-range" in headers };
    requests.push(seen);
    const { cutAfter, drop, status, url = seen.url } = (await meddle(seen)) ?? {};
    if (drop) return outgoing.destroy();
    if (status) return outgoing.writeHead(status).end();
    const [answer] = await once(
      request({ host: "127.0.0.1", port: azuritePort, method, path: url, headers }).end(body),
      "response",
    );
    const bytes = await buffer(answer);
    if (cutAfter === -1) return outgoing.destroy();
    outgoing.writeHead(answer.statusCode, answer.headers);
    if (cutAfter === undefined || cutAfter >= bytes.length) return outgoing.end(bytes);
    outgoing.flushHeaders();
    outgoing.write(bytes.subarray(0, cutAfter), () => outgoing.socket?.end());
  };
  const port = await listen(
    makeServer((incoming, outgoing) => void relay(incoming, outgoing).catch(() => outgoing.destroy())),
  );
  return {
    port,
    origin: `http://127.0.0.1:${port}`,
    requests,
    downloads: () => requests.filter((seen) => seen.isDownload),
  };
}

export function csvOf(count) {
  return `id,value\n${Array.from({ length: count }, (_, id) => `${id},${id}.5\n`).join("")}`;
}

export async function ids(frame) {
  return (await frame.collect()).map((row) => row.id);
}

export function expectNoSecret(value, ...secrets) {
  const text = inspect(value, { depth: Infinity, showHidden: true, maxStringLength: Infinity });
  for (const secret of secrets)
    for (const form of [secret, encodeURIComponent(secret)]) expect(text).not.toContain(form);
}

export function signatureOf(sas) {
  return new URLSearchParams(sas).get("sig");
}

/** The files in a folder that this process holds open, named or not. Only Linux can tell. */
export function openFilesIn(folder) {
  return readdirSync("/proc/self/fd").filter((fd) => {
    try {
      return readlinkSync(`/proc/self/fd/${fd}`).startsWith(folder);
    } catch {
      return false;
    }
  });
}
