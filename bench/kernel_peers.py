"""Times other isolation forests on a file of float64 columns, on one thread, and prints the results as JSON."""

import json
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

import coniferest.isoforest
import isotree
import numpy as np
import onnxruntime
import tl2cgen
import treelite
from kernel_onnx import as_tree_ensemble
from numpy.typing import NDArray
from sklearn.ensemble import IsolationForest

Rows = NDArray[Any]


@dataclass(frozen=True)
class Job:
    rows: Rows
    trees: int
    sample_size: int
    scratch: Path

    def layout(self, dtype: str, order: Any = "C") -> Rows:
        return np.asarray(self.rows, dtype=dtype, order=order)

    def scikit_learn_forest(self) -> IsolationForest:
        forest = IsolationForest(n_estimators=self.trees, max_samples=self.sample_size, n_jobs=1, random_state=1)
        return forest.fit(self.layout("float32"))


@dataclass(frozen=True)
class Setting:
    """One way to run a peer. Only `score` is timed: its input is converted beforehand."""

    name: str
    rows: Rows
    score: Callable[[Any], Any]
    convert: Callable[[Rows], Any] = lambda rows: rows


def scikit_learn_settings(job: Job) -> Iterator[Setting]:
    forest = job.scikit_learn_forest()
    for order in "CF":
        yield Setting(f"{order} order", job.layout("float32", order), forest.score_samples)


def isotree_settings(job: Job) -> Iterator[Setting]:
    for dtype in ["float32", "float64"]:
        rows = job.layout(dtype)
        # Its documentation advises rows in C order, and no handling of missing values.
        forest = isotree.IsolationForest(
            ntrees=job.trees, sample_size=job.sample_size, ndim=1, missing_action="fail", nthreads=1
        )
        yield Setting(dtype, rows, forest.fit(rows).predict)


def coniferest_settings(job: Job) -> Iterator[Setting]:
    for dtype in ["float32", "float64"]:
        rows = job.layout(dtype)
        forest = coniferest.isoforest.IsolationForest(job.trees, job.sample_size, n_jobs=1, random_seed=1)
        yield Setting(dtype, rows, forest.fit(rows).score_samples)


def tl2cgen_settings(job: Job) -> Iterator[Setting]:
    """Scikit-learn's forest compiled by gcc, with the two optimisations that tl2cgen documents."""
    model = treelite.sklearn.import_model(job.scikit_learn_forest())
    rows = job.layout("float64")
    branches = job.scratch / "branches.json"
    tl2cgen.annotate_branch(model, tl2cgen.DMatrix(rows[:20_000]), branches, nthread=1)
    for quantize in [0, 1]:
        library = job.scratch / f"forest-{quantize}.so"
        params = {"annotate_in": str(branches), "quantize": quantize, "parallel_comp": 8}
        tl2cgen.export_lib(model, "gcc", library, params, options=["-march=native"])
        yield Setting(f"quantize={quantize}", rows, tl2cgen.Predictor(library, nthread=1).predict, tl2cgen.DMatrix)


def onnx_runtime_settings(job: Job) -> Iterator[Setting]:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    session = onnxruntime.InferenceSession(as_tree_ensemble(job.scikit_learn_forest()), options)
    yield Setting("one operator", job.layout("float32"), lambda rows: session.run(None, {"rows": rows})[0])


PEERS = {
    "scikit-learn": scikit_learn_settings,
    "isotree": isotree_settings,
    "coniferest": coniferest_settings,
    "tl2cgen": tl2cgen_settings,
    "onnxruntime": onnx_runtime_settings,
}


def seconds_to_score(score: Callable[[Any], Any], batches: Sequence[Any]) -> float:
    start = time.process_time()
    for batch in batches:
        score(batch)
    return time.process_time() - start


def check_scores(setting: Setting, expected: Rows) -> None:
    """Forests from other random draws differ a little. Some peers negate the score."""
    scores = np.abs(np.ravel(setting.score(setting.convert(setting.rows[: len(expected)]))))
    if not np.abs(scores - expected).mean() < 0.03:
        raise ValueError(f"The scores with {setting.name} are not those of an isolation forest.")


def best_of(settings: Iterator[Setting], expected: Rows, batch_rows: int, repeats: int) -> dict[str, object]:
    """Tries each setting once on all rows and once in batches, and repeats the quickest."""
    trials = []
    for setting in settings:
        check_scores(setting, expected)
        for size in [len(setting.rows), batch_rows]:
            batches = [setting.convert(setting.rows[at : at + size]) for at in range(0, len(setting.rows), size)]
            run = partial(seconds_to_score, setting.score, batches)
            trials.append((run(), f"{setting.name}, {size} rows a call", run))
    seconds, name, run = min(trials, key=lambda trial: trial[0])
    return {"setting": name, "seconds": min([seconds, *(run() for _ in range(repeats - 1))])}


def main(path: Path, features: int, trees: int, sample_size: int, batch_rows: int, repeats: int) -> None:
    job = Job(np.fromfile(path, dtype=np.float64).reshape(features, -1).T, trees, sample_size, path.parent)
    expected = -job.scikit_learn_forest().score_samples(job.rows[:batch_rows])
    # tl2cgen prints its progress.
    with redirect_stdout(sys.stderr):
        results = [
            {"name": f"{name} {version(name)}", **best_of(settings(job), expected, batch_rows, repeats)}
            for name, settings in PEERS.items()
        ]
    print(json.dumps(results))


if __name__ == "__main__":
    main(Path(sys.argv[1]), *map(int, sys.argv[2:]))
