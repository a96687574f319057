package org.sortes.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.random.CorrelatedRandomVectorGenerator;
import org.sortes.api.Spec;
import umontreal.ssj.randvarmulti.MultinormalCholeskyGen;

/** Correlated normals, and gammas tied by a Gaussian copula. Every correlation is 1/2. */
final class CorrelatedRows {
  private static final double[] SHAPES = {0.5, 2, 3, 10};

  /** The peer's quantile takes microseconds, so it makes fewer values a run. */
  private static final int FEW = 1024;

  private CorrelatedRows() {}

  static List<Row> all() {
    return List.of(multinormal(4), multinormal(16), multinormal(256), copula());
  }

  private static double[][] correlations(int dimension) {
    double[][] matrix = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      Arrays.fill(matrix[i], 0.5);
      matrix[i][i] = 1;
    }
    return matrix;
  }

  private static Row multinormal(int dimension) {
    double[][] matrix = correlations(dimension);
    return Row.of(
        "multinormal, " + dimension + " variables",
        VectorRows.fill(Spec.of("multinormal").with("covariance", matrix).toString()),
        List.of(
            new Work("a loop on Commons' ziggurat", () -> triangularLoop(matrix, Work.BULK)),
            new Work("SSJ with Commons' ziggurat", () -> ssj(matrix)),
            new Work("Hipparchus with Commons' ziggurat", () -> hipparchus(matrix))));
  }

  private static Runnable triangularLoop(double[][] matrix, int values) {
    double[][] factor =
        new CholeskyDecomposition(new Array2DRowRealMatrix(matrix)).getL().getData();
    ZigguratSampler.NormalizedGaussian normals =
        ZigguratSampler.NormalizedGaussian.of(Peers.engine());
    double[] mean = new double[matrix.length];
    double[] z = new double[matrix.length];
    return () -> {
      for (int at = 0; at < values; at += z.length) {
        for (int i = 0; i < z.length; i++) {
          z[i] = normals.sample();
          double[] row = factor[i];
          double sum = mean[i];
          for (int j = 0; j <= i; j++) {
            sum += row[j] * z[j];
          }
          Loops.DOUBLES[at + i] = sum;
        }
      }
    };
  }

  private static Runnable ssj(double[][] matrix) {
    double[] point = new double[matrix.length];
    MultinormalCholeskyGen generator =
        new MultinormalCholeskyGen(VectorRows.ssjNormals(), point.clone(), matrix);
    return () -> {
      for (int at = 0; at < Work.BULK; at += point.length) {
        generator.nextPoint(point);
        System.arraycopy(point, 0, Loops.DOUBLES, at, point.length);
      }
    };
  }

  private static Runnable hipparchus(double[][] matrix) {
    CorrelatedRandomVectorGenerator generator =
        new CorrelatedRandomVectorGenerator(
            new Array2DRowRealMatrix(matrix),
            1e-12,
            ZigguratSampler.NormalizedGaussian.of(Peers.engine())::sample);
    return () -> {
      for (int at = 0; at < Work.BULK; at += matrix.length) {
        System.arraycopy(generator.nextVector(), 0, Loops.DOUBLES, at, matrix.length);
      }
    };
  }

  private static Row copula() {
    Spec joint = Spec.of("joint").with("copula", Spec.of("gaussian").with("correlation", 0.5));
    for (double shape : SHAPES) {
      joint = joint.withOperand(Spec.of("gamma").with("shape", shape).with("scale", 1));
    }
    return Row.of(
        "Gaussian copula, 4 gamma margins (error in u 1e-10)",
        VectorRows.fill(joint.toString()),
        new Work("that loop with Commons Statistics", FEW, CorrelatedRows::cdfAndQuantile));
  }

  private static Runnable cdfAndQuantile() {
    Runnable normals = triangularLoop(correlations(SHAPES.length), FEW);
    NormalDistribution normal = NormalDistribution.of(0, 1);
    GammaDistribution[] margins =
        Arrays.stream(SHAPES)
            .mapToObj(a -> GammaDistribution.of(a, 1))
            .toArray(GammaDistribution[]::new);
    return () -> {
      normals.run();
      for (int i = 0; i < FEW; i++) {
        double u = normal.cumulativeProbability(Loops.DOUBLES[i]);
        Loops.DOUBLES[i] = margins[i % margins.length].inverseCumulativeProbability(u);
      }
    };
  }
}
