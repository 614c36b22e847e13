export { buildReport, type Report } from "./build-report.ts";
export type { ReportOptions } from "./options.ts";
export { writeReport, type WriteReportOptions } from "./write-report.ts";
