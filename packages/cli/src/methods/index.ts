import type { MethodName } from "../flags.ts";
import { fitForest } from "./forest/fit.ts";
import { checkForestFlags, isForestParam } from "./forest/params.ts";
import { isForest, scoreWithForest } from "./forest/score.ts";
import { watchWithForest } from "./forest/watch.ts";
import type { Method } from "./method.ts";
import { isMvad } from "./mvad/detector.ts";
import { fitMvad } from "./mvad/fit.ts";
import { checkMvadFlags, isMvadParam } from "./mvad/params.ts";
import { scoreWithMvad } from "./mvad/score.ts";
import { watchWithMvad } from "./mvad/watch.ts";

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
    check: checkMvadFlags,
    fit: fitMvad,
    owns: isMvad,
    score: scoreWithMvad,
    watch: watchWithMvad,
  },
};
