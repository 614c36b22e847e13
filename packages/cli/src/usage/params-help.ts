// What --help says of --param.

const MVAD_PARAMS = `
Parameters of mvad, for --param:
  sensitivity=50              from 0 to 100; higher flags more
  slidingWindow=300           the rows that a result depends on, from 28
                              (default: 300, or half of a short training)
  minHistory=0                the earlier rows that a row needs for a score
                              (default: the window less one)
  fillNAMethod=Linear         or Previous, Subsequent, Zero or Fixed
  Also alignMode, paddingValue, topContributorCount and segmentCol.`;

const UNIVARIATE_PARAMS = `
Parameters of univariate, for --param:
  sensitivity=50              from 0 to 100; higher flags more
  period=24                   the steps in a cycle, or 0 for none
                              (default: found from the data)`;

const FOREST_PARAMS = `
Parameters of iforest, for --param:
  contamination=0.02          the share of training rows to flag
                              (default: about 0.01, as the notes tell)
  outlierScoreThreshold=0.65  or else the score from which to flag
  numEstimators=100           trees
  maxSamples=256              rows for each tree
  randomSeed=1                the same seed and rows give the same scores
  handleInvalid=skip          error, skip or keep rows with missing values
                              (default: write them without a score)
  Also maxFeatures and bootstrap.`;

export const TRAINING_PARAMS = [MVAD_PARAMS, UNIVARIATE_PARAMS, FOREST_PARAMS].join("\n");

export const FITTED_PARAMS = `
Parameters that need no refit, for --param:
  mvad        sensitivity, minHistory, alignMode, fillNAMethod, paddingValue,
              topContributorCount, segmentCol
  univariate  sensitivity, period
  iforest     outlierScoreThreshold, handleInvalid`;
