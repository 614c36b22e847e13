// Expressions that are valid JavaScript and, with a few methods respelled, valid Python.

function select(table: string, ...columns: string[]): string {
  return `${table}.select(${columns.join(", ")})`;
}

function applied(names: string, ...argumentLists: string[]): string[] {
  return names.split(" ").flatMap((name) => argumentLists.map((list) => `${name}(${list})`));
}

/** Spark's name for a window's column holds its internal plan, so these get aliases. */
function windowed(window: string, calls: string[]): string {
  return select("readings", '"id"', ...calls.map((call, index) => `${call}.over(${window}).alias("c${index}")`));
}

function numberedAliases(columns: string[]): string[] {
  return columns.map((column, index) => `${column}.alias("c${index}")`);
}

const BY_TIME = 'Window.partitionBy("k").orderBy("t")';
const SUMMARIES = [
  ...applied("count sum avg min max", '"x"', '"n"'),
  ...applied("stddev stddevPop variance varPop first last collectList", '"x"'),
  ...applied("minBy maxBy", '"id", "t"', '"n", "x"'),
  'count("*")',
  'first("y", true)',
  'last("n", true)',
  'corr("id", "y")',
];
const RANKS = [
  ...applied("rowNumber rank denseRank percentRank cumeDist", ""),
  "ntile(3)",
  ...applied("lag lead", '"x"', '"n", 2, -1', '"k", -1', '"x", 0'),
];
const JOIN_TYPES = ["inner", "left", "right", "full", "left_semi", "left_anti"];

export const TIME_CASES = [
  select("times", 'col("s").cast("timestamp")', 'col("local").tryCast("timestamp")', 'unixMicros(toTimestamp("s"))'),
  select("times", ...applied("year quarter month weekofyear dayofyear dayofmonth dayofweek weekday", '"t"', '"day"')),
  select("times", ...applied("hour minute second", '"t"', '"s"', '"day"')),
  select(
    "times",
    ...["year", "quarter", "MM", "week", "day", "hour", "minute", "second", "millisecond"].map(
      (unit) => `dateTrunc("${unit}", "t")`,
    ),
    'dateTrunc("month", "day")',
  ),
  select(
    "times",
    ...applied("toTimestamp toDate unixTimestamp tryToTimestamp", '"local", "dd/MM/yy hh:mm a"'),
    'tryToTimestamp("local", "yyyy-MM-dd")',
    'toDate("t")',
  ),
  select("times", ...applied("unixSeconds unixMillis unixMicros unixTimestamp", '"t"'), 'unixTimestamp("day")'),
  select(
    "times",
    ...applied("timestampSeconds timestampMillis timestampMicros fromUnixtime", '"n"'),
    'unixMicros(timestampSeconds("x"))',
  ),
  select(
    "times",
    'dateAdd("day", 30)',
    'dateAdd("t", -1)',
    'dateDiff("t", lit("2021-01-01"))',
    'dateFormat("t", "EEE d MMM yyyy HH:mm:ss.SSS XXX")',
  ),
];

