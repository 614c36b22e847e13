"""A scikit-learn isolation forest as one ONNX tree ensemble. skl2onnx writes several operators for every tree."""

from collections import defaultdict

import numpy as np
from onnx import TensorProto, helper
from sklearn.ensemble import IsolationForest


def average_path_length(rows: int) -> float:
    if rows <= 2:
        return rows - 1
    return float(2 * (np.log(rows - 1) + np.euler_gamma) - 2 * (rows - 1) / rows)


def as_tree_ensemble(forest: IsolationForest) -> bytes:
    """The model takes `rows` and gives `scores`."""
    attributes: dict[str, list[object]] = defaultdict(list)

    def add(prefix: str, **values: object) -> None:
        for name, value in values.items():
            attributes[f"{prefix}_{name}"].append(value)

    expected_total = len(forest.estimators_) * average_path_length(forest.max_samples_)
    for number, tree in enumerate(estimator.tree_ for estimator in forest.estimators_):
        for node, depth in enumerate(tree.compute_node_depths() - 1):
            is_leaf = tree.children_left[node] < 0
            add(
                "nodes",
                treeids=number,
                nodeids=node,
                modes="LEAF" if is_leaf else "BRANCH_LEQ",
                featureids=max(tree.feature[node], 0),
                values=tree.threshold[node],
                truenodeids=max(tree.children_left[node], 0),
                falsenodeids=max(tree.children_right[node], 0),
            )
            if is_leaf:
                length = depth + average_path_length(tree.n_node_samples[node])
                add("target", treeids=number, nodeids=node, ids=0, weights=-np.log(2) * length / expected_total)

    graph = helper.make_graph(
        [
            helper.make_node(
                "TreeEnsembleRegressor", ["rows"], ["logs"], domain="ai.onnx.ml", n_targets=1, **attributes
            ),
            helper.make_node("Exp", ["logs"], ["scores"]),
        ],
        "forest",
        [helper.make_tensor_value_info("rows", TensorProto.FLOAT, [None, forest.n_features_in_])],
        [helper.make_tensor_value_info("scores", TensorProto.FLOAT, [None, 1])],
    )
    operator_sets = [helper.make_opsetid("", 17), helper.make_opsetid("ai.onnx.ml", 3)]
    return bytes(helper.make_model(graph, opset_imports=operator_sets, ir_version=8).SerializeToString())
