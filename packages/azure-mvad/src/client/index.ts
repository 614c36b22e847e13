export { AnomalyDetectorClient } from "./client.ts";
export type { CallOptions } from "./deadline.ts";
export type { ClientOptions } from "./settings.ts";
export type {
  AnomalyState,
  BatchRequest,
  BatchResponse,
  LastRequest,
  LastResponse,
  ModelResponse,
  TrainRequest,
} from "../contract/index.ts";
export type {
  ChangePointRequest,
  ChangePointResponse,
  EntireSeriesResponse,
  LastPointResponse,
  UnivariateRequest,
} from "../univariate/contract.ts";
