"""Spark's columns as Errant sees them, and the reverse."""

import base64
import json
from collections.abc import Iterable
from typing import Any

import pyarrow as pa
from pyspark.ml.linalg import VectorUDT
from pyspark.sql.pandas.types import from_arrow_type, to_arrow_type
from pyspark.sql.types import StructField, StructType

from errant_spark._errors import ErrantError

# Where a Spark column keeps what Errant knows of it, such as a detector's window, from one stage to the next.
NOTES = "errant"
SLOT_NAMES = "errant.slots"
DOUBLES = pa.list_(pa.float64())


def _slot_names(attributes: dict[str, Any]) -> list[str]:
    """From the metadata that Spark ML puts on a vector column."""
    named = {slot["idx"]: slot.get("name") for kind in attributes.get("attrs", {}).values() for slot in kind}
    return [named.get(index) or str(index) for index in range(attributes.get("num_attrs", 0))]


def errant_field(field: StructField) -> pa.Field:
    notes = dict(field.metadata.get(NOTES, {}))
    if isinstance(field.dataType, VectorUDT):
        slots = _slot_names(field.metadata.get("ml_attr", {}))
        if not slots:
            return pa.field(field.name, DOUBLES, metadata=notes)
        return pa.field(
            field.name, pa.list_(pa.float64(), len(slots)), metadata={**notes, SLOT_NAMES: json.dumps(slots)}
        )
    try:
        return pa.field(field.name, to_arrow_type(field.dataType), metadata=notes)
    except TypeError as cause:
        problem = f'Column "{field.name}" is of type {field.dataType.simpleString()}, which Arrow cannot carry'
        raise ErrantError("UNSUPPORTED", f"{problem}. Convert it or leave it out.") from cause


def errant_schema(fields: Iterable[StructField]) -> pa.Schema:
    return pa.schema([errant_field(field) for field in fields])


def _without_fixed_lists(kind: pa.DataType) -> pa.DataType:
    if pa.types.is_struct(kind):
        return pa.struct([(child.name, _without_fixed_lists(child.type)) for child in kind])
    if pa.types.is_list(kind) or pa.types.is_fixed_size_list(kind):
        return pa.list_(_without_fixed_lists(kind.value_type))
    return kind


def spark_field(field: pa.Field, given: StructType) -> StructField:
    """A column that Node returns. One that it only passed on stays as it is in `given`."""
    for original in given:
        if original.name == field.name and isinstance(original.dataType, VectorUDT) and field.type == DOUBLES:
            return StructField(field.name, original.dataType, True, original.metadata)
    notes = {key.decode(): value.decode() for key, value in (field.metadata or {}).items()}
    metadata: dict[str, Any] = {}
    if pa.types.is_fixed_size_list(field.type) and field.type.value_type == pa.float64():
        slots = [{"idx": index, "name": name} for index, name in enumerate(json.loads(notes.pop(SLOT_NAMES, "[]")))]
        kind: Any = VectorUDT()
        metadata["ml_attr"] = {"num_attrs": field.type.list_size, **({"attrs": {"numeric": slots}} if slots else {})}
    else:
        kind = from_arrow_type(_without_fixed_lists(field.type), prefer_timestamp_ntz=True)
    for original in given:
        if original.name == field.name and original.dataType.simpleString() == kind.simpleString():
            metadata = {**original.metadata, **metadata}
    return StructField(field.name, kind, True, {**metadata, **({NOTES: notes} if notes else {})})


def pack_schema(fields: Iterable[StructField]) -> str:
    sink = pa.BufferOutputStream()
    pa.ipc.new_stream(sink, errant_schema(fields)).close()
    return base64.b64encode(sink.getvalue()).decode()


def unpack_fields(packed: str, given: StructType) -> list[StructField]:
    return [spark_field(field, given) for field in pa.ipc.open_stream(base64.b64decode(packed)).schema]
