package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.FunctionChecks.above;
import static org.sortes.tck.FunctionChecks.below;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;

/** A large sample, and its comparison with the distribution that it should have. */
final class Draws {
  private static final int CELLS = 50;

  private final Distribution d;
  private final double[] values;
  private final double cdfError;

  Draws(Distribution distribution, double[] values, double cdfError) {
    this.d = distribution;
    this.values = values;
    this.cdfError = cdfError;
  }

  static void assertInSupport(Distribution d, double x) {
    assertTrue(
        Double.isFinite(x)
            && x >= d.lowerBound()
            && x <= d.upperBound()
            && (d.kind() != Distribution.Kind.INTEGER || x == Math.rint(x)),
        () -> x + " is not in the support");
  }

  void body() {
    Arrays.stream(values).forEach(x -> assertInSupport(d, x));
    double[] edges =
        IntStream.range(1, CELLS)
            .mapToDouble(i -> d.quantile((double) i / CELLS))
            .distinct()
            .toArray();
    long[] atMost = countAtMost(edges);
    for (int i = 0; i < edges.length; i++) {
      assertAtMost(edges[i], atMost[i]);
    }
    // Chi-square gathers evidence that is spread over many cells, but needs their exact
    // probabilities.
    int[] sharp =
        IntStream.range(0, edges.length)
            .filter(
                i -> mostCdf(edges[i]) - leastCdf(edges[i]) < 1e-6 && d.survival(edges[i]) > 0.01)
            .toArray();
    long[] counts = new long[sharp.length + 1];
    double[] probabilities = new double[counts.length];
    counts[0] = values.length;
    probabilities[0] = 1;
    for (int k = 0; k < sharp.length; k++) {
      counts[k + 1] = values.length - atMost[sharp[k]];
      counts[k] -= counts[k + 1];
      probabilities[k + 1] = d.survival(edges[sharp[k]]);
      probabilities[k] -= probabilities[k + 1];
    }
    Checks.assertCells(counts, probabilities, values.length);
  }

  void tail(boolean upper) {
    for (double p = 0.01; p * values.length >= 0.5; p /= 3) {
      double edge = upper ? d.inverseSurvival(p) : d.quantile(p);
      // In a discrete upper tail, the count that shows a missing value is the one just before it.
      for (double x :
          d.isDiscrete() ? new double[] {Math.nextDown(edge), edge} : new double[] {edge}) {
        assertAtMost(x, countAtMost(new double[] {x})[0]);
      }
    }
  }

  /** Heavy tails make the errors of moments hard to bound, so these limits are generous. */
  void moments() {
    if (Double.isFinite(d.variance())) {
      double mean = d.mean();
      double n = values.length;
      double offset = Arrays.stream(values).map(x -> x - mean).sum() / n;
      assertEquals(0, offset, 10 * Math.sqrt(d.variance() / n), "the sample mean less mean()");
      double second = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / n;
      double fourth =
          Arrays.stream(values).map(x -> (x - mean) * (x - mean) * (x - mean) * (x - mean)).sum()
              / n;
      assertEquals(d.variance(), second, 20 * Math.sqrt(fourth / n), "variance()");
    }
  }

  private void assertAtMost(double edge, long count) {
    Checks.assertCount(
        "a value at most " + edge, count, values.length, leastCdf(edge), mostCdf(edge));
  }

  private double leastCdf(double x) {
    return d.cdf(isRounded(x) ? below(x) : x) - cdfError;
  }

  private double mostCdf(double x) {
    // A value that would overflow is clamped to the largest double.
    return (x >= Double.MAX_VALUE ? 1 : d.cdf(isRounded(x) ? above(x) : x)) + cdfError;
  }

  private boolean isRounded(double x) {
    return !d.isDiscrete() || Math.abs(x) >= 0x1p53;
  }

  private long[] countAtMost(double[] edges) {
    long[] counts = new long[edges.length + 1];
    for (double x : values) {
      int cell = 0;
      for (double edge : edges) {
        cell += x > edge ? 1 : 0;
      }
      counts[cell]++;
    }
    Arrays.parallelPrefix(counts, Long::sum);
    return counts;
  }
}
