export type { Contribution } from "./multivariate/interpretation.ts";
export { checkModel, type MultivariateModel } from "./multivariate/model.ts";
export { MultivariateScorer, type ScoredRows, type ScorerOptions } from "./multivariate/scorer.ts";
export { MultivariateTrainer, NotEnoughRowsError, type TrainerOptions } from "./multivariate/trainer.ts";
