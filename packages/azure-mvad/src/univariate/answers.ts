// What a request came to, in the columns that SynapseML gives.
import { STATUS_CODES } from "node:http";
import { structOf } from "@errant/core";
import { ServiceError } from "../service-error.ts";

export interface HttpError {
  /** The response's body: JSON with a code and a message. */
  readonly response: string;
  readonly status: {
    readonly protocolVersion: { readonly protocol: string; readonly major: number; readonly minor: number };
    readonly statusCode: number;
    readonly reasonPhrase: string;
  };
}

/** At most one of the two is not null. */
export interface Answer<Response> {
  readonly response: Response | null;
  readonly error: HttpError | null;
}

export const HTTP_ERROR = structOf({
  response: "string",
  status: structOf({
    protocolVersion: structOf({ protocol: "string", major: "int", minor: "int" }),
    statusCode: "int",
    reasonPhrase: "string",
  }),
});

export const NO_ANSWER: Answer<never> = { response: null, error: null };

export function httpErrorOf({ status, serviceCode, message }: ServiceError): HttpError {
  return {
    response: JSON.stringify({ code: serviceCode, message }),
    status: {
      protocolVersion: { protocol: "HTTP", major: 1, minor: 1 },
      statusCode: status,
      reasonPhrase: STATUS_CODES[status] ?? "",
    },
  };
}

export async function answerOf<Response>(call: Promise<Response>): Promise<Answer<Response>> {
  try {
    return { response: await call, error: null };
  } catch (error) {
    if (error instanceof ServiceError) return { response: null, error: httpErrorOf(error) };
    throw error;
  }
}
