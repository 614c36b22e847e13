import { createServer } from "node:http";
import { findSecret, fromRows, joinLocation, read, redact, registerStorageAccount } from "@errant/core";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { stayOnLoopback } from "../../../../test/support/azurite.ts";
import { expectFailure } from "../../../../test/support/failure.ts";
import { parseAddress } from "../../src/storage/blob/address.ts";
import { accessTo, checkOneAccount } from "../../src/storage/blob/credentials.ts";
import { vaultUrl } from "../../src/storage/find-secret.ts";
import { expectNoSecret, listen } from "./support.ts";

stayOnLoopback();
afterEach(() => vi.unstubAllEnvs());

const PLANT = "https://plant.blob.core.windows.net";
const accessFor = (url, credentials = {}) => accessTo(parseAddress(url), credentials);

describe("locations", () => {
  test.each([
    ["wasbs://data@plant.blob.core.windows.net/a/b%20.csv", PLANT, "a/b%20.csv"],
    ["wasb://data@plant.blob.core.windows.net", PLANT, ""],
    ["abfss://data@plant.dfs.core.windows.net/a-?.csv?sv=1&sig=x", PLANT, "a-?.csv"],
    ["https://plant.dfs.core.windows.net/data/b%20.csv", PLANT, "b .csv"],
    ["wasbs://data@plant.blob.core.chinacloudapi.cn/a", "https://plant.blob.core.chinacloudapi.cn", "a"],
    ["http://127.0.0.1:1/plant/data/a/", "http://127.0.0.1:1/plant", "a/"],
  ])("%s", (url, endpoint, path) => {
    expect(parseAddress(url)).toMatchObject({ account: "plant", container: "data", path });
    expect(accessFor(url).endpoint).toBe(endpoint);
  });

  test.each([
    ["wasbs://plant.blob.core.windows.net/a?sig=hush", "INVALID_ARGUMENT"],
    [`${PLANT}?sig=hush`, "INVALID_ARGUMENT"],
    [`${PLANT}/data/../other/a?sig=hush`, "INVALID_ARGUMENT"],
    [`${PLANT}/data/a?snapshot=1&sig=hush`, "UNSUPPORTED"],
    ["https://me:hush@files.invalid/a.csv", "UNSUPPORTED"],
  ])("refuses %s", async (url, code) => {
    expectNoSecret((await expectFailure(() => parseAddress(url), code)).message, "hush");
  });

  test("a name goes before the query, and redact takes the query off", () => {
    expect(joinLocation(`${PLANT}/data/?sv=1&sig=x`, "a b")).toBe(`${PLANT}/data/a%20b?sv=1&sig=x`);
    expect(redact(`${PLANT}/data/a?.csv?sv=1&sig=x`)).toBe(`${PLANT}/data/a?.csv`);
    expect(redact("data/a?b=1")).toBe("data/a?b=1");
  });
});

