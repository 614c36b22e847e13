"""Runs Microsoft's multivariate engine with its defaults, and prints its time and scores as JSON."""

import contextlib
import json
import sys
import tempfile
import time

import pandas as pd
from anomaly_detector import MultivariateAnomalyDetector

WINDOW = 300


def main(path: str, training_rows: int, scored_rows: int) -> dict[str, object]:
    started = time.perf_counter()
    table = pd.read_csv(path, index_col="timestamp", parse_dates=True)
    table = table.drop(columns=["Unnamed: 0", "split", "label"], errors="ignore").astype(float)
    detector = MultivariateAnomalyDetector()
    detector.fit(table.iloc[:training_rows], {"sliding_window": WINDOW})
    history = max(0, len(table) - scored_rows - WINDOW + 1)
    results = detector.predict(None, table.iloc[history:])
    return {
        "seconds": time.perf_counter() - started,
        "scores": [float(result["score"]) for result in results[-scored_rows:]],
    }


if __name__ == "__main__":
    # The engine prints its progress, and saves checkpoints in the working folder.
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder), contextlib.redirect_stdout(sys.stderr):
        outcome = main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
    print(json.dumps(outcome))
