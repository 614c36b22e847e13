import { randomBytes } from "node:crypto";
import dns from "node:dns";
import { createRequire } from "node:module";
import { join } from "node:path";
import { BlobServiceClient, ContainerSASPermissions } from "@azure/storage-blob";
import { afterAll, vi } from "vitest";
import { ROOT, startNode } from "./command.ts";

/** Makes sure that even a faulty test stays on this machine, and uses none of its owner's accounts. */
export function stayOnLoopback() {
  for (const name of Object.keys(process.env))
    if (/^(https?|all)_proxy$|_CONNECTION_STRING$/i.test(name)) delete process.env[name];
  const { lookup } = dns;
  vi.spyOn(dns, "lookup").mockImplementation((host, ...rest) =>
    host === "127.0.0.1" ? lookup(host, ...rest) : rest.at(-1)(new Error(`A test tried to reach ${host}`)),
  );
}

function account(name, key, port) {
  const connectionStringVia = (origin) =>
    `DefaultEndpointsProtocol=http;AccountName=${name};AccountKey=${key};BlobEndpoint=${origin}/${name};`;
  const origin = `http://127.0.0.1:${port}`;
  const connectionString = connectionStringVia(origin);
  const service = BlobServiceClient.fromConnectionString(connectionString);

  /** A fresh container that holds `blobs`, by name. */
  async function newContainer(blobs = {}, options = {}) {
    const client = service.getContainerClient(`c${randomBytes(6).toString("hex")}`);
    await client.create(options);
    const put = (path, content, more) => client.getBlockBlobClient(path).uploadData(Buffer.from(content), more);
    for (const [path, content] of Object.entries(blobs)) await put(path, content);
    return {
      put,
      client,
      get: (path) => client.getBlobClient(path).downloadToBuffer(),
      url: (path, scheme = "wasbs") =>
        scheme === "http"
          ? `${client.url}/${path}`
          : `${scheme}://${client.containerName}@${name}.${scheme.startsWith("abfs") ? "dfs" : "blob"}.core.windows.net/${path}`,
      async names() {
        const names = [];
        for await (const blob of client.listBlobsFlat()) names.push(blob.name);
        return names;
      },
      async sas(permissions) {
        const expiresOn = new Date(Date.now() + 86_400_000);
        const url = await client.generateSasUrl({ permissions: ContainerSASPermissions.parse(permissions), expiresOn });
        return url.split("?")[1];
      },
    };
  }
  return { name, key, origin, connectionString, connectionStringVia, newContainer };
}

/** Starts Azurite's blob service with two accounts, for the length of one test file. */
export async function startAzurite() {
  stayOnLoopback();
  const main = createRequire(join(ROOT, "packages/core/package.json")).resolve("azurite/dist/src/blob/main.js");
  const keys = { first: randomBytes(64).toString("base64"), second: randomBytes(64).toString("base64") };
  const flags =
    "--blobHost 127.0.0.1 --blobPort 0 --inMemoryPersistence --skipApiVersionCheck --disableTelemetry --silent";
  const { child, finished } = startNode([main, ...flags.split(" ")], {
    env: { ...process.env, AZURITE_ACCOUNTS: `first:${keys.first};second:${keys.second}` },
  });
  afterAll(async () => {
    child.kill("SIGKILL");
    await finished;
  });
  const port = await new Promise((resolve, reject) => {
    let printed = "";
    child.stdout.on("data", (text) => {
      const [, found] = /listens on http:\/\/127\.0\.0\.1:(\d+)\s/.exec((printed += text)) ?? [];
      if (found) resolve(Number(found));
    });
    finished.then(({ stderr }) => reject(new Error(`Azurite did not start: ${stderr}`)), reject);
  });
  return { port, first: account("first", keys.first, port), second: account("second", keys.second, port) };
}
