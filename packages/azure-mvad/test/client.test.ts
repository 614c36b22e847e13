import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { dataPath, describeWithData } from "../../../test/support/data.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { AnomalyDetectorClient } from "../src/client/index.ts";
import { reply, scriptedServer } from "./scripted-server.ts";

const ID = "7601d2a5-a273-4833-83a4-5055de8133cf";
const modelIn = (status) => reply(200, { modelId: ID, modelInfo: { status } });
const cut = (response) => response.writeHead(200, { "content-length": 99 }).write("{", () => response.destroy());

async function clientOf(answers, options = {}) {
  const server = await scriptedServer(...answers);
  const quick = { backoffs: [0, 0, 0], initialPollingDelay: 0, pollingDelay: 0 };
  return { ...server, client: new AnomalyDetectorClient({ url: server.url, ...quick, ...options }) };
}

describeWithData("recorded exchanges", () => {
  async function replay(name) {
    const { Entries: entries } = JSON.parse(readFileSync(dataPath("azure/recorded", `${name}.json`), "utf8"));
    const answers = entries.map((entry) => reply(entry.StatusCode, entry.ResponseBody, entry.ResponseHeaders));
    const { client, requests } = await clientOf(answers);
    const expectSameRequests = () =>
      expect(requests.map(({ method, url, body }) => [method, `https://REDACTED${url}`, body])).toEqual(
        entries.map((entry) => [entry.RequestMethod, entry.RequestUri, entry.RequestBody]),
      );
    return { client, requests, expectSameRequests, sent: entries[0].RequestBody, last: entries.at(-1).ResponseBody };
  }

  test("training", async () => {
    const { client, sent, last, expectSameRequests } = await replay("multivariate-train");
    const steps = [];
    const { modelId } = await client.trainModel(sent);
    expect(await client.waitForModel(modelId, { onProgress: (progress) => steps.push(progress) })).toEqual(last);
    expect([steps[0], steps.at(-1)]).toEqual([undefined, 1].map((fraction) => ({ step: "Training", fraction })));
    expect(await client.hasExtensions()).toBe(false);
    expectSameRequests();
  });

  test("a batch, whose Operation-Location has no id", async () => {
    const { client, sent, last, expectSameRequests } = await replay("multivariate-detect-batch");
    expect(await client.waitForBatch((await client.detectBatch(ID, sent)).resultId)).toEqual(last);
    expectSameRequests();
  });

  test("the last row", async () => {
    const { client, last, requests } = await replay("multivariate-detect-last");
    expect(await client.detectLast(ID, { variables: [] })).toEqual(last);
    expect(requests[0].url).toBe(`/anomalydetector/v1.1/multivariate/models/${ID}:detect-last`);
  });

  test("deleting", async () => {
    const { client, expectSameRequests } = await replay("multivariate-delete");
    await client.deleteModel(ID);
    expectSameRequests();
  });

  test("a list of failed models", async () => {
    const { client, last } = await replay("multivariate-list-failed-models");
    expect(await client.listModels()).toEqual(last.models);
    const failed = (await clientOf([reply(200, last.models[0])])).client.waitForModel(last.models[0].modelId);
    const error = await expectFailure(failed, "SERVICE_FAILED", "Storage Blob Data Reader");
    expect(error.serviceCode).toBe("GetDataError");
  });

  test.each([
    ["univariate-entire", "detectEntireSeries"],
    ["univariate-last", "detectLastPoint"],
    ["univariate-changepoint", "detectChangePoints"],
  ])("%s", async (name, method) => {
    const { client, sent, last, expectSameRequests } = await replay(name);
    expect(await client[method](sent)).toEqual(last);
    expectSameRequests();
  });
});

