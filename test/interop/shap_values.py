"""Explains a forest with shap's KernelExplainer. The forest and the rows come as JSON, as the values go out."""

import json
import sys
from typing import Any

import numpy as np
import shap
from numpy.typing import NDArray


def average_path_length(sizes: NDArray[np.float64]) -> NDArray[np.float64]:
    others = np.maximum(sizes - 1, 1)
    return np.where(sizes > 1, 2 * (np.log(others) + np.euler_gamma) - 2 * others / np.maximum(sizes, 1), 0)


class Forest:
    def __init__(self, saved: dict[str, Any]) -> None:
        self.roots = saved["treeStarts"][:-1]
        self.features = np.array(saved["splitFeatures"])
        self.thresholds = np.array(saved["splitValues"])
        self.rights = np.array(saved["rightChildren"])
        self.levels_left = average_path_length(np.array(saved["leafSizes"]))
        self.usual_length = average_path_length(np.array(saved["numSamples"]))

    def score(self, rows: NDArray[np.float64]) -> NDArray[np.float64]:
        values = rows.astype(np.float32)
        lengths = np.zeros(len(rows))
        for root in self.roots:
            nodes = np.full(len(rows), root)
            while (walking := self.features[nodes] >= 0).any():
                goes_left = values[np.arange(len(rows)), self.features[nodes]] < self.thresholds[nodes]
                nodes = np.where(walking, np.where(goes_left, nodes + 1, self.rights[nodes]), nodes)
                lengths += walking
            lengths += self.levels_left[nodes]
        return 2 ** (-lengths / len(self.roots) / self.usual_length)


def main(path: str) -> None:
    with open(path, encoding="utf-8") as file:
        job = json.load(file)
    np.random.seed(0)
    explainer = shap.KernelExplainer(Forest(job["forest"]).score, np.array(job["background"]))
    results = []
    for count in job["sampleCounts"]:
        # By default shap keeps only some features' shares.
        shares = explainer.shap_values(np.array(job["rows"]), nsamples=count, l1_reg=False, silent=True)
        results.append([[float(explainer.expected_value), *row] for row in shares.tolist()])
    print(json.dumps(results))


if __name__ == "__main__":
    main(sys.argv[1])
