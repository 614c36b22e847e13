export type { Contribution } from "./multivariate/interpretation.ts";
export { checkModel, type MultivariateModel } from "./multivariate/model.ts";
export { MultivariateScorer, type ScoredRows, type ScorerOptions } from "./multivariate/scorer.ts";
export { MultivariateTrainer, NotEnoughRowsError, type TrainerOptions } from "./multivariate/trainer.ts";
export { type Alarm, type AlarmOptions, alarmThreshold, findAlarms } from "./univariate/alarms.ts";
export { type ChangePointOptions, type ChangePoints, findChangePoints } from "./univariate/change-points.ts";
export { detectEntire, detectLast, type PointVerdict, type UnivariateOptions } from "./univariate/detect.ts";
export { IMPUTE_MODES, type ImputeMode } from "./univariate/gaps.ts";
export { FEWEST_POINTS, isSparse, periodOf, type UnivariateSeries } from "./univariate/series.ts";
