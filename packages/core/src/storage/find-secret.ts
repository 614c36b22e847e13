import { checkArgument, ErrantError, throwIfAborted } from "../errors.ts";
import { isTokenCredential, type TokenCredential } from "./blob/credentials.ts";
import { plainCause } from "./blob/failures.ts";
import { redact } from "./location.ts";

export interface FindSecretOptions {
  /** A Key Vault's name or URL, to ask if the environment lacks the secret. */
  readonly keyVault?: string;
  /** Who asks the vault. */
  readonly credential?: TokenCredential;
  /** Passed to Azure's SecretClient: a proxy, retries and the like. */
  readonly clientOptions?: object;
  readonly signal?: AbortSignal;
}

export function vaultUrl(keyVault: string): string {
  if (/^[a-z\d-]+$/i.test(keyVault)) return `https://${keyVault}.vault.azure.net`;
  checkArgument(URL.canParse(keyVault), "keyVault", "a vault's name or URL", redact(String(keyVault)));
  return keyVault;
}

async function loadKeyVault(): Promise<typeof import("@azure/keyvault-secrets")> {
  try {
    return await import("@azure/keyvault-secrets");
  } catch (cause) {
    const advice = "Install it with: npm install @azure/keyvault-secrets";
    throw new ErrantError("UNSUPPORTED", `Reading from Key Vault needs an optional package. ${advice}`, { cause });
  }
}

async function askVault(name: string, url: string, options: FindSecretOptions): Promise<string | undefined> {
  const { credential, clientOptions, signal } = options;
  if (!isTokenCredential(credential)) {
    const advice = "Pass the option credential, such as a ManagedIdentityCredential from @azure/identity.";
    throw new ErrantError("INVALID_OPTION", `findSecret needs a credential to ask ${redact(url)}. ${advice}`);
  }
  const { SecretClient } = await loadKeyVault();
  try {
    const client = new SecretClient(url, credential, clientOptions);
    return (await client.getSecret(name, { abortSignal: signal })).value;
  } catch (error) {
    throwIfAborted(signal);
    const cause = plainCause(error, []);
    if (cause.statusCode === 404) return undefined;
    const advice = "Check the vault's address, and that the credential may get its secrets.";
    const problem = `Cannot get the secret "${name}" from ${redact(url)}: ${cause.message}`;
    throw new ErrantError("IO_FAILURE", `${problem}. ${advice}`, { cause });
  }
}

/** A secret from the environment, where "anomaly-api-key" is ANOMALY_API_KEY, or else from a Key Vault. */
export async function findSecret(name: string, options: FindSecretOptions = {}): Promise<string> {
  checkArgument(
    typeof name === "string" && /^[\w-]+$/.test(name),
    "A secret's name",
    "letters, digits and dashes",
    name,
  );
  const variable = name.toUpperCase().replaceAll("-", "_");
  const url = options.keyVault === undefined ? undefined : vaultUrl(options.keyVault);
  const secret = process.env[variable] || (url && (await askVault(name, url, options)));
  if (secret) return secret;
  const elsewhere = url ? `add it to ${redact(url)}` : "pass the options keyVault and credential";
  throw new ErrantError(
    "INVALID_OPTION",
    `The secret "${name}" was not found. Set the environment variable ${variable}, or ${elsewhere}.`,
  );
}
