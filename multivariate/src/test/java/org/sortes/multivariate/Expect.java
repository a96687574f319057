package org.sortes.multivariate;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.function.Executable;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;

/** What the tests of this module share. */
final class Expect {
  private Expect() {}

  /** A sample, as a column for each variable. */
  static double[][] columns(RandomVector vector, int count) {
    double[] flat = vector.sampler(UniformSource.seeded(17)).sample(count);
    double[][] columns = new double[vector.dimension()][count];
    for (int i = 0; i < flat.length; i++) {
      columns[i % columns.length][i / columns.length] = flat[i];
    }
    return columns;
  }

  static double[][] columns(String spec, int count) {
    return columns(RandomVector.parse(spec), count);
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  static double covariance(double[] x, double[] y) {
    double meanX = mean(x);
    double meanY = mean(y);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (x[i] - meanX) * (y[i] - meanY);
    }
    return sum / (x.length - 1);
  }

  static void refused(String fragment, Executable call) {
    String message = "" + assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(fragment), message);
  }

  static void refused(String fragment, String spec) {
    refused(fragment, () -> RandomVector.parse(spec));
  }
}
