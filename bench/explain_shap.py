"""Times shap's KernelExplainer over scikit-learn's isolation forest, and prints the result as JSON."""

import json
import sys
import time

import numpy as np
import shap
import sklearn
from sklearn.ensemble import IsolationForest


def main(path: str, background_rows: int, timed_rows: int) -> None:
    rows = np.loadtxt(path, delimiter=",", skiprows=1)
    forest = IsolationForest(n_estimators=100, max_samples=256, random_state=1).fit(rows)
    explainer = shap.KernelExplainer(forest.score_samples, rows[-background_rows:])
    # The first call pays for imports and compiling, which a subset would make count too much.
    explainer.shap_values(rows[:1], silent=True)
    start = time.perf_counter()
    explainer.shap_values(rows[:timed_rows], silent=True)
    seconds = time.perf_counter() - start
    print(json.dumps({"name": f"shap {shap.__version__} over scikit-learn {sklearn.__version__}", "seconds": seconds}))


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:]))