describe("credentials", () => {
  test("the URL comes first, then options, registration and the environment", () => {
    vi.stubEnv("AZURE_STORAGE_CONNECTION_STRING", "AccountName=other;AccountKey=other");
    vi.stubEnv("BLOB_CONNECTION_STRING", "AccountName=plant;AccountKey=environment==");
    const forget = registerStorageAccount("plant", { accountKey: "registered" });
    expect(accessFor(`${PLANT}/data?sig=url`, { accountKey: "option" })).toEqual({
      endpoint: PLANT,
      origin: "the URL",
      sasToken: "sig=url",
    });
    expect(accessFor(`${PLANT}/data`, { accountKey: "option" }).accountKey).toBe("option");
    expect(accessFor(`${PLANT}/data`).accountKey).toBe("registered");
    forget();
    expect(accessFor(`${PLANT}/data`).accountKey).toBe("environment==");
  });

  test("a connection string may hold a SAS, or stand for the emulator", () => {
    const connectionString = `BlobEndpoint=${PLANT}/;SharedAccessSignature=sv=1&sig=x`;
    expect(accessFor(`${PLANT}/data`, { connectionString })).toMatchObject({ endpoint: PLANT, sasToken: "sv=1&sig=x" });
    const emulated = accessFor("wasbs://data@devstoreaccount1.blob.core.windows.net", {
      connectionString: "UseDevelopmentStorage=true",
    });
    expect(emulated.endpoint).toBe("http://127.0.0.1:10000/devstoreaccount1");
  });

  test("belong to one endpoint", async () => {
    const connectionString = "AccountName=plant;AccountKey=hush";
    onTestFinished(registerStorageAccount("plant", { accountKey: "hush" }));
    for (const endpoint of [
      "https://other.blob.core.windows.net",
      "https://plant.blob.elsewhere.invalid",
      "http://plant.blob.core.windows.net",
    ])
      expect(accessFor(`${endpoint}/data`, { connectionString })).toEqual({ endpoint });
    const urls = [`${PLANT}/data`, "https://other.blob.core.windows.net/data"];
    await expectFailure(() => checkOneAccount(urls, { accountKey: "hush" }), "INVALID_OPTION", "several accounts");
    await expectFailure(
      () => registerStorageAccount("other", { connectionString }),
      "INVALID_OPTION",
      "for the account plant",
    );
  });

  test("show in no plan, frame, reader or writer", () => {
    const options = { accountKey: "hush", connectionString: "AccountName=a;AccountKey=hush", sasToken: "sig=hush" };
    const reader = read.options({ ...options, credential: { secret: "hush", getToken() {} } });
    const frame = reader.csv(`${PLANT}/data/a.csv?sv=1&sig=hush`).limit(1);
    expectNoSecret([reader, frame, fromRows([{ id: 1 }]).write.options(options)], "hush");
    expect(frame.plan.input.paths).toEqual([`${PLANT}/data/a.csv`]);
  });

  test("that are malformed or misplaced are not quoted", async () => {
    const errors = [
      await expectFailure(() => read.csv("a.csv", { connectionString: "hush" }), "INVALID_OPTION", "connectionString"),
      await expectFailure(() => read.csv("a.csv", { credential: "hush" }), "INVALID_OPTION", "getToken"),
      await expectFailure(read.csv("AccountName=a;AccountKey=hush").count(), "INVALID_ARGUMENT", "connection string"),
      await expectFailure(() => registerStorageAccount("AccountName=a;AccountKey=hush"), "INVALID_ARGUMENT"),
    ];
    expectNoSecret(errors, "hush");
  });
});

describe("findSecret", () => {
  async function startVault(token) {
    const server = createServer(({ url, headers }, response) => {
      const answer = (status, body, more) =>
        response.writeHead(status, { "content-type": "application/json", ...more }).end(JSON.stringify(body));
      const challenge = 'Bearer authorization="https://login.invalid/tenant", resource="https://vault.invalid"';
      if (!headers.authorization) answer(401, {}, { "www-authenticate": challenge });
      else if (headers.authorization !== "Bearer right-token")
        answer(403, { error: { code: "Forbidden", message: headers.authorization } });
      else if (!url.startsWith("/secrets/anomaly-api-key"))
        answer(404, { error: { code: "SecretNotFound", message: "None" } });
      else
        answer(200, { value: "from the vault", id: "https://vault.invalid/secrets/anomaly-api-key/1", attributes: {} });
    });
    return {
      keyVault: `http://127.0.0.1:${await listen(server)}`,
      credential: { getToken: async () => ({ token, expiresOnTimestamp: Date.now() + 3_600_000 }) },
      clientOptions: { allowInsecureConnection: true, disableChallengeResourceVerification: true },
    };
  }

  test("asks the environment, and then the vault", async () => {
    const vault = await startVault("right-token");
    vi.stubEnv("ANOMALY_API_KEY", "from the environment");
    expect(await findSecret("anomaly-api-key", vault)).toBe("from the environment");
    vi.stubEnv("ANOMALY_API_KEY", undefined);
    expect(await findSecret("anomaly-api-key", vault)).toBe("from the vault");
    await expectFailure(findSecret("no-such-key", vault), "INVALID_OPTION", "NO_SUCH_KEY", vault.keyVault);
    await expectFailure(findSecret("no-such-key"), "INVALID_OPTION", "NO_SUCH_KEY");
    expect(vaultUrl("plant")).toBe("https://plant.vault.azure.net");
  });

  test("needs the caller's credential, and keeps its token out of errors", async () => {
    const vault = await startVault("wrong-token");
    await expectFailure(findSecret("a-key", { keyVault: vault.keyVault }), "INVALID_OPTION", "needs a credential");
    expectNoSecret(await expectFailure(findSecret("a-key", vault), "IO_FAILURE", "403"), "wrong-token");
  });

  test("says which package to install", async () => {
    vi.doMock("@azure/keyvault-secrets", () => Promise.reject(new Error("Cannot find package")));
    onTestFinished(() => vi.doUnmock("@azure/keyvault-secrets"));
    await expectFailure(
      findSecret("a-key", await startVault("")),
      "UNSUPPORTED",
      "npm install @azure/keyvault-secrets",
    );
  });
});
