import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:https";
import { gzipSync } from "node:zlib";
import {
  createEngine,
  joinLocation,
  listInputFiles,
  load,
  param,
  registerSparkReader,
  registerStage,
  registerStorageAccount,
  Transformer,
} from "@errant/core";
import { tableFromArrays } from "apache-arrow";
import { generate } from "selfsigned";
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { startAzurite } from "../../../../test/support/azurite.ts";
import { expectFailure } from "../../../../test/support/failure.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { csvOf, expectNoSecret, ids, openFilesIn, signatureOf, startProxy } from "./support.ts";

const { port, first, second } = await startAzurite();
const { connectionString } = first;
const scratch = scratchFolder();
const engine = createEngine({ tempDir: scratch("temp"), threads: 1 });
const read = engine.read.options({ connectionString });
const frameOf = (...values) => engine.fromRows(values.map((id) => ({ id })));
await frameOf(1).count();
afterAll(() => engine.close());
afterEach(() => {
  vi.unstubAllEnvs();
  expect(readdirSync(scratch("temp"))).toEqual([]);
});

async function through(meddle) {
  const proxy = await startProxy(port, meddle);
  return { ...proxy, options: { connectionString: first.connectionStringVia(proxy.origin) } };
}

describe("reading", () => {
  test("takes every spelling of a URL", async () => {
    const box = await first.newContainer({ "a b/é%.csv.gz": gzipSync(csvOf(2)) });
    const urls = ["wasbs", "wasb", "abfss", "abfs"].map((scheme) => box.url("a b/é%.csv.gz", scheme));
    const escaped = "a%20b/%C3%A9%25.csv.gz";
    urls.push(box.url(escaped, "http"), `https://first.blob.core.windows.net/${box.client.containerName}/${escaped}`);
    expect(await ids(read.load(urls))).toEqual(urls.flatMap(() => [0, 1]));
  });

  test("takes folders and globs in natural order, passing over markers", async () => {
    const blobs = {
      "d/part-10.csv": "id\n10\n",
      "d/part-2.csv": "id\n2\n",
      "d/sub/part-3.csv": "id\n3\n",
      "d2/x.csv": "id\n9\n",
    };
    const markers = {
      d: "",
      "d/_SUCCESS": "",
      "d/_temporary/x.csv": "id\n0\n",
      "d/.x.csv": "id\n0\n",
      "d/notes.txt": "hello",
    };
    const box = await first.newContainer({ ...blobs, ...markers });
    await box.put("d/empty.csv", "", { metadata: { hdi_isfolder: "true" } });
    expect(await ids(read.csv(box.url("d")))).toEqual([2, 10, 3]);
    const listed = async (glob) =>
      (await listInputFiles([box.url(glob)], { connectionString })).map((url) => url.slice(box.url("").length));
    expect(await listed("d/*.csv")).toEqual(["d/part-2.csv", "d/part-10.csv"]);
    expect(await listed("d/part-?.csv")).toEqual(["d/part-2.csv"]);
    expect(await listed("**/part-{2,3}.csv")).toEqual(["d/part-2.csv", "d/sub/part-3.csv"]);
    expect(await listed("d/s*")).toEqual(["d/sub/part-3.csv"]);
    await expectFailure(listed("d/*.json"), "FILE_NOT_FOUND", `No blob matches ${box.url("d/*.json")}`);
    await expectFailure(listed("d/gone.csv"), "FILE_NOT_FOUND", `${box.url("d/gone.csv")} does not exist`);
  });

  test("follows a listing through its pages", async () => {
    const all = [0, 1, 2, 3, 4];
    const box = await first.newContainer(Object.fromEntries(all.map((id) => [`d/${id}.csv`, `id\n${id}\n`])));
    const { origin, requests } = await through(({ url }) => ({ url: url.replace(/maxresults=\d+/, "maxresults=2") }));
    const url = `${box.url("d", "http").replace(first.origin, origin)}?${await box.sas("rl")}`;
    expect(await ids(engine.read.csv(url))).toEqual(all);
    expect(requests.filter((seen) => seen.url.includes("comp=list"))).toHaveLength(3);
  });

  test("downloads once for several actions, and again when the blob has changed", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(3) });
    const { options, downloads } = await through();
    const frame = engine.read.csv(box.url("a.csv"), options);
    await frame.schema();
    expect(await Promise.all([frame.count(), frame.limit(2).count()])).toEqual([3, 2]);
    expect(downloads()).toHaveLength(1);
    await box.put("a.csv", csvOf(4));
    expect(await frame.count()).toBe(4);
  });

  test.runIf(process.platform === "linux")("keeps the copies of a few frames only, and none after close", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(3) });
    const own = createEngine({ tempDir: scratch("own"), threads: 1 });
    const frames = Array.from({ length: 11 }, () => own.read.csv(box.url("a.csv"), { connectionString }));
    for (const frame of frames) await frame.schema();
    expect(await frames[0].count()).toBe(3);
    expect(openFilesIn(scratch("own"))).toHaveLength(8);
    await own.close();
    expect(openFilesIn(scratch("own"))).toEqual([]);
  });

  test("reads more blobs than it keeps", async () => {
    const all = [...Array(102).keys()];
    const box = await first.newContainer(Object.fromEntries(all.map((id) => [`${id}.json`, `{"id":${id}}`])));
    const { options, downloads } = await through();
    const frame = engine.read.json(box.url(""), options);
    await frame.schema();
    expect(await ids(frame)).toEqual(all);
    expect(downloads()).toHaveLength(102 + 2);
  });

  test("resumes after dropped connections", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(5000) });
    const { options, downloads } = await through(({ isDownload }) => isDownload && { cutAfter: 9000 });
    expect(await ids(engine.read.csv(box.url("a.csv"), options))).toEqual([...Array(5000).keys()]);
    expect(downloads().length).toBeGreaterThan(5);
  });

  test("fails when the rest never comes, and reads it all once it does", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(5000) });
    let isBroken = true;
    const { options } = await through(
      ({ isDownload, headers }) =>
        isBroken && isDownload && { cutAfter: headers["x-ms-range"].includes("=0-") ? 9000 : 0 },
    );
    const frame = engine.read.csv(box.url("a.csv"), options);
    await expectFailure(frame.count(), "IO_FAILURE", box.url("a.csv"));
    isBroken = false;
    expect(await frame.count()).toBe(5000);
  });

  test("notices a blob that changes midway", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(5000) });
    const { options } = await through(async ({ isDownload, headers }) => {
      if (isDownload && !headers["x-ms-range"].includes("=0-"))
        await box.put("a.csv", csvOf(5000).replaceAll(".5", ".7"));
      return isDownload && { cutAfter: 9000 };
    });
    await expectFailure(engine.read.csv(box.url("a.csv"), options).count(), "IO_FAILURE", "changed by someone else");
  });

  test("can be cancelled while the service is silent", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(3) });
    const stopper = new AbortController();
    const { options } = await through(({ isDownload }) => isDownload && new Promise(() => stopper.abort()));
    await expectFailure(engine.read.csv(box.url("a.csv"), options).count({ signal: stopper.signal }), "ABORTED");
  });

  test("names the URL in messages, and never the copy", async () => {
    const damaged = {
      "a.csv": `${csvOf(60_000)}1,oops\n`,
      "a.parquet": "PAR1 no",
      "a.arrow": "no",
      "a.json": '{"a":1}\n{"a":',
    };
    const box = await first.newContainer(damaged);
    for (const name of Object.keys(damaged)) {
      const error = await read
        .load(box.url(name))
        .count()
        .catch((thrown) => thrown);
      expect(error.message).toContain(box.url(name));
      expect(error.stack).not.toContain(scratch("temp"));
    }
  });

  test("names a missing container", async () => {
    const url = "wasbs://absent@first.blob.core.windows.net/a.csv";
    await expectFailure(read.csv(url).count(), "FILE_NOT_FOUND", url, 'no container "absent"');
    await expectFailure(frameOf(1).write.csv(url, { connectionString }), "FILE_NOT_FOUND", 'no container "absent"');
  });
});

