"""Operations in Node. A process serves one at a time and is kept for the next, as Spark keeps its Python workers."""

import atexit
import os
from collections.abc import Generator, Iterable
from dataclasses import dataclass
from typing import Any

import pyarrow as pa

from errant_spark._errors import ErrantError
from errant_spark._process import NodeProcess

_idle: list[NodeProcess] = []
# A child must not speak on its parent's sockets.
os.register_at_fork(after_in_child=_idle.clear)


@atexit.register
def _stop_idle() -> None:
    while _idle:
        _idle.pop().stop()


def _take_process() -> NodeProcess:
    while True:
        try:
            process = _idle.pop()
        except IndexError:
            return NodeProcess()
        if process.is_alive():
            process.forget_output()
            return process
        process.stop()


def _to_bytes(table: pa.Table) -> memoryview:
    sink = pa.BufferOutputStream()
    with pa.ipc.new_stream(sink, table.schema) as writer:
        # A table without batches would reach Node without its columns.
        for batch in table.to_batches() or [pa.RecordBatch.from_pylist([], table.schema)]:
            writer.write_batch(batch)
    return memoryview(sink.getvalue())


@dataclass(frozen=True)
class Node:
    """What every request carries. It holds no process, so tasks can take it along."""

    time_zone: str = "UTC"

    def stream(self, operation: str, tables: Iterable[pa.Table] = (), **request: Any) -> Generator[pa.Table, None, Any]:
        """Yields the rows that Node sends and returns its result. Node takes each table when it is ready for it."""
        process, remaining, is_reusable = _take_process(), iter(tables), False
        has_asked = False
        try:
            process.send({"operation": operation, "timeZone": self.time_zone, **request})
            while True:
                header, body = process.receive()
                if header["kind"] == "more":
                    has_asked = True
                    table = next(remaining, None)
                    process.send({}, b"" if table is None else _to_bytes(table))
                elif header["kind"] == "rows":
                    yield pa.ipc.open_stream(pa.py_buffer(body)).read_all()
                elif header["kind"] == "done":
                    is_reusable = True
                    return header.get("result")
                else:
                    is_reusable = not has_asked
                    raise ErrantError(header["code"], header["message"])
        finally:
            # A process that was left in mid-conversation would give the next task this one's rows.
            if is_reusable:
                _idle.append(process)
            else:
                process.stop()

    def call(self, operation: str, tables: Iterable[pa.Table] = (), **request: Any) -> Any:
        """The result of an operation that sends no rows."""
        try:
            next(self.stream(operation, tables, **request))
        except StopIteration as end:
            return end.value
        raise ErrantError("UNSUPPORTED", f"{operation} sent rows. Install errant_spark and errant from one release.")
