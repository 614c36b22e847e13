// What --help prints below the flags.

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

export const PROGRAM_HELP = `
Examples:
  errant demo
  errant detect plant.csv --out scored.csv
  errant fit january.csv --model models/pump
  errant score february.csv --model models/pump --out scored.parquet

Data goes to standard output, and notes to standard error.
Exit codes: 0 done, 1 bad data or failure, 2 bad usage.`;

export const DETECT_HELP = `${FOREST_PARAMS}

Examples:
  errant detect plant.csv
  errant detect plant.csv --columns flow,pressure --out scored.parquet
  errant detect "logs/*.csv" --train-end 2024-03-31 --start 2024-04-01
  errant detect plant.csv --param contamination=0.02 --json`;

export const FIT_HELP = `${FOREST_PARAMS}

Examples:
  errant fit january.csv --model models/pump
  errant fit history/ --model models/pump --train-end 2024-03-31 --overwrite`;

export const SCORE_HELP = `
The output has the input's columns, then score, isAnomaly, severity,
topContributors and error.

Examples:
  errant score february.csv --model models/pump --out scored.parquet
  errant score plant.csv --model models/pump --start 2024-04-01 --out -
  errant score plant.csv --model spark-forest/ --columns a,b,c --out scored.csv`;