describe("faults", () => {
  test("a 429 costs no retry, and the next try waits for Retry-After", async () => {
    const busy = [reply(429, "", { "retry-after": "1" }), reply(429, "")];
    const { client, requests } = await clientOf([...busy, modelIn("READY")], { backoffs: [] });
    expect((await client.getModel(ID)).modelId).toBe(ID);
    expect(requests[1].at - requests[0].at).toBeGreaterThan(990);
  });

  test("a 500 and a cut connection are retried, as often as there are backoffs", async () => {
    const { client } = await clientOf([reply(500, "Oops"), cut, reply(503, ""), modelIn("READY")]);
    expect((await client.getModel(ID)).modelId).toBe(ID);
    const broken = await clientOf([reply(500, { code: "UnexpectedError", message: "Disk on fire" })]);
    const error = await expectFailure(broken.client.getModel(ID), "SERVICE_FAILED", "500", "Disk on fire");
    expect([error.status, broken.requests.length]).toEqual([500, 4]);
    await expectFailure((await clientOf([cut])).client.getModel(ID), "SERVICE_FAILED", "got no answer");
  });

  test("an empty 410 says that the service is retired, and is not retried", async () => {
    const { client, requests } = await clientOf([reply(410)]);
    await expectFailure(client.listModels(), "SERVICE_FAILED", "retired", "locally", "errant serve");
    expect(requests).toHaveLength(1);
  });

  test.each([
    [reply(200, "<html>"), "is not JSON"],
    [reply(200, { hello: 1 }), "lacks modelInfo"],
    [reply(404, "<html>"), "404. Check that url"],
    [reply(400, "", { "x-ms-error-code": "NoData" }), "400 NoData"],
    [modelIn("PAUSED"), '"PAUSED"'],
  ])("a strange answer is explained (%#)", async (answer, words) => {
    await expectFailure((await clientOf([answer])).client.waitForModel(ID), "SERVICE_FAILED", words);
  });

  test("an unfinished model is never given", async () => {
    const { client, requests } = await clientOf([modelIn("running")], { maxPollingRetries: 2 });
    await expectFailure(client.waitForModel(ID), "TIMED_OUT", ID, "3 polls");
    expect(requests).toHaveLength(3);
  });

  test.each([
    ["a poll", modelIn("RUNNING")],
    ["a long Retry-After", reply(429, "", { "retry-after": "99999999" })],
    ["a silent server", () => {}],
  ])("a deadline and a signal each end %s", async (_, answer) => {
    const { client } = await clientOf([answer], { pollingDelay: 60_000 });
    await expectFailure(client.waitForModel(ID, { deadline: new Date(Date.now() + 200) }), "TIMED_OUT", "deadline", ID);
    await expectFailure(client.waitForModel(ID, { signal: AbortSignal.timeout(200) }), "ABORTED");
  });

  test("timeout limits one answer", async () => {
    const { client } = await clientOf([() => {}], { timeout: 0.1, backoffs: [] });
    await expectFailure(client.getModel(ID), "SERVICE_FAILED", "nothing came in 0.1 s");
  });
});

test("no more calls are under way than concurrency allows", async () => {
  const held = [];
  let [answered, most] = [0, 0];
  const { client } = await clientOf(
    [
      (response) => {
        most = Math.max(most, held.push(response));
        if (held.length === 3) setTimeout(() => held.splice(0).forEach((one) => modelIn(String(answered++))(one)), 50);
      },
    ],
    { concurrency: 3 },
  );
  await Promise.all(Array.from({ length: 9 }, () => client.getModel(ID)));
  expect([answered, most]).toEqual([9, 3]);
});

test("the key goes to the server alone, and into no error", async () => {
  const other = await scriptedServer(modelIn("READY"));
  const page = (id, nextLink) => reply(200, { models: [{ modelId: id }], nextLink });
  const answers = [
    reply(401, { error: { code: "401", message: "hunter2 is wrong" } }),
    reply(307, "", { location: other.url }),
    page("a", other.url),
    page("b", ""),
  ];
  const { client, requests } = await clientOf(answers, { subscriptionKey: "hunter2" });
  const error = await expectFailure(client.getModel(ID), "SERVICE_FAILED", "Set subscriptionKey");
  await expectFailure(client.getModel(ID), "SERVICE_FAILED", "307");
  expect((await client.listModels()).map(({ modelId }) => modelId)).toEqual(["a", "b"]);
  expect(requests.at(-1)).toMatchObject({ url: /skip=1&/, headers: { "ocp-apim-subscription-key": "hunter2" } });
  expect(other.requests).toEqual([]);
  const malformed = () => new AnomalyDetectorClient({ url: other.url, subscriptionKey: "hunter2\nhunter2" });
  const inUrl = () => new AnomalyDetectorClient({ url: "http://me:hunter2@127.0.0.1" });
  const refusals = [await expectFailure(malformed, "INVALID_OPTION"), await expectFailure(inUrl, "INVALID_OPTION")];
  expect(inspect([client, error, refusals], { depth: 9 })).not.toContain("hunter2");
});

test.each([
  [{ subscriptionKey: "x" }, "x exceeds the maximum", "(hidden) exceeds the maximum"],
  [{ authorization: "Bearer a.long.token" }, "token%3Da.long.token expired", "token%3D(hidden) expired"],
])("hiding %j leaves the rest of a message whole", async (options, message, shown) => {
  const { client } = await clientOf([reply(400, { code: "BadArgument", message })], options);
  await expectFailure(client.getModel(ID), "SERVICE_FAILED", shown);
});

test("url may be an endpoint behind a prefix, or a whole route as SynapseML takes it", async () => {
  const { url, requests } = await scriptedServer(modelIn("READY"));
  for (const given of ["/ml/", "/ml/anomalydetector/v1.1/timeseries/entire/detect"])
    await new AnomalyDetectorClient({ url: url + given }).getModel(ID);
  expect(requests.map((request) => request.url)).toEqual(
    Array(2).fill(`/ml/anomalydetector/v1.1/multivariate/models/${ID}`),
  );
  await expectFailure(new AnomalyDetectorClient({ url }).deleteModel("../x"), "INVALID_ARGUMENT", "UUID");
});
