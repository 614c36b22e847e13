// Holds a response to Microsoft's OpenAPI file.
import { existsSync, readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { dataPath } from "../../../../test/support/data.ts";

const FILE = dataPath("azure", "openapi-v1.1.json");
const spec = existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : undefined;
const ajv = addFormats(new Ajv({ strict: false }));
if (spec) ajv.addSchema({ definitions: spec.definitions }, "api");

function operationOf(method, url) {
  const path = new URL(url, "http://localhost").pathname.replace(/\/+/g, "/").replace("/anomalydetector/v1.1", "");
  const fits = (route) => new RegExp(`^${route.replace(/\{\w+\}/, "[^/:]+")}/?$`).test(path);
  return spec.paths[Object.keys(spec.paths).find(fits)]?.[method.toLowerCase()];
}

/** Throws unless the response is one that its operation may give. Gives the operation's name, if v1.1 has it. */
export function checkResponse({ method, url, status, headers, body }) {
  const operation = spec && operationOf(method, url);
  if (!operation) return undefined;
  const name = `${operation.operationId}'s ${status}`;
  const response = operation.responses[status >= 400 ? "default" : status];
  if (!response) throw new Error(`${name} is not in the contract`);
  for (const header of Object.keys(response.headers ?? {}))
    if (!headers[header]) throw new Error(`${name} lacks ${header}`);
  const validate = response.schema ? ajv.getSchema(`api${response.schema.$ref}`) : (found) => !found;
  if (!validate(body)) throw new Error(`${name} is invalid: ${ajv.errorsText(validate.errors)}`);
  return operation.operationId;
}