describe("writing", () => {
  const manyBlocks = engine.fromRows(Array.from({ length: 9000 }, (_, id) => ({ id, text: "x".repeat(1000) })));

  test.each(["csv", "csv.gz", "parquet", "json", "arrow"])(
    "round trips %s with a SAS in the URL",
    async (extension) => {
      const box = await first.newContainer();
      const url = `${box.url(`out/a.${extension}`, "http")}?${await box.sas("rw")}`;
      expect((await frameOf(1, 2).write.save(url)).rows).toBe(2);
      expect(await ids(engine.read.load(url))).toEqual([1, 2]);
      if (extension === "csv.gz") expect((await box.get("out/a.csv.gz")).readUInt16BE()).toBe(0x1f8b);
    },
  );

  test("keeps to the mode", async () => {
    const box = await first.newContainer({ "a.csv": "old", "d.csv/part": "x" });
    const write = frameOf(1).write.options({ connectionString });
    await expectFailure(write.csv(box.url("a.csv")), "TARGET_EXISTS", box.url("a.csv"));
    await expectFailure(write.mode("overwrite").csv(box.url("d.csv")), "TARGET_EXISTS", "not a plain file");
    expect((await write.mode("ignore").csv(box.url("a.csv"))).rows).toBe(0);
    expect(String(await box.get("a.csv"))).toBe("old");
    await write.mode("overwrite").csv(box.url("a.csv"));
    expect(String(await box.get("a.csv"))).toBe("id\n1\n");
  });

  test("leaves a blob that appears during the work", async () => {
    const box = await first.newContainer();
    const { options } = await through(async ({ method, url }) => {
      if (method === "PUT" && !url.includes("comp=block&")) await box.put(/\w+\.csv/.exec(url)[0], "theirs");
    });
    await expectFailure(frameOf(1).write.csv(box.url("a.csv"), options), "TARGET_EXISTS");
    await expectFailure(manyBlocks.write.csv(box.url("b.csv"), options), "TARGET_EXISTS");
    expect((await frameOf(1).write.mode("ignore").csv(box.url("c.csv"), options)).rows).toBe(0);
    for (const name of ["a.csv", "b.csv", "c.csv"]) expect(String(await box.get(name))).toBe("theirs");
  });

  test("knows its own blob when the first answer was lost", async () => {
    const box = await first.newContainer();
    let puts = 0;
    const { options } = await through(({ method }) => method === "PUT" && ++puts === 1 && { cutAfter: -1 });
    expect((await frameOf(1).write.csv(box.url("a.csv"), options)).rows).toBe(1);
    expect(puts).toBe(2);
  });

  test("replaces a blob only when every block has arrived", async () => {
    const box = await first.newContainer({ "a.csv": "old" });
    const write = manyBlocks.write.mode("overwrite");
    let blocks = 0;
    const broken = await through(({ method }) => method === "PUT" && ++blocks > 1 && { drop: true });
    await expectFailure(write.csv(box.url("a.csv"), broken.options), "IO_FAILURE", box.url("a.csv"));
    const stopper = new AbortController();
    const cancelled = await through(({ method }) => void (method === "PUT" && stopper.abort()));
    await expectFailure(write.csv(box.url("a.csv"), { ...cancelled.options, signal: stopper.signal }), "ABORTED");
    expect(String(await box.get("a.csv"))).toBe("old");
    await write.csv(box.url("a.csv"), { connectionString });
    await write.csv(scratch("local.csv"));
    expect((await box.get("a.csv")).equals(readFileSync(scratch("local.csv")))).toBe(true);
  });
});

