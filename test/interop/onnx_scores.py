"""Checks each ONNX file in a folder, and scores the folder's rows with it in ONNX Runtime."""

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np
import onnx
import onnxruntime

folder = Path(sys.argv[1])
rows = np.fromfile(folder / "rows.bin").reshape(-1, int(sys.argv[2])).astype(np.float32)


def run(session: onnxruntime.InferenceSession, matrix: Any) -> list[list[float]]:
    inputs = session.get_inputs()
    feed = {each.name: part for each, part in zip(inputs, np.hsplit(matrix, len(inputs)), strict=True)}
    scores, labels = session.run(["outlier_score", "predicted_label"], feed)
    return list(np.hstack([scores, labels]).tolist())


def report(path: Path) -> dict[str, Any]:
    onnx.checker.check_model(path, full_check=True)
    options = onnxruntime.SessionOptions()
    # With threads, the runtime shares out the trees.
    options.intra_op_num_threads = 4
    session = onnxruntime.InferenceSession(path, options)
    return {
        "inputs": {each.name: each.shape[1] for each in session.get_inputs()},
        "properties": session.get_modelmeta().custom_metadata_map,
        "all": run(session, rows),
        "one": run(session, rows[:1]),
        "none": run(session, rows[:0]),
    }


print(json.dumps({path.stem: report(path) for path in folder.glob("*.onnx")}))