export const CASES = [
  select("numbers", ...applied("abs floor ceil", '"x"', '"i"', '"f"', '"d"', '"s"')),
  select(
    "numbers",
    ...applied("round", '"x", 0', '"x", 2', '"x", -1', '"i", -1', '"i", 2', '"f", 2', '"d", 1', '"d", -1', '"s", 1'),
  ),
  select(
    "numbers",
    ...applied("sqrt exp log log10 log2 signum isNaN", '"x"', '"i"', '"s"'),
    'pow("x", "y")',
    'pow("i", "f")',
  ),
  select(
    "numbers",
    ...numberedAliases([
      'log(2.0, "x")',
      'pow("x", 2)',
      'tryDivide("x", "y")',
      'col("i").mod(4)',
      'col("x").plus(col("i"))',
      'col("i").divide(2)',
    ]),
  ),
  select(
    "numbers",
    ...applied("greatest least coalesce", '"x", "y"', '"i", "f"', '"d", "i"', '"i", lit(3)'),
    'nanvl("x", "y")',
  ),
  select(
    "numbers",
    'col("i").isIn(15, 0)',
    'col("i").isIn(15, null)',
    'col("x").isIn([1, 2, 3, 4, 5, 6, 7, 0])',
    'col("x").between(0, col("y"))',
  ),
  select(
    "numbers",
    'col("x").neq(col("y"))',
    'col("x").eqNullSafe(col("y"))',
    'col("i").isNull().or(col("x").gt(1))',
    'when(col("i").gt(2), col("x")).otherwise(col("i"))',
    'when(col("i").lt(2), "low")',
  ),
  select(
    "texts",
    ...applied("lower upper trim ltrim rtrim length", '"s"'),
    'length("n")',
    'concat("s", "t", "n")',
    'concatWs("-", "s", "t", "n")',
    'concatWs("-", lit(null).cast("string"), "n").alias("after a null")',
  ),
  select(
    "texts",
    ...applied(
      "substring",
      ...["1, 3", "0, 3", "-3, 2", "-30, 25", "9, 100", "2, 0", "2, -1", 'col("n"), lit(2)'].map(
        (rest) => `"s", ${rest}`,
      ),
    ),
  ),
  select(
    "texts",
    ...applied("split", '"s", ","', '"s", "[, ]+"', '"s", ",", 2', '"s", ",", 1', '"s", ",", 4', '"t", ""'),
  ),
  select(
    "texts",
    ...applied("regexpExtract", String.raw`"s", "(\\d+)-(\\w)", 2`, '"s", "[a-z]+", 0', '"s", "(q)?a", 1'),
    ...applied("regexpReplace", String.raw`"s", "(\\d)(\\d)", "$2$1"`, String.raw`"s", "[a,]", "\\$\\\\"`),
  ),
  select(
    "texts",
    'col("s").like("%b%")',
    String.raw`col("s").like("100\\%\\__%")`,
    ...numberedAliases([
      'col("s").rlike("^[a-z]")',
      'col("s").contains(col("t"))',
      'col("s").startsWith(col("t"))',
      'col("s").endsWith(",")',
    ]),
  ),
  ...TIME_CASES,
  select(
    "lists",
    'size("a")',
    'arrayContains("a", 1)',
    'sortArray("a")',
    'sortArray("a", false)',
    'slice("a", 2, 5)',
    'slice("a", -2, 1)',
    'slice("a", -3, 2)',
    'concat("a", "a")',
    'concatWs("+", "w", "id")',
  ),
  select(
    "lists",
    'array("id", lit(null), lit(7))',
    'struct("id", col("a").alias("b"), lit(1)).alias("s")',
    'struct("id", "w").getField("w").alias("w")',
    'sequence("id", lit(2))',
    'sequence(lit(0), "id", lit(2))',
  ),
  select('lists.filter(col("id").neq(3))', 'elementAt("a", 1)', 'elementAt("a", -1)', 'col("w").getItem(1)'),
  ...applied("explode explodeOuter posexplode posexplodeOuter", '"a"').map((call) => select("lists", '"id"', call)),
  'lists.withColumn("word", explode("w"))',
  `readings.groupBy("k").agg(${SUMMARIES.filter((call) => !call.includes("true")).join(", ")})`,
  'readings.groupBy("k").agg(first("y", true), last("n", true), countDistinct("n"), countDistinct("t", "n"), sortArray(collectSet("n")), stddevSamp("n"), varSamp("n"), min("ok"), max("k"))',
  'readings.groupBy("k").agg(median("y"), quantile("n", 0.3), percentile("y", [0.25, 1.0]).alias("p"), percentileApprox("y", 0.5), percentileApprox("id", [0.0, 0.3]).alias("q"))',
  'readings.groupBy(col("t").mod(2), "ok").agg(max("y").minus(min("y")), round(avg("y"), 1), sum(when(col("x").gt(1), 1).otherwise(0)))',
  'readings.filter(col("id").lt(0)).agg(count("*"), sum("x"), avg("n"), stddev("x"), first("k"), collectList("k"))',
  'numbers.agg(sum("d"), avg("d"), sum("f"), sum("i"), avg("s"), sum("y"), stddev("y"), max("x"), min("y"))',
  'readings.select(sum("n"), mean("y"))',
  ...["count()", "sum()", 'mean("y")', 'avg("n")', 'min("x", "t")', 'max("x")'].map(
    (call) => `readings.groupBy("k").${call}`,
  ),
  'readings.groupBy("ok").pivot("k").sum("y")',
  'readings.groupBy("k").pivot("t", [3, 1, 99]).agg(count("id").alias("rows"), max("y"))',
  windowed(BY_TIME, RANKS),
  windowed('Window.orderBy(col("x").desc(), col("t").ascNullsLast())', RANKS),
  ...[
    BY_TIME,
    'Window.partitionBy("k")',
    `${BY_TIME}.rowsBetween(-1, 1)`,
    `${BY_TIME}.rowsBetween(1, Window.unboundedFollowing)`,
    `${BY_TIME}.rangeBetween(-2, Window.currentRow)`,
    'Window.orderBy(desc("id")).rangeBetween(1, 2)',
  ].map((window) =>
    windowed(
      window,
      SUMMARIES.filter((call) => !call.startsWith("corr")),
    ),
  ),
  // Spark shuffles the ties of this sort, so only functions that ignore their order can be compared.
  windowed('Window.orderBy(desc("t")).rangeBetween(1, 2)', applied("count sum avg min max stddev", '"x"', '"n"')),
  'readings.groupBy("k").agg(sum("y"), rank().over(Window.orderBy(sum("y"))).alias("place"))',
  ...JOIN_TYPES.map((type) => `readings.join(sites, "k", "${type}")`),
  ...JOIN_TYPES.map(
    (type) =>
      `readings.alias("r").join(sites.alias("s"), col("r.k").eqNullSafe(col("s.k")).and(col("t").lt(col("limit"))), "${type}").drop(col("s.k"))`,
  ),
  'readings.select("id", "k", "x").join(readings.select("x", "k", "y"), ["k", "x"], "outer")',
  'readings.alias("a").join(readings.alias("b"), col("a.t").eq(col("b.t").plus(1))).select("a.*", col("b.id").alias("earlier"))',
  'sites.crossJoin(lists.select("id"))',
  'readings.select("id", "x").union(readings.select("n", "t"))',
  'readings.select("k", "t").unionByName(sites.select(col("limit").alias("t"), "k"))',
  "readings.unionByName(sites, true)",
  'readings.select("k", "n").distinct()',
  'readings.dropDuplicates(["k", "ok"])',
  ...["-1.5", '"none"', "true", '0, ["x", "k"]', '{"x": 9, "k": "?", "n": 2.7}'].map(
    (args) => `readings.na.fill(${args})`,
  ),
  ...["", '"all"'].map((args) => `readings.select("x", "n").na.drop(${args})`),
  'readings.describe(["k", "t", "n"]).filter(col("summary").neq("stddev"))',
  'readings.describe(["y"]).select("summary", col("y").cast("double"))',
  'readings.withColumns({"x": col("y"), "y": col("x"), "z": col("id").multiply(2)})',
  'sites.toDF("a", "b", "c")',
  'readings.selectExpr("id", "y * 2 AS twice", "lag(y) OVER (ORDER BY id) AS previous")',
  'readings.selectExpr("max(y) AS top", "count(x) AS n")',
  'sql("SELECT k, count(*) AS n, max(y) AS top FROM r JOIN s USING (k) GROUP BY k", {"r": readings, "s": sites})',
];

