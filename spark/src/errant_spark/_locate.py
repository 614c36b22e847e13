"""Finds Node and the worker's script, on the machine that is to run them."""

import os
import shutil
import socket
from pathlib import Path

from errant_spark._errors import ErrantError


def _not_found(problem: str, advice: str) -> ErrantError:
    where = "The driver and every executor need it: see docs/spark.md."
    return ErrantError("NODE_NOT_FOUND", f"On {socket.gethostname()}, {problem}. {advice}. {where}")


def _node() -> str:
    name = os.environ.get("ERRANT_NODE") or "node"
    found = shutil.which(name)
    if found is None:
        raise _not_found(
            f'there is no program "{name}"', "Install Node 20.19 or later, or give its path in ERRANT_NODE"
        )
    return found


def _script() -> Path:
    advice = (
        "Install errant with npm, and put its command on the PATH or its dist/spark-worker.js in ERRANT_SPARK_WORKER"
    )
    if given := os.environ.get("ERRANT_SPARK_WORKER"):
        script = Path(given).resolve()
    elif command := shutil.which("errant"):
        script = Path(command).resolve().with_name("spark-worker.js")
    else:
        raise _not_found("errant was not found", advice)
    if not script.is_file():
        raise _not_found(f"there is no file {script}", advice)
    return script


def worker_command() -> list[str]:
    return [_node(), str(_script())]


def spill_folder() -> str | None:
    """The disk that Spark itself spills to, where it says."""
    folder = os.environ.get("SPARK_LOCAL_DIRS", "").split(",")[0]
    return folder if os.path.isdir(folder) else None