describe("credentials", () => {
  test("go with their own accounts when one job uses two", async () => {
    const [source, target] = [await first.newContainer({ "a.csv": csvOf(2) }), await second.newContainer()];
    vi.stubEnv("BLOB_CONNECTION_STRING", connectionString);
    onTestFinished(registerStorageAccount("second", { connectionString: second.connectionString }));
    await engine.read.csv(source.url("a.csv")).write.csv(target.url("b.csv"));
    expect(String(await target.get("b.csv"))).toBe(csvOf(2));
  });

  test("may be a key, a SAS or none", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(2) });
    const url = box.url("a.csv", "http");
    expect(await engine.read.option("ACCOUNTKEY", first.key).csv(url).count()).toBe(2);
    expect(await engine.read.csv(url, { sasToken: `?${await box.sas("r")}` }).count()).toBe(2);
    await expectFailure(engine.read.csv(url).count(), "IO_FAILURE", "no credential is set for the account first");
    await box.client.setAccessPolicy("blob");
    expect(await engine.read.csv(url).count()).toBe(2);
  });

  test("need no more rights than the job does", async () => {
    const box = await first.newContainer();
    const url = box.url("a.csv", "http");
    const [reading, writing] = [{ sasToken: await box.sas("r") }, { sasToken: await box.sas("w") }];
    await expectFailure(engine.read.csv(url, reading).count(), "FILE_NOT_FOUND", `${url} does not exist`);
    await frameOf(1).write.csv(url, writing);
    await expectFailure(frameOf(2).write.csv(url, writing), "TARGET_EXISTS");
    expect(await ids(engine.read.csv(url, reading))).toEqual([1]);
  });

  test("may be the caller's token, which is sent only over TLS", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(2) }, { access: "blob" });
    const credential = {
      getToken: async () => ({ token: "token-of-the-caller", expiresOnTimestamp: Date.now() + 3_600_000 }),
    };
    await expectFailure(engine.read.csv(box.url("a.csv", "http"), { credential }).count(), "INVALID_OPTION", "TLS");
    const { private: key, cert } = await generate([{ name: "commonName", value: "127.0.0.1" }], {
      algorithm: "sha256",
    });
    const tls = { key, cert };
    vi.stubEnv("NODE_TLS_REJECT_UNAUTHORIZED", "0");
    const tokens = new Set();
    const takeToken = ({ headers }) => {
      tokens.add(headers.authorization);
      delete headers.authorization;
    };
    const proxy = await startProxy(port, takeToken, (handler) => createServer(tls, handler));
    const url = box.url("a.csv", "http").replace(first.origin, `https://127.0.0.1:${proxy.port}`);
    expect(await engine.read.csv(url, { credential }).count()).toBe(2);
    expect([...tokens]).toEqual(["Bearer token-of-the-caller"]);
  });

  test("are not sent to another host that claims the account's name", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(2) });
    const { origin, requests } = await through();
    vi.stubEnv("AZURE_STORAGE_CONNECTION_STRING", connectionString);
    onTestFinished(registerStorageAccount(`${first.origin}/first`, { accountKey: first.key }));
    await expectFailure(read.csv(box.url("a.csv", "http").replace(first.origin, origin)).count(), "IO_FAILURE");
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test("stay out of errors", async () => {
    const box = await first.newContainer({ "a.csv": csvOf(2) });
    const url = box.url("a.csv", "http");
    const wrongKey = await expectFailure(
      engine.read.csv(url, { accountKey: second.key }).count(),
      "IO_FAILURE",
      url,
      "refused the key",
    );
    expectNoSecret(wrongKey, second.key, "SharedKey ");
    const sas = await box.sas("r");
    const { origin } = await through(() => ({ drop: true }));
    const failures = [
      expectFailure(frameOf(1).write.mode("overwrite").csv(`${url}?${sas}`), "IO_FAILURE", "refused the SAS"),
      expectFailure(frameOf(1).write.save(`${url}x?${sas}`), "INVALID_OPTION"),
      expectFailure(engine.read.csv(`${url.replace(first.origin, origin)}?${sas}`).count(), "IO_FAILURE"),
      expectFailure(load(`${url}?${sas}`), "BAD_MODEL"),
    ];
    expectNoSecret(await Promise.all(failures), signatureOf(sas));
  });
});