/** Both engines must refuse these. Beside each is Spark's reason, so that a slip in the expression cannot pass. */
export const FAILURES: Record<string, string> = {
  'texts.select(abs("s"))': "CAST_INVALID_INPUT",
  'texts.select(regexpExtract("s", "a", 1))': "INVALID_PARAMETER_VALUE",
  'times.select(toTimestamp("local"))': "CAST_INVALID_INPUT",
  'times.select(toTimestamp("local", "yyyy-MM-dd"))': "CANNOT_PARSE_TIMESTAMP",
  'lists.select(elementAt("a", 3))': "INVALID_ARRAY_INDEX_IN_ELEMENT_AT",
  'lists.select(explode("id"))': "DATATYPE_MISMATCH",
  "lists.select(sequence(lit(1), lit(5), lit(-1)))": "Illegal sequence boundaries",
  "lists.select(abs(lit(-2147483647).minus(1)))": "ARITHMETIC_OVERFLOW",
  'readings.agg(sum(lit("9223372036854775807").cast("long")))': "ARITHMETIC_OVERFLOW",
  'readings.select(col("n").divide(col("t").minus(1)))': "DIVIDE_BY_ZERO",
  'readings.select(coalesce("ok", "x"))': "DATATYPE_MISMATCH",
  'readings.groupBy("k").agg(col("x"))': "MISSING_AGGREGATION",
  'readings.select(rank().over(Window.partitionBy("k")))': "requires window to be ordered",
  'readings.join(sites, col("k").eq(col("k")))': "AMBIGUOUS_REFERENCE",
  "readings.union(sites)": "NUM_COLUMNS_MISMATCH",
  "readings.unionByName(sites)": "Cannot resolve column name",
};
