"""Scores a table with a saved Errant model. Run it with spark-submit."""

import argparse
import sys

from pyspark import SparkConf, SparkContext
from pyspark.errors import AnalysisException
from pyspark.ml.linalg import VectorUDT
from pyspark.sql import SparkSession

from errant_spark import ErrantError, ErrantModel


def pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not name or not equals:
        raise argparse.ArgumentTypeError(f'"{text}" is not of the form name=value')
    return name, value


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="score.py", description=__doc__)
    add = parser.add_argument
    add("--model", required=True, help="what Errant's load takes: a folder on the driver, a blob URL or models:/name/3")
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("--input", help="a path that Spark can read")
    source.add_argument("--table", help="a table in Spark's catalog")
    target = parser.add_mutually_exclusive_group(required=True)
    target.add_argument("--out", help="a path that Spark can write")
    target.add_argument("--out-table", help="a table in Spark's catalog")
    add("--format", default="parquet", help="the format of --input (default: parquet)")
    add("--out-format", default="parquet", help="the format of the result (default: parquet)")
    add("--mode", default="error", choices=["error", "append", "overwrite"], help="what to do if the result exists")
    add("--option", type=pair, action="append", default=[], metavar="NAME=VALUE", help="an option of Spark's reader")
    add("--param", type=pair, action="append", default=[], metavar="NAME=VALUE", help="a parameter of the model")
    add("--partitions", type=int, help="the tasks that share the groups, or the time ranges of one series")
    add("--time-zone", default="UTC", help="the zone of times that name none (default: UTC)")
    add("--allow-single-task", action="store_true", help="run a stage that needs all rows at once in one task")
    return parser.parse_args()


def start_spark(args: argparse.Namespace) -> SparkSession:
    """Under spark-submit, Spark's default catalog starts empty and ends with the job. Tables need the metastore."""
    settings = SparkContext.getOrCreate(SparkConf().setAppName("errant score")).getConf()
    builder = SparkSession.builder
    if (args.table or args.out_table) and not settings.contains("spark.sql.catalogImplementation"):
        builder = builder.enableHiveSupport()
    return builder.getOrCreate()


def target_files(spark: SparkSession, args: argparse.Namespace) -> set[str]:
    every_file = spark.read.format("binaryFile").option("recursiveFileLookup", True)
    try:
        return set((spark.table(args.out_table) if args.out_table else every_file.load(args.out)).inputFiles())
    except AnalysisException:
        return set()


def score(spark: SparkSession, args: argparse.Namespace) -> None:
    model = ErrantModel.fromErrant(args.model).withErrantParams({name: text or None for name, text in args.param})
    model.setParams(numPartitions=args.partitions, allowSingleTask=args.allow_single_task, timeZone=args.time_zone)
    spark.conf.set("spark.sql.session.timeZone", args.time_zone)
    reader = spark.read.options(**dict(args.option))
    df = reader.table(args.table) if args.table else reader.format(args.format).load(args.input)
    # Spark empties the target before it reads the source.
    if args.mode == "overwrite" and not target_files(spark, args).isdisjoint(df.inputFiles()):
        flag = "--out-table" if args.out_table else "--out"
        raise ErrantError("TARGET_EXISTS", f"{flag} holds the input, which overwriting would destroy. Choose another.")

    added = [field for field in model.transformSchema(df.schema) if field.name not in df.columns]
    model.setParams(dropCols=[field.name for field in added if isinstance(field.dataType, VectorUDT)])
    writer = model.transform(df).write.format(args.out_format).mode(args.mode)
    if args.out_format == "csv":
        writer.option("header", True)
    if args.out_table:
        writer.saveAsTable(args.out_table)
    else:
        writer.save(args.out)


def main() -> None:
    args = parse_arguments()
    try:
        score(start_spark(args), args)
    except (ErrantError, AnalysisException) as error:
        sys.exit(f"score.py: {error}")


if __name__ == "__main__":
    main()