describe("models", () => {
  class Keeper extends Transformer.with({ store: param.text("Where it is kept.").optional() }) {
    value = 0;
    saveState() {
      return { tables: { kept: tableFromArrays({ value: Float64Array.of(this.value) }) } };
    }
    restoreState({ tables }) {
      this.value = tables.kept.get(0).value;
    }
    apply(df) {
      return df;
    }
  }
  registerStage(Keeper);
  const keeper = (value) => Object.assign(new Keeper(), { value });
  const valueAt = async (url, options = { connectionString }) => (await load(url, options)).value;
  const isManifestPut = ({ method, url }) => method === "PUT" && url.includes("errant.json");

  test("are saved in a store whose URL has a SAS, without the SAS", async () => {
    const box = await first.newContainer();
    const sas = await box.sas("rwdl");
    const store = `${box.url("store/", "http")}?${sas}`;
    await expectFailure(load(joinLocation(store, "one")), "MODEL_NOT_FOUND", box.url("store/one", "http"));
    await keeper(1).setStore(store).save(joinLocation(store, "one"));
    const loaded = await load(joinLocation(store, "one"));
    expect([loaded.value, loaded.getStore()]).toEqual([1, box.url("store/", "http")]);
    expectNoSecret(String(await box.get("store/one/errant.json")), signatureOf(sas));
  });

  test("are replaced only on request, and leave no stale table", async () => {
    const box = await first.newContainer({ "data/a.csv": "x" });
    await keeper(1).save(box.url("m"), { connectionString });
    await expectFailure(keeper(2).save(box.url("m"), { connectionString }), "TARGET_EXISTS");
    await expectFailure(
      keeper(2).save(box.url("data"), { connectionString, mode: "overwrite" }),
      "TARGET_EXISTS",
      "not a saved model",
    );
    await keeper(2).save(box.url("m"), { connectionString, mode: "overwrite" });
    expect(await valueAt(box.url("m"))).toBe(2);
    expect(await box.names()).toHaveLength(3);
  });

  test("leave alone a folder of files that only look like tables", async () => {
    const box = await first.newContainer({ [`m/${"0".repeat(32)}.arrow`]: "someone's data" });
    await expectFailure(keeper(1).save(box.url("m"), { connectionString }), "TARGET_EXISTS", "not a saved model");
  });

  test("stay whole when an upload fails, and can be saved afterwards", async () => {
    const box = await first.newContainer();
    const { options } = await through((seen) => isManifestPut(seen) && { drop: true });
    await expectFailure(keeper(0).save(box.url("m"), options), "IO_FAILURE");
    await keeper(1).save(box.url("m"), { connectionString });
    expect(await box.names()).toHaveLength(2);
    await expectFailure(keeper(2).save(box.url("m"), { ...options, mode: "overwrite" }), "IO_FAILURE");
    expect(await valueAt(box.url("m"))).toBe(1);
  });

  test.each(["error", "overwrite"])("have one winner of two saves at once, in mode %s", async (mode) => {
    const box = await first.newContainer();
    if (mode === "overwrite") await keeper(1).save(box.url("m"), { connectionString });
    const { options } = await through(
      (seen) => isManifestPut(seen) && keeper(2).save(box.url("m"), { connectionString, mode }),
    );
    await expectFailure(keeper(3).save(box.url("m"), { ...options, mode }), "TARGET_EXISTS", "at the same time");
    expect(await valueAt(box.url("m"))).toBe(2);
  });

  test("load while they are being replaced", async () => {
    const box = await first.newContainer();
    await keeper(1).save(box.url("m"), { connectionString });
    let replacing;
    const { options } = await through(
      ({ url }) =>
        url.endsWith(".arrow") && (replacing ??= keeper(2).save(box.url("m"), { connectionString, mode: "overwrite" })),
    );
    expect(await valueAt(box.url("m"), options)).toBe(2);
  });

  test("in Spark's format are read from a copy of their folder", async () => {
    const metadata = JSON.stringify({ class: "test.Keeper", paramMap: {} });
    const good = { "good/metadata/part-0": metadata, "good/value": "7" };
    const box = await first.newContainer({ ...good, "bad/metadata/part-0": metadata });
    registerSparkReader("test.Keeper", ({ folder }) => keeper(Number(readFileSync(`${folder}/value`, "utf8"))));
    expect(await valueAt(box.url("good"))).toBe(7);
    const error = await expectFailure(valueAt(box.url("bad")), "IO_FAILURE", box.url("bad"));
    expect(error.cause.message).toContain(box.url("bad/value"));
  });
});
