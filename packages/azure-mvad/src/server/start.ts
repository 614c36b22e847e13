// Puts the server together, and takes it apart.
import { type AddressInfo, isIPv6 } from "node:net";
import { ErrantError, ioFailure, messageOf } from "@errant/core";
import type { FastifyInstance } from "fastify";
import { CallPool } from "./calls/call-pool.ts";
import { createApp } from "./http/app.ts";
import { addRoutes, type Services } from "./http/routes.ts";
import { AllowedSources } from "./jobs/allowed-sources.ts";
import { JobQueue } from "./jobs/job-queue.ts";
import { logTo } from "./log.ts";
import { type Server, type ServerOptions, type Settings, settingsOf } from "./options.ts";
import { emptyScratch, makeLayout } from "./store/layout.ts";
import { lockStore } from "./store/lock.ts";
import { Models } from "./store/models.ts";
import { Results } from "./store/results.ts";

const LONGEST_SWEEP_SECONDS = 3600;

async function listen(app: FastifyInstance, { host, port, tlsCert }: Settings): Promise<string> {
  await app.listen({ host, port }).catch((cause: NodeJS.ErrnoException) => {
    const problem = cause.code === "EADDRINUSE" ? "another program is using that port" : cause.message;
    throw new ErrantError(
      "IO_FAILURE",
      `Cannot listen on ${host}, port ${port}: ${problem}. Choose another host or port.`,
      { cause },
    );
  });
  const { port: chosen } = app.server.address() as AddressInfo;
  return `${tlsCert ? "https" : "http"}://${isIPv6(host) ? `[${host}]` : host}:${chosen}`;
}

/** Waits for requests and running jobs, for `seconds` at most. */
async function drain(
  app: FastifyInstance,
  { queue, modelCalls, univariateCalls }: Services,
  seconds: number,
): Promise<void> {
  const deadline = new AbortController();
  deadline.signal.addEventListener("abort", () => app.server.closeAllConnections());
  const timer = setTimeout(() => deadline.abort(), 1000 * seconds);
  // A connection whose request has just been answered would be kept alive.
  const closer = setInterval(() => app.server.closeIdleConnections(), 50);
  await Promise.all([app.close(), queue.close(deadline.signal)]).finally(() => {
    clearTimeout(timer);
    clearInterval(closer);
  });
  await Promise.all([modelCalls.close(), univariateCalls.close()]);
}

export async function start(options: ServerOptions): Promise<Server> {
  const settings = settingsOf(options);
  const log = logTo(settings.log);
  const allowed = await AllowedSources.of(settings.allowSources);
  const app = await createApp(settings, log);
  const storeFailure = ioFailure("use the store", settings.store);
  const layout = await makeLayout(settings.store).catch(storeFailure);
  const unlock = await lockStore(layout).catch(storeFailure);

  const queue = new JobQueue(settings, layout, allowed, log);
  const models = new Models(layout, queue, settings.maxModels);
  const results = new Results(layout, queue, settings.resultSeconds);
  const services = {
    settings,
    allowed,
    queue,
    models,
    results,
    modelCalls: new CallPool(),
    univariateCalls: new CallPool(),
  };
  addRoutes(app, services);
  const sweep = (): void =>
    void results
      .removeExpired()
      .catch((error: unknown) => log("error", "results not swept", { message: messageOf(error) }));
  const sweeper = setInterval(sweep, 1000 * Math.min(settings.resultSeconds, LONGEST_SWEEP_SECONDS)).unref();
  const stop = async (seconds: number): Promise<void> => {
    clearInterval(sweeper);
    await drain(app, services, seconds).finally(unlock);
  };

  try {
    await emptyScratch(layout).catch(storeFailure);
    await models.open(log).catch(storeFailure);
    await results.open(log).catch(storeFailure);
    const url = await listen(app, settings);
    sweep();
    log("info", "listening", { url, store: settings.store, needsKey: settings.apiKey !== undefined });
    let closed: Promise<void> | undefined;
    const close = async (): Promise<void> => {
      log("info", "stopping", queue.counts);
      await stop(settings.graceSeconds);
      log("info", "stopped");
    };
    return { url, close: () => (closed ??= close()) };
  } catch (error) {
    await stop(0);
    throw error;
  }
}
