"""Writes files for Errant to read, and compares files that Errant wrote with their originals."""

import json
import math
import sys
from pathlib import Path

import pyarrow as pa
import pyarrow.feather as feather
import pyarrow.parquet as pq


def plain(value: object) -> object:
    """A value with its type's accidents removed: NaN equals NaN, and a map's entries are pairs."""
    if isinstance(value, float) and math.isnan(value):
        return "NaN"
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    return value


def values(column: pa.ChunkedArray, kind: pa.DataType) -> object:
    converted = column.cast(kind)
    # Python's own times stop at the year 9999.
    return plain((converted.cast(pa.int64()) if pa.types.is_timestamp(kind) else converted).to_pylist())


def differences(original: Path, copy: Path) -> list[str]:
    expected = pq.read_table(original, coerce_int96_timestamp_unit="us")
    actual = feather.read_table(copy)
    actual.validate(full=True)
    if expected.column_names != actual.column_names:
        return [f"columns {actual.column_names}"]

    def differs(name: str) -> bool:
        kind = actual[name].type
        if pa.types.is_nested(kind):
            return bool(expected[name].cast(kind) != actual[name]) and values(expected[name], kind) != values(
                actual[name], kind
            )
        return values(expected[name], kind) != values(actual[name], kind)

    return [name for name in expected.column_names if differs(name)]


def compare(originals: Path, copies: Path) -> dict[str, list[str]]:
    return {copy.stem: differences(originals / copy.stem, copy) for copy in sorted(copies.iterdir())}


def write(folder: Path) -> int:
    table = pa.table(
        {
            "level": [1.0, math.nan, 2.0],
            "machine": pa.array(["a", None, "a"]).dictionary_encode(),
            "time": pa.array([0, 1_500_000_000, None], pa.timestamp("ns", "Europe/Berlin")),
            "tags": pa.array([["x"], None, []], pa.large_list(pa.large_string())),
        }
    )
    pq.write_table(table, folder / "table.parquet")
    feather.write_feather(table, folder / "table.arrow", compression="uncompressed")
    feather.write_feather(table, folder / "lz4.feather", compression="lz4")
    feather.write_feather(table, folder / "zstd.feather", compression="zstd")
    with pa.ipc.new_stream(folder / "table.arrows", table.schema) as writer:
        writer.write_table(table)
    return int(table.num_rows)


if __name__ == "__main__":
    folders = [Path(argument) for argument in sys.argv[2:]]
    print(json.dumps(write(*folders) if sys.argv[1] == "write" else compare(*folders)))
