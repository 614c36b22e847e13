"""Spark ML's vectors cross as structs, dense or sparse. Errant's are lists of doubles."""

import numpy as np
import pyarrow as pa

from errant_spark._errors import ErrantError

DENSE = 1


def _from_sparse(vector: dict[str, list[float]], size: int) -> object:
    values = np.zeros(size)
    values[np.array(vector["indices"], dtype=np.int64)] = vector["values"]
    return values


def to_lists(vectors: pa.StructArray, field: pa.Field) -> pa.Array:
    kinds, _, _, lists = vectors.flatten()
    if not np.all(kinds.drop_null().to_numpy() == DENSE):
        rows = [
            row and (row["values"] if row["type"] == DENSE else _from_sparse(row, row["size"]))
            for row in vectors.to_pylist()
        ]
        lists = pa.array(rows, pa.list_(pa.float64()))
    try:
        return lists.cast(field.type)
    except pa.ArrowInvalid as cause:
        problem = (
            f'Column "{field.name}" holds a vector of another size than the {field.type.list_size} in its metadata'
        )
        raise ErrantError("BAD_VALUE", f"{problem}. Give every row the same size.") from cause


def to_vectors(lists: pa.Array, kind: pa.StructType) -> pa.Array:
    count = len(lists)
    parts = [
        pa.array(np.full(count, DENSE, np.int8)),
        pa.nulls(count, kind.field("size").type),
        pa.nulls(count, kind.field("indices").type),
        lists.cast(kind.field("values").type),
    ]
    return pa.StructArray.from_arrays(parts, fields=list(kind), mask=lists.is_null())
