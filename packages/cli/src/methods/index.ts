import type { MethodName } from "../flags.ts";
import { fitForest } from "./forest/fit.ts";
import { checkForestFlags, isForestParam } from "./forest/params.ts";
import { isForest, scoreWithForest } from "./forest/score.ts";
import { watchWithForest } from "./forest/watch.ts";
import type { Method } from "./method.ts";
import { isMvad } from "./mvad/detector.ts";
import { fitMvad } from "./mvad/fit.ts";
import { isMvadParam, planMvad } from "./mvad/params.ts";
import { scoreWithMvad } from "./mvad/score.ts";
import { watchWithMvad } from "./mvad/watch.ts";
import { isUnivariate, isUnivariateParam, planUnivariate } from "./univariate/detector.ts";
import { fitUnivariate } from "./univariate/fit.ts";
import { scoreWithUnivariate } from "./univariate/score.ts";
import { watchWithUnivariate } from "./univariate/watch.ts";

export const METHODS: Readonly<Record<MethodName, Method>> = {
  iforest: {
    takes: isForestParam,
    check: checkForestFlags,
    fit: fitForest,
    owns: isForest,
    score: scoreWithForest,
    watch: watchWithForest,
  },
  mvad: {
    takes: isMvadParam,
    check: planMvad,
    fit: fitMvad,
    owns: isMvad,
    score: scoreWithMvad,
    watch: watchWithMvad,
  },
  univariate: {
    takes: isUnivariateParam,
    check: planUnivariate,
    fit: fitUnivariate,
    owns: isUnivariate,
    score: scoreWithUnivariate,
    watch: watchWithUnivariate,
  },
};
