package org.sortes.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.RandomVector;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Custom;

class SparkTest {
  private static final int ROWS = 3 * Parallel.BLOCK_SIZE + 17;
  private static final String GAMMA = "gamma(shape=3, rate=0.2)";
  private static final String POISSON = "poisson(mean=4)";
  private static final String NORMAL = "normal(mean=0, sd=1)";
  private static final String COSTS =
      "joint(\"a b\": "
          + GAMMA
          + ", \"n\": "
          + POISSON
          + ", "
          + NORMAL
          + ", copula=gumbel(theta=2))";
  private static final AtomicInteger FAILURES = new AtomicInteger();

  private static SparkSession spark;

  @BeforeAll
  static void start(@TempDir Path warehouse) {
    spark =
        SparkSession.builder()
            .master("local[2, 2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.warehouse.dir", warehouse.toString())
            .config("spark.sql.shuffle.partitions", 3)
            .getOrCreate();
    VariateFunction.register(spark);
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Dataset<Row> table(int partitions) {
    return VariateTable.of(UniformSource.seeded(42))
        .withColumn("size", GAMMA)
        .withColumn("count", POISSON)
        .withColumn("noise", NORMAL, "polar")
        .toDataFrame(spark, ROWS, partitions);
  }

  private static double[] run(Sampler sampler) {
    double[] values = new double[ROWS];
    Parallel.withThreads(7).fill(sampler, values);
    return values;
  }

  private static double[] column(List<Row> rows, int index) {
    return rows.stream().mapToDouble(row -> ((Number) row.get(index)).doubleValue()).toArray();
  }

  private static void assertIsTheParallelRun(List<Row> rows) {
    UniformSource source = UniformSource.seeded(42);
    assertArrayEquals(LongStream.range(0, ROWS).asDoubleStream().toArray(), column(rows, 0));
    assertArrayEquals(run(Sampler.of(Distribution.parse(GAMMA), source)), column(rows, 1));
    assertArrayEquals(
        run(Sampler.of(Distribution.parse(POISSON), source.stream(1))), column(rows, 2));
    assertArrayEquals(
        run(Sampler.of(Distribution.parse(NORMAL), source.stream(2), "polar")), column(rows, 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 16})
  void anyPartitioningGivesTheValuesOfThreads(int partitions) {
    Dataset<Row> table = table(partitions);
    assertEquals(partitions, table.rdd().getNumPartitions());
    assertEquals(DataTypes.LongType, table.schema().apply("count").dataType());
    assertIsTheParallelRun(table.collectAsList());
  }

  @Test
  void aTaskThatFailsOnceGivesTheSameValuesWhenRetried() {
    UDF1<Long, Boolean> failOnce =
        id -> {
          if (id == 100_000 && TaskContext.get().attemptNumber() == 0) {
            FAILURES.incrementAndGet();
            throw new IllegalStateException("planted");
          }
          return true;
        };
    assertIsTheParallelRun(
        table(3).filter(udf(failOnce, DataTypes.BooleanType).apply(col("id"))).collectAsList());
    assertEquals(1, FAILURES.get());
  }

  @Test
  void columnsShareNoBlock() {
    String uniform = "uniform(min=0, max=1)";
    List<Row> rows =
        VariateTable.of(UniformSource.seeded(1))
            .withColumn("a", uniform)
            .withColumn("b", uniform)
            .withColumn("c", uniform)
            .toDataFrame(spark, ROWS)
            .collectAsList();
    assertEquals(
        3L * ROWS,
        LongStream.of(1, 2, 3)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(column(rows, i.intValue())))
            .distinct()
            .count());
  }

  @Test
  void anEngineWithoutStreamsRunsInSequence() {
    VariateTable table = VariateTable.of(UniformSource.of("minstd", 1)).withColumn("x", NORMAL);
    assertArrayEquals(
        Sampler.of(Distribution.parse(NORMAL), UniformSource.of("minstd", 1)).sample(ROWS),
        column(table.toDataFrame(spark, ROWS, 3).collectAsList(), 1));
    assertThrows(IllegalArgumentException.class, () -> table.withColumn("y", NORMAL));
  }

  @Test
  void aRowKeepsItsValueThroughShuffles() {
    Distribution gamma = Distribution.parse(GAMMA);
    UniformSource root = UniformSource.of("philox", 7);
    double[] expected =
        LongStream.range(-5, 500)
            .mapToDouble(
                key ->
                    Sampler.of(gamma, key < 0 ? root.stream(~key).stream(0) : root.stream(key))
                        .sample())
            .toArray();
    Dataset<Row> keys = spark.range(-5, 500).repartition(16).toDF();
    keys.createOrReplaceTempView("keys");
    assertArrayEquals(
        expected,
        column(
            spark
                .sql("select id, variate('" + GAMMA + "', 7, id) from keys order by id")
                .collectAsList(),
            1));
    assertArrayEquals(
        expected,
        column(
            keys.withColumn("x", VariateFunction.of(gamma, 7, col("id")))
                .orderBy("id")
                .collectAsList(),
            1));
    assertTrue(
        spark.sql("select variate('" + GAMMA + "', 7, cast(null as int))").first().isNullAt(0));
  }

  @Test
  void aFormulaIsASpecLikeAnyOther() {
    String spec = "density(f=\"x*(1-x)^3\", lower=0, upper=1)";
    List<Row> rows =
        VariateTable.of(UniformSource.seeded(42))
            .withColumn("share", spec)
            .toDataFrame(spark, ROWS, 3)
            .collectAsList();
    assertArrayEquals(
        run(Sampler.of(Distribution.parse(spec), UniformSource.seeded(42))), column(rows, 1));
  }

  @Test
  void fastestGivesTheBitsOfTheMethodThatItChooses() {
    List<Row> rows =
        VariateTable.of(UniformSource.seeded(42))
            .withColumn("size", GAMMA, "fastest")
            .toDataFrame(spark, ROWS, 3)
            .collectAsList();
    assertArrayEquals(
        run(Sampler.of(Distribution.parse(GAMMA), UniformSource.seeded(42), "strips")),
        column(rows, 1));
  }

  @Test
  void aBadSpecFailsBeforeAnyJob() {
    VariateTable table = VariateTable.of(UniformSource.seeded(1));
    for (Runnable definition :
        List.<Runnable>of(
            () -> table.withColumn("x", "gama(shape=1, rate=1)"),
            () -> VariateFunction.of("gama(shape=1, rate=1)", 1, col("id")),
            () -> spark.sql("select variate('gama(shape=1, rate=1)', 1, id) from range(9)"))) {
      String message = assertThrows(IllegalArgumentException.class, definition::run).getMessage();
      assertTrue(message.contains("did you mean 'gamma'"), message);
    }
    assertThrows(IllegalArgumentException.class, () -> table.withColumn("x", GAMMA, "polar"));
    assertThrows(IllegalArgumentException.class, () -> table.withColumn("ID", GAMMA));
    Distribution lambda = Custom.fromQuantile(u -> u).build();
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> table.withColumn("x", lambda))
            .getMessage()
            .contains("has no spec"));
  }

  @Test
  void aVectorGivesNamedColumnsWithTheBitsOfItsParallelRun() {
    Dataset<Row> table =
        VariateTable.of(UniformSource.seeded(42))
            .withColumns(RandomVector.parse(COSTS))
            .withColumn("noise", NORMAL)
            .withColumns("wide.", "sphere(dimension=70)")
            .toDataFrame(spark, 40_000, 3);
    assertEquals(
        List.of("id", "a b", "n", "x3", "noise", "wide.x1"),
        List.of(table.columns()).subList(0, 6));
    assertEquals(DataTypes.LongType, table.schema().apply("n").dataType());
    List<Row> rows = table.select("a b", "n", "x3", "noise", "`wide.x70`").collectAsList();
    double[] costs = new double[3 * rows.size()];
    Parallel.withThreads(2)
        .fill(RandomVector.parse(COSTS).sampler(UniformSource.seeded(42)), costs);
    double[] points = new double[70 * rows.size()];
    Parallel.withThreads(2)
        .fill(
            RandomVector.parse("sphere(dimension=70)").sampler(UniformSource.seeded(42).stream(2)),
            points);
    double[] noise =
        Sampler.of(Distribution.parse(NORMAL), UniformSource.seeded(42).stream(1)).sample(40_000);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      assertArrayEquals(
          new double[] {
            costs[3 * i], costs[3 * i + 1], costs[3 * i + 2], noise[i], points[70 * i + 69]
          },
          new double[] {
            row.getDouble(0),
            (double) row.getLong(1),
            row.getDouble(2),
            row.getDouble(3),
            row.getDouble(4)
          });
    }
    VariateTable taken = VariateTable.of(UniformSource.seeded(1)).withColumn("N", NORMAL);
    assertThrows(IllegalArgumentException.class, () -> taken.withColumns(COSTS));
  }

  @Test
  void aVectorForEachRowDependsOnItsKeyAlone() {
    Row row =
        spark
            .range(5, 6)
            .select(VariateFunction.ofVector(COSTS, 7, col("id")))
            .first()
            .getStruct(0);
    double[] expected =
        RandomVector.parse(COSTS).sampler(UniformSource.of("philox", 7).stream(5)).sample();
    assertEquals(expected[0], row.getDouble(row.fieldIndex("a b")));
    assertEquals(expected[2], row.getDouble(2));
  }
}
