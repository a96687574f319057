package org.sortes.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.randn;
import static org.apache.spark.sql.functions.sum;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.sortes.api.UniformSource;

/** Not a test: prints the time a row of summing a normal column, beside Spark's own. */
public final class SparkSpeed {
  private static final String NORMAL = "normal(mean=0, sd=1)";
  private static final int WARM_UPS = 2;
  private static final int RUNS = 5;

  private SparkSpeed() {}

  public static void main(String[] arguments) throws IOException {
    try (SparkSession spark =
        SparkSession.builder().master("local[1]").config("spark.ui.enabled", false).getOrCreate()) {
      spark.sparkContext().setLogLevel("ERROR");
      System.out.println("| column | ns a row: median (least to greatest) |\n| --- | --: |");
      time("Spark's `randn`", 50_000_000, rows -> spark.range(rows).select(randn(1).as("x")));
      time(
          "`VariateTable`",
          50_000_000,
          rows ->
              VariateTable.of(UniformSource.seeded(1))
                  .withColumn("x", NORMAL)
                  .toDataFrame(spark, rows));
      time(
          "`variate(spec, seed, key)`",
          5_000_000,
          rows -> spark.range(rows).select(VariateFunction.of(NORMAL, 1, col("id")).as("x")));
    }
  }

  private static void time(String name, long rows, LongFunction<Dataset<Row>> table) {
    double[] nanos = new double[WARM_UPS + RUNS];
    for (int run = 0; run < nanos.length; run++) {
      long start = System.nanoTime();
      table.apply(rows).agg(sum("x")).first();
      nanos[run] = (double) (System.nanoTime() - start) / rows;
    }
    Arrays.sort(nanos, WARM_UPS, nanos.length);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f (%.1f to %.1f) |%n",
        name,
        nanos[WARM_UPS + RUNS / 2],
        nanos[WARM_UPS],
        nanos[nanos.length - 1]);
  }
}
