export { checkModel, type MultivariateModel } from "./multivariate/model.ts";
export { MultivariateScorer, type Contribution, type ScoredRows, type ScorerOptions } from "./multivariate/scorer.ts";
export { MultivariateTrainer, NotEnoughRowsError, type TrainerOptions } from "./multivariate/trainer.ts";
