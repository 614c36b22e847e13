"""Fits and runs Errant pipelines on Apache Spark. The work is done by Node processes beside Spark's executors."""

from errant_spark._errors import ErrantError
from errant_spark._stages import ErrantEstimator, ErrantModel

__all__ = ["ErrantError", "ErrantEstimator", "ErrantModel"]
