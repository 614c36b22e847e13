export { joinLocation, redact } from "./location.ts";
