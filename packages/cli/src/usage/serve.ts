import { type Command, InvalidArgumentError } from "commander";
import type { ServeFlags } from "../commands/serve.ts";
import { path, repeated } from "./options.ts";
import type { Run } from "./run.ts";

const HELP = `
Environment:
  ERRANT_API_KEY                   the key that requests must carry;
                                   needed for any host but a loopback one
  AZURE_STORAGE_CONNECTION_STRING  the credential of a storage account

Examples:
  errant serve --allow-source ./data
  errant serve --host 0.0.0.0 --tls-cert cert.pem --tls-key key.pem \\
    --allow-source https://plant.blob.core.windows.net/sensors`;

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

export function defineServe(command: Command, run: Run): void {
  command
    .summary("stand in for Azure's Anomaly Detector service")
    .description("Serve v1.1 of Azure Anomaly Detector's REST API, and log each request and job as a JSON line.")
    .option("--host <address>", "where to listen (default: 127.0.0.1)")
    .option("--port <n>", "0 picks a free one (default: 5000)", wholeNumber)
    .option("--store <folder>", "for models and results (default: ERRANT_MODEL_STORE, or ./errant-store)", path)
    .option(
      "--allow-source <url|folder>",
      "a storage account, container or folder that a dataSource may lie in (repeatable)",
      repeated,
    )
    .option("--tls-cert <file>", "serve HTTPS with this PEM certificate", path)
    .option("--tls-key <file>", "the certificate's private key", path)
    .option("--public-url <url>", "what links begin with, behind a proxy")
    .option("--jobs <n>", "trainings and batches at once (default: half the cores, at most 4)", wholeNumber)
    .option("--queue <n>", "those that may wait; more get 429 (default: 100)", wholeNumber)
    .option("-q, --quiet", "log only warnings and errors")
    .helpOption("-h, --help", "show this help")
    .addHelpText("after", HELP)
    .action((flags: ServeFlags) =>
      run(flags, async (context) => (await import("../commands/serve.ts")).serve(flags, context)),
    );
}
