"""One Node process, and the messages to and from it. The other end is packages/spark-worker/src/channel.ts."""

import contextlib
import json
import os
import shutil
import signal
import socket
import struct
import subprocess
import tempfile
from typing import Any

from errant_spark._errors import ErrantError
from errant_spark._locate import spill_folder, worker_command

LENGTHS = struct.Struct("<II")
LAST_WORDS_BYTES = 8000


class NodeProcess:
    """Node ends itself when its socket closes, so it cannot outlive this process, however that ends."""

    def __init__(self) -> None:
        command = worker_command()
        self._scratch = tempfile.mkdtemp(prefix="errant-spark-", dir=spill_folder())
        self._output = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115 (it lasts as long as the process)
        self._socket, theirs = socket.socketpair()
        # A default that other code has set must not cut a long fit short.
        self._socket.settimeout(None)
        with theirs:
            self._process = subprocess.Popen(
                [*command, str(theirs.fileno()), self._scratch],
                pass_fds=[theirs.fileno()],
                stdin=subprocess.DEVNULL,
                stdout=self._output,
                stderr=self._output,
            )

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def forget_output(self) -> None:
        self._output.truncate(0)

    def send(self, header: dict[str, Any], body: memoryview | bytes = b"") -> None:
        text = json.dumps(header, allow_nan=False).encode()
        try:
            self._socket.sendall(LENGTHS.pack(len(text), len(body)) + text)
            if len(body) > 0:
                self._socket.sendall(body)
        except ConnectionError:
            raise self._death() from None

    def receive(self) -> tuple[dict[str, Any], bytearray]:
        header_length, body_length = LENGTHS.unpack(self._read(LENGTHS.size))
        return json.loads(self._read(header_length)), self._read(body_length)

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        self._socket.close()
        self._output.close()
        shutil.rmtree(self._scratch, ignore_errors=True)

    def _read(self, length: int) -> bytearray:
        data = bytearray(length)
        rest = memoryview(data)
        while len(rest) > 0:
            try:
                count = self._socket.recv_into(rest)
            except ConnectionError:
                count = 0
            if count == 0:
                raise self._death()
            rest = rest[count:]
        return data

    def _death(self) -> ErrantError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(10)
        status = self._process.returncode or 0
        how = f"was killed by {signal.Signals(-status).name}" if status < 0 else f"exited with status {status}"
        self._output.seek(max(0, self._output.seek(0, os.SEEK_END) - LAST_WORDS_BYTES))
        said = self._output.read().decode(errors="replace").strip()
        detail = (
            f"It said:\n{said}" if said else "It said nothing. If memory ran out, raise spark.executor.memoryOverhead."
        )
        return ErrantError("NODE_DIED", f"Errant's Node process {how}. {detail}")
