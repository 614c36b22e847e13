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

const MVAD_PARAMS = `
Parameters of mvad, for --param:
  sensitivity=50              from 0 to 100; higher flags more
  slidingWindow=300           the rows that a result depends on, from 28
                              (default: 300, or half of a short training)
  minHistory=0                the earlier rows that a row needs for a score
                              (default: the window less one)
  fillNAMethod=Linear         or Previous, Subsequent, Zero or Fixed
  Also alignMode, paddingValue and segmentCol.`;

const UNIVARIATE_PARAMS = `
Parameters of univariate, for --param:
  sensitivity=50              from 0 to 100; higher flags more
  period=24                   the steps in a cycle, or 0 for none
                              (default: found from the data)`;

const FITTED_PARAMS = `
Parameters that need no refit, for --param:
  mvad        sensitivity, minHistory, alignMode, fillNAMethod, paddingValue
  univariate  sensitivity, period
  iforest     outlierScoreThreshold, handleInvalid`;

export const PROGRAM_HELP = `
Examples:
  errant demo
  errant profile plant.csv
  errant detect plant.csv --out scored.csv
  errant fit january.csv --model models/pump
  errant score february.csv --model models/pump --out scored.parquet

Data goes to standard output, and notes to standard error.
Exit codes: 0 done, 1 bad data or failure, 2 bad usage.`;

export const DETECT_HELP = `${MVAD_PARAMS}
${UNIVARIATE_PARAMS}
${FOREST_PARAMS}

Examples:
  errant detect plant.csv
  errant detect plant.csv --columns flow,pressure --out scored.parquet
  errant detect "logs/*.csv" --train-end 2024-03-31 --start 2024-04-01
  errant detect sales.csv --columns orders --param period=7
  errant detect fleet.csv --group-by machine --param sensitivity=70
  errant detect plant.csv --method iforest --param contamination=0.02 --json`;

export const FIT_HELP = `${MVAD_PARAMS}
${UNIVARIATE_PARAMS}
${FOREST_PARAMS}

Examples:
  errant fit january.csv --model models/pump
  errant fit history/ --model models/pump --train-end 2024-03-31 --overwrite`;

export const SCORE_HELP = `${FITTED_PARAMS}

The output has the input's columns, then score, isAnomaly, severity,
topContributors and error.

Examples:
  errant score february.csv --model models/pump --out scored.parquet
  errant score plant.csv --model models/pump --start 2024-04-01 --out -
  errant score plant.csv --model spark-forest/ --columns a,b,c --out scored.csv`;

export const WATCH_HELP = `${FITTED_PARAMS}

Each line out has the row's columns, then score, isAnomaly, severity,
topContributors and error. CSV needs a header, in every run.

Examples:
  errant watch --model models/pump < plant.csv
  tail -n +1 -f plant.csv | errant watch --model models/pump
  read-sensors | errant watch --model models/pump --state pump.json`;

export const PROFILE_HELP = `
Examples:
  errant profile plant.csv
  errant profile fleet.csv --group-by machine --json
  errant profile export.txt --option dayFirst=true`;
