import "@errant/spark-worker";
