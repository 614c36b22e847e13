export { ErrantError, type ErrorCode } from "./errors.ts";
