// Where the server is and how to talk to it: from options, or else from MLflow's environment variables.
import { ErrantError, option, readOptions, redact } from "@errant/core";

export interface MlflowOptions {
  /** The server's address. The default is MLFLOW_TRACKING_URI. */
  readonly trackingUri?: string;
  /** The model registry's, if it is another. The default is MLFLOW_REGISTRY_URI. */
  readonly registryUri?: string;
  /** The default is MLFLOW_TRACKING_TOKEN. */
  readonly token?: string;
  /** With `password`, it wins over a token. The defaults are MLFLOW_TRACKING_USERNAME and _PASSWORD. */
  readonly username?: string;
  readonly password?: string;
  /** Cancels every call but the one that ends a run. */
  readonly signal?: AbortSignal;
}

export interface Settings {
  readonly tracking: URL;
  readonly registry: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly timeoutSeconds: number;
  readonly retries: number;
  readonly backoffSeconds: number;
  readonly serverCertificatePath: string | undefined;
  readonly clientCertificatePath: string | undefined;
  readonly trustsAnyCertificate: boolean;
}

const { text } = option;
const OPTIONS = { trackingUri: text, registryUri: text, token: text, username: text, password: text };

const TUNING = {
  MLFLOW_HTTP_REQUEST_TIMEOUT: option.number("a number of seconds above 0", (seconds) => seconds > 0),
  MLFLOW_HTTP_REQUEST_MAX_RETRIES: option.integer(0),
  MLFLOW_HTTP_REQUEST_BACKOFF_FACTOR: option.number("a number of seconds from 0", (seconds) => seconds >= 0),
};

export function variable(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

function serverAt(uri: string | undefined): URL {
  if (uri !== undefined && /^https?:\/\//i.test(uri) && URL.canParse(uri)) return new URL(uri.replace(/\/*$/, "/"));
  const problem = uri === undefined ? "No MLflow server is named" : `${redact(uri)} is not an MLflow server's address`;
  const advice = "Set MLFLOW_TRACKING_URI to one, such as http://127.0.0.1:5000, which `mlflow server` starts.";
  throw new ErrantError("INVALID_OPTION", `${problem}. ${advice}`);
}

function authorization(given: Omit<MlflowOptions, "signal">, tracking: URL): string | undefined {
  const basic = (username: string | undefined, password: string | undefined): string | undefined =>
    username && password ? `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}` : undefined;
  const bearer = (token: string | undefined): string | undefined => token && `Bearer ${token}`;
  return (
    basic(given.username, given.password) ??
    bearer(given.token) ??
    basic(decodeURIComponent(tracking.username), decodeURIComponent(tracking.password)) ??
    basic(variable("MLFLOW_TRACKING_USERNAME"), process.env.MLFLOW_TRACKING_PASSWORD) ??
    bearer(variable("MLFLOW_TRACKING_TOKEN"))
  );
}

export function settingsFrom(options: Omit<MlflowOptions, "signal">): Settings {
  const given = readOptions("MLflow", OPTIONS, options);
  const variables = Object.fromEntries(Object.keys(TUNING).map((name) => [name, variable(name)]));
  const tuning = readOptions("MLflow", TUNING, variables);
  const trackingUri = given.trackingUri ?? variable("MLFLOW_TRACKING_URI");
  const tracking = serverAt(trackingUri);
  const registry = serverAt(given.registryUri ?? variable("MLFLOW_REGISTRY_URI") ?? trackingUri);
  const headers = { authorization: authorization(given, tracking), "x-mlflow-workspace": variable("MLFLOW_WORKSPACE") };
  for (const server of [tracking, registry]) Object.assign(server, { username: "", password: "" });
  return {
    tracking,
    registry,
    headers: Object.fromEntries(Object.entries(headers).flatMap(([name, value]) => (value ? [[name, value]] : []))),
    timeoutSeconds: tuning.MLFLOW_HTTP_REQUEST_TIMEOUT ?? 120,
    retries: tuning.MLFLOW_HTTP_REQUEST_MAX_RETRIES ?? 4,
    backoffSeconds: tuning.MLFLOW_HTTP_REQUEST_BACKOFF_FACTOR ?? 0.5,
    serverCertificatePath: variable("MLFLOW_TRACKING_SERVER_CERT_PATH"),
    clientCertificatePath: variable("MLFLOW_TRACKING_CLIENT_CERT_PATH"),
    trustsAnyCertificate: /^(true|1)$/i.test(variable("MLFLOW_TRACKING_INSECURE_TLS") ?? ""),
  };
}
