"""A local Spark that answers each line of JSON on its input with one on its output."""

import base64
import json
import sys

import pyarrow
import pyarrow.parquet
from pyspark.sql import SparkSession

spark = (
    SparkSession.builder.master("local[2]")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.driver.host", "127.0.0.1")
    .config("spark.driver.bindAddress", "127.0.0.1")
    .config("spark.log.level", "OFF")
    .config("spark.sql.shuffle.partitions", "2")
    .config("spark.sql.session.timeZone", "Pacific/Chatham")
    .getOrCreate()
)


def rows(sql):
    return [row.asDict() for row in spark.sql(sql).collect()]


def arrow(sql):
    table = spark.sql(sql).toArrow()
    sink = pyarrow.BufferOutputStream()
    with pyarrow.ipc.new_stream(sink, table.schema) as writer:
        writer.write_table(table)
    return base64.b64encode(sink.getvalue()).decode()


def load(table, file):
    # Spark's Parquet reader finds only nulls under a name such as ${x}, so names are added after it.
    data = pyarrow.parquet.read_table(file)
    names = data.column_names
    pyarrow.parquet.write_table(data.rename_columns([f"c{k}" for k in range(len(names))]), file)
    name = "`" + table.replace("`", "``") + "`"
    # Variables are replaced in this name too. The queries run with them on, as is the default.
    spark.conf.set("spark.sql.variable.substitute", "false")
    spark.read.parquet(file).toDF(*names).repartition(2).createTempView(name)
    spark.conf.unset("spark.sql.variable.substitute")


def write(sql, folder, keys):
    spark.sql(sql).write.mode("append").partitionBy(*keys).parquet(folder)


ACTIONS = {"rows": rows, "arrow": arrow, "load": load, "write": write}

for line in sys.stdin:
    action, *arguments = json.loads(line)
    try:
        answer = {"value": ACTIONS[action](*arguments)}
    except Exception as error:
        answer = {"error": str(error)}
    print(json.dumps(answer), flush=True)
spark.stop()
