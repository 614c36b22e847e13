"""Times scikit-learn's isolation forest on a file of float64 columns, and prints the result as JSON."""

import json
import sys
import time

import numpy as np
import sklearn
from numpy.typing import NDArray
from sklearn.ensemble import IsolationForest


def seconds_to_score(forest: IsolationForest, rows: NDArray[np.float32]) -> float:
    start = time.process_time()
    forest.score_samples(rows)
    return time.process_time() - start


def main(path: str, features: int, trees: int, sample_size: int, repeats: int) -> None:
    columns = np.fromfile(path, dtype=np.float64).reshape(features, -1)
    # scikit-learn is spared the conversion to float32, and gets whichever memory order suits it best.
    layouts = [np.ascontiguousarray(columns.T, dtype=np.float32), np.asfortranarray(columns.T, dtype=np.float32)]
    forest = IsolationForest(n_estimators=trees, max_samples=sample_size, n_jobs=1, random_state=1).fit(layouts[0])
    seconds = min(seconds_to_score(forest, rows) for rows in layouts for _ in range(repeats))
    print(json.dumps({"version": sklearn.__version__, "seconds": seconds}))


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:]))
