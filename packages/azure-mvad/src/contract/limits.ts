// The routes and limits of the v1.1 REST contract.

/** What follows the endpoint in every route. */
export const BASE_PATH = "/anomalydetector/v1.1";

export const KEY_HEADER = "ocp-apim-subscription-key";
export const ERROR_CODE_HEADER = "x-ms-error-code";

export const LIMITS = {
  leastWindow: 28,
  mostWindow: 2880,
  displayNameLength: 24,
  topContributors: 30,
  /** For training and batches. */
  variables: 301,
  lastVariables: 300,
  /** Timestamps from startTime to endTime. With groups, in each group. */
  trainingTimestamps: 1_000_000,
  batchTimestamps: 20_000,
  lastTimestamps: 2880,
  sourceBytes: 2 * 2 ** 30,
  /** Failed ones count. */
  models: 1000,
  resultSeconds: 7 * 86_400,
} as const;

export const DEFAULTS = { slidingWindow: 300, topContributorCount: 10, pageSize: 10 } as const;
