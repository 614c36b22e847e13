"""What the estimator and the model share: a stage of Errant's, parameters, and saving inside Spark's pipelines."""

from collections.abc import Mapping
from os import PathLike, fspath
from typing import Any, Literal, TypeVar

from pyspark.ml.param import Param, Params, TypeConverters
from pyspark.ml.util import DefaultParamsReader, DefaultParamsWriter, MLReadable, MLReader, MLWritable, MLWriter

from errant_spark._node import Node
from errant_spark._transform import Settings

Stage = TypeVar("Stage", bound="ErrantStage")
Location = str | PathLike[str]


def _to_count(value: Any) -> int:
    count = TypeConverters.toInt(value)
    if count < 1:
        raise TypeError(f"it must be at least 1, but is {count}")
    return count


class ErrantStage(Params, MLReadable[Any], MLWritable):
    dropCols: Param[list[str]] = Param(
        Params._dummy(),
        "dropCols",
        "Columns to leave out of the result, such as features.",
        TypeConverters.toListString,
    )
    numPartitions: Param[int] = Param(
        Params._dummy(),
        "numPartitions",
        "The tasks that share the groups, or the time ranges of one series.",
        _to_count,
    )
    allowSingleTask: Param[bool] = Param(
        Params._dummy(),
        "allowSingleTask",
        "Whether a stage that needs all rows at once may have them in one task.",
        TypeConverters.toBoolean,
    )
    timeZone: Param[str] = Param(
        Params._dummy(), "timeZone", "The zone of times that name none.", TypeConverters.toString
    )

    # The files of a saved stage, which only Node looks into.
    _packed = ""

    def __init__(self) -> None:
        super().__init__()
        self._setDefault(dropCols=[], allowSingleTask=False, timeZone="UTC")

    def setParams(
        self: Stage,
        *,
        dropCols: list[str] | None = None,
        numPartitions: int | None = None,
        allowSingleTask: bool | None = None,
        timeZone: str | None = None,
    ) -> Stage:
        """Sets how the pipeline runs on Spark."""
        given = {
            "dropCols": dropCols,
            "numPartitions": numPartitions,
            "allowSingleTask": allowSingleTask,
            "timeZone": timeZone,
        }
        return self._set(**{name: value for name, value in given.items() if value is not None})

    def withErrantParams(self: Stage, params: Mapping[str, object]) -> Stage:
        """A copy in which each of Errant's stages takes those of the parameters that it has. None clears one."""
        changed = self.copy()
        changed._packed = Node().call("setParams", stage=self._packed, params=dict(params))
        return changed

    def saveErrant(
        self, location: Location, overwrite: bool = False, format: Literal["errant", "spark"] = "errant"
    ) -> None:
        """Saves from the driver, for Errant's `load`. `save` is for Spark's own persistence."""
        Node().call("saveStage", stage=self._packed, location=fspath(location), overwrite=overwrite, format=format)

    def write(self) -> MLWriter:
        return _Writer(self)

    @classmethod
    def read(cls: type[Stage]) -> MLReader[Stage]:
        return _Reader(cls)

    @classmethod
    def _holding(cls: type[Stage], packed: str) -> Stage:
        stage = cls()
        stage._packed = packed
        return stage

    def _settings(self) -> Settings:
        count = self.getOrDefault(self.numPartitions) if self.isSet(self.numPartitions) else None
        return Settings(Node(self.getOrDefault(self.timeZone)), self.getOrDefault(self.allowSingleTask), count)


class _Writer(MLWriter):
    def __init__(self, stage: ErrantStage) -> None:
        super().__init__()
        self._stage = stage

    def saveImpl(self, path: str) -> None:
        DefaultParamsWriter.saveMetadata(self._stage, path, self.sc, {"errant": self._stage._packed})


class _Reader(MLReader[Stage]):
    def __init__(self, kind: type[Stage]) -> None:
        super().__init__()
        self._kind = kind

    def load(self, path: str) -> Stage:
        metadata = DefaultParamsReader.loadMetadata(path, self.sc, f"{self._kind.__module__}.{self._kind.__name__}")
        stage = self._kind._holding(metadata["errant"])._resetUid(metadata["uid"])
        DefaultParamsReader.getAndSetParams(stage, metadata)
        return stage
