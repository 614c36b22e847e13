"""Scores a file as a pandas and scikit-learn user would, and prints the cost as JSON. Imports and fitting are free."""

import json
import resource
import sys
import time

import pandas as pd
import sklearn
from joblib import parallel_backend
from sklearn.ensemble import IsolationForest


def main(training: str, source: str, target: str) -> None:
    known = pd.read_parquet(training).select_dtypes("float")
    forest = IsolationForest(n_estimators=100, max_samples=256, random_state=1).fit(known)
    is_csv = source.endswith(".csv")

    started = time.perf_counter()
    table = pd.read_csv(source, engine="pyarrow") if is_csv else pd.read_parquet(source)
    with parallel_backend("threading", n_jobs=-1):
        table["score"] = -forest.score_samples(table[known.columns])
    table["isAnomaly"] = table["score"] >= 0.6
    if is_csv:
        table.to_csv(target, index=False)
    else:
        table.to_parquet(target)
    seconds = time.perf_counter() - started

    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    name = f"pandas {pd.__version__} and scikit-learn {sklearn.__version__}"
    print(json.dumps({"name": name, "seconds": seconds, "megabytes": megabytes}))


if __name__ == "__main__":
    main(*sys.argv[1:])
