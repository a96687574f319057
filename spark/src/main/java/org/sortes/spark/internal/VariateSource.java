package org.sortes.spark.internal;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The entry point of the data source, which Spark makes by name. */
public final class VariateSource implements TableProvider {
  private static final int MAX_PARTITIONS = 1_000_000;

  /** For Spark. */
  public VariateSource() {}

  /** The DataFrame of a plan. */
  public static Dataset<Row> load(SparkSession spark, Plan plan, long rows, int partitions) {
    if (rows < 0) {
      throw new IllegalArgumentException("rows must be in [0, 2^63-1], but is " + rows);
    }
    if (partitions < 1 || partitions > MAX_PARTITIONS) {
      throw new IllegalArgumentException(
          "partitions must be in [1, " + MAX_PARTITIONS + "], but is " + partitions);
    }
    return spark
        .read()
        .format(VariateSource.class.getName())
        .options(plan.toOptions())
        .option("rows", rows)
        .option("partitions", plan.source().blockSources().isPresent() ? partitions : 1L)
        .load();
  }

  @Override
  public StructType inferSchema(CaseInsensitiveStringMap options) {
    return Plan.fromOptions(options).schema();
  }

  @Override
  public Table getTable(
      StructType schema, Transform[] partitioning, Map<String, String> properties) {
    CaseInsensitiveStringMap options = new CaseInsensitiveStringMap(properties);
    return new VariateScan(
        Plan.fromOptions(options),
        schema,
        options.getLong("rows", 0),
        options.getInt("partitions", 1));
  }
}
