import { ErrantError } from "@errant/core";

/** A failure in the terms of the v1.1 contract: what the server answers with, and what the client throws. */
export class ServiceError extends ErrantError {
  /** The HTTP status. */
  readonly status: number;
  /** The contract's code, such as "InvalidSeries". */
  readonly serviceCode: string;

  constructor(status: number, serviceCode: string, message: string, options?: ErrorOptions) {
    super("SERVICE_FAILED", message, options);
    this.status = status;
    this.serviceCode = serviceCode;
  }
}
