"""The pyspark.ml stages."""

from collections.abc import Mapping, Sequence
from os import fspath

from pyspark.ml import Estimator, Model
from pyspark.sql import DataFrame
from pyspark.sql.types import StructType

from errant_spark._errors import ErrantError
from errant_spark._fit import fit
from errant_spark._node import Node
from errant_spark._params import ErrantStage, Location
from errant_spark._transform import plan_transform, transform


def _check(stage: ErrantStage, packed: str) -> None:
    if not packed:
        name = type(stage).__name__
        raise ErrantError("BAD_MODEL", f"This {name} holds no pipeline. Get one from {name}.fromErrant(location).")


class ErrantModel(Model, ErrantStage):
    """A fitted Errant pipeline as a Spark transformer."""

    @classmethod
    def fromErrant(cls, location: Location) -> "ErrantModel":
        """Loads what Errant's `load` can. Only the driver reads the location."""
        return cls._holding(Node().call("loadStage", location=fspath(location), isFitted=True))

    def transformSchema(self, schema: StructType) -> StructType:
        """The result's columns. It fails as `transform` would, but runs no job."""
        _check(self, self._packed)
        plan = plan_transform(schema, self._packed, self._settings(), self.getOrDefault(self.dropCols))
        return StructType(list(plan.kept.values()))

    def _transform(self, dataset: DataFrame) -> DataFrame:
        _check(self, self._packed)
        return transform(dataset, self._packed, self._settings(), self.getOrDefault(self.dropCols))


class ErrantEstimator(Estimator[ErrantModel], ErrantStage):
    """An Errant pipeline as a Spark estimator. Each stage is given by its name and parameters, as in TypeScript."""

    def __init__(self, stages: Sequence[tuple[str, Mapping[str, object]]] = ()) -> None:
        super().__init__()
        if stages:
            self._packed = Node().call("buildPipeline", stages=[[name, dict(params)] for name, params in stages])

    @classmethod
    def fromErrant(cls, location: Location) -> "ErrantEstimator":
        """Loads a pipeline or an estimator that was saved unfitted."""
        return cls._holding(Node().call("loadStage", location=fspath(location), isFitted=False))

    def _fit(self, dataset: DataFrame) -> ErrantModel:
        _check(self, self._packed)
        return self._copyValues(ErrantModel._holding(fit(dataset, self._packed, self._settings())))
