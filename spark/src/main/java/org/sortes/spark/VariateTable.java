package org.sortes.spark;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.spark.internal.Plan;
import org.sortes.spark.internal.VariateSource;

/**
 * A DataFrame of an {@code id} from 0 and any number of columns of variates. The values depend on
 * the source alone: not on partitions, executors or retries. It is immutable.
 *
 * <p>The first column is the {@linkplain org.sortes.api.Parallel parallel run} from the source,
 * which is what {@code sortes sample} prints. Column j after it is the run from {@code
 * source.stream(j)}. A distribution of whole numbers gives a {@code bigint} column, any other a
 * {@code double} one.
 */
public final class VariateTable {
  private final Plan plan;

  private VariateTable(Plan plan) {
    this.plan = plan;
  }

  /**
   * Starts a table without columns.
   *
   * @param source the uniforms, from their present position; it must be able to save its state, and
   *     is left as it is
   * @return the table
   */
  public static VariateTable of(UniformSource source) {
    return new VariateTable(new Plan(source.state().toString(), List.of()));
  }

  /**
   * Adds a column that is sampled by its distribution's default method.
   *
   * @param name the column's name
   * @param distribution a distribution's spec
   * @return a new table
   * @throws IllegalArgumentException if the name is taken or the spec cannot be sampled
   */
  public VariateTable withColumn(String name, String distribution) {
    return withColumn(name, distribution, Distribution.parse(distribution).defaultMethod());
  }

  /**
   * Adds a column of a distribution that has a spec, by which the executors make it again.
   *
   * @param name the column's name
   * @param distribution a distribution that is not made from a lambda or from data
   * @return a new table
   * @throws IllegalArgumentException if the name is taken, or the distribution has no spec
   */
  public VariateTable withColumn(String name, Distribution distribution) {
    return withColumn(name, KeyedDraw.specOf(distribution));
  }

  /**
   * Adds a column that is sampled by a named method.
   *
   * @param name the column's name
   * @param distribution a distribution's spec
   * @param method a method's spec
   * @return a new table
   * @throws IllegalArgumentException if the name is taken or the spec cannot be sampled
   */
  public VariateTable withColumn(String name, String distribution, String method) {
    // An empty method marks a vector in the plan, so it must not get there from here.
    SamplingMethod.of(method);
    return new VariateTable(plan.with(new Plan.Column(name, distribution, method)));
  }

  /**
   * Adds a column for each variable of a random vector, under the variable's name. Together they
   * take one stream, as a single column does.
   *
   * @param vector a vector's spec
   * @return a new table
   * @throws IllegalArgumentException if a name is taken or the spec is wrong
   * @since 0.2.0
   */
  public VariateTable withColumns(String vector) {
    return withColumns("", vector);
  }

  /**
   * Adds the columns of a vector that has a spec, by which the executors make it again.
   *
   * @param vector a vector with no part that is made from a lambda or from data
   * @return a new table
   * @throws IllegalArgumentException if a name is taken, or the vector has no spec
   * @since 0.2.0
   */
  public VariateTable withColumns(RandomVector vector) {
    return withColumns(KeyedDraw.textOf(vector.spec(), vector));
  }

  /**
   * Adds the columns of a vector under longer names, as two vectors with the same names need.
   *
   * @param prefix what goes before each variable's name
   * @param vector a vector's spec
   * @return a new table
   * @throws IllegalArgumentException if a name is taken or the spec is wrong
   * @since 0.2.0
   */
  public VariateTable withColumns(String prefix, String vector) {
    return new VariateTable(plan.with(new Plan.Column(prefix, vector, "")));
  }

  /**
   * Makes the DataFrame, in as many partitions as the cluster has cores.
   *
   * @param spark the session
   * @param rows the number of rows
   * @return the DataFrame
   */
  public Dataset<Row> toDataFrame(SparkSession spark, long rows) {
    return toDataFrame(spark, rows, spark.sparkContext().defaultParallelism());
  }

  /**
   * Makes the DataFrame. An engine that can only run in sequence gets one partition.
   *
   * @param spark the session
   * @param rows the number of rows
   * @param partitions the number of partitions, at most a million
   * @return the DataFrame
   */
  public Dataset<Row> toDataFrame(SparkSession spark, long rows, int partitions) {
    return VariateSource.load(spark, plan, rows, partitions);
  }
}
