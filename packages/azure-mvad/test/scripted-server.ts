// Stands in for the retired service, and for faults that Errant's server does not have.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const reply =
  (status, body, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(typeof body === "string" ? body : body && JSON.stringify(body));

/** Gives each request the next answer, and then the last again. An answer is a function of the response and the request. */
export async function scriptedServer(...answers) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const [{ method, url, headers }, body] = [incoming, await text(incoming)];
    const request = { method, url, headers, body: body ? JSON.parse(body) : null, at: performance.now() };
    await answers[Math.min(requests.push(request), answers.length) - 1](response, request);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}
