package org.sortes.checks;

import java.util.Arrays;
import org.apache.spark.sql.SparkSession;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.spark.VariateTable;

/**
 * What {@link ConsumersIT} submits: a column from two plugins, then the insurer in the same
 * session.
 */
public final class ClusterDriver {
  private ClusterDriver() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    String law = "lindley(theta=2)";
    double[] onExecutors =
        VariateTable.of(UniformSource.of("sfc64", 1))
            .withColumn("x", law)
            .toDataFrame(SparkSession.builder().getOrCreate(), 1000)
            .collectAsList()
            .stream()
            .mapToDouble(row -> row.getDouble(1))
            .toArray();
    double[] here = Sampler.of(Distribution.parse(law), UniformSource.of("sfc64", 1)).sample(1000);
    System.out.println("plugins agree: " + Arrays.equals(here, onExecutors));
    Class.forName("com.example.Insurer")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments);
  }
}
