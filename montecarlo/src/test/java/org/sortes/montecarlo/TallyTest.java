package org.sortes.montecarlo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sortes.montecarlo.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Normal;
import org.sortes.distributions.Poisson;

class TallyTest {
  @Test
  void aLargeOffsetCostsNoDigitsHoweverTheValuesAreSplit() {
    double[] values = {1e12 + 4, 1e12 + 7, 1e12 + 13, 1e12 + 16, 1e12 + 60};
    Tally singly = Tally.of();
    Arrays.stream(values).forEach(singly::add);
    Tally merged =
        Tally.of()
            .add(Tally.of(values[0], values[1]))
            .add(Tally.of())
            .add(Tally.of(values[2], values[3], values[4]));
    for (Tally tally : List.of(Tally.of(values), singly, merged)) {
      assertEquals(5, tally.count());
      assertEquals(1e12 + 20, tally.mean(), 2e-4);
      assertEquals(2090.0 / 4, tally.variance(), 0.01);
      assertEquals(57_300 / 5.0 / Math.pow(418, 1.5), tally.skewness(), 1e-4);
      assertEquals(56, tally.max() - tally.min());
    }
  }

  @Test
  void theSpreadOfTinyAndOfHugeValuesIsKept() {
    for (double scale : new double[] {1e-300, 1e-120, 1e120, 1e300}) {
      double[] values =
          Arrays.stream(new double[] {4, 7, 13, 16, 60}).map(x -> x * scale).toArray();
      Tally merged =
          Tally.of(values[0], values[1]).add(values[2]).add(Tally.of(values[3], values[4]));
      for (Tally tally : List.of(Tally.of(values), merged)) {
        assertEquals(Math.sqrt(2090.0 / 4), tally.sd() / scale, 1e-12);
        assertEquals(Math.sqrt(2090.0 / 20), tally.standardError() / scale, 1e-12);
        assertEquals(57_300 / 5.0 / Math.pow(418, 1.5), tally.skewness(), 1e-12);
      }
    }
  }

  /** 7/3 plus or minus 4.302653 sqrt(7/9). */
  @Test
  void theIntervalIsStudents() {
    ErrorBar mean = Tally.of(1, 2, 4).errorBar(0.95);
    assertEquals(-1.461250, mean.interval().low(), 1e-6);
    assertEquals(6.127916, mean.interval().high(), 1e-6);
  }

  @Test
  void whatHasNoAnswerIsRefused() {
    assertThrows(IllegalStateException.class, () -> Tally.of().mean());
    assertThrows(IllegalStateException.class, () -> Tally.of(1).variance());
    assertRefused(() -> Tally.of(1, Double.NaN), "finite");
    assertThrows(IllegalStateException.class, () -> BatchMeans.of(new double[127]).standardError());
  }

  private static BatchMeans autoregression(double correlation, int length) {
    Sampler noise = Sampler.of(Normal.of(0, 1), UniformSource.seeded(1));
    BatchMeans run = BatchMeans.of();
    double x = 0;
    for (int i = 0; i < length; i++) {
      x = correlation * x + noise.sample();
      run.add(x);
    }
    return run;
  }

  /** The error of the mean is 1 / ((1 - r) sqrt(n)), ten times that of independent values. */
  @Test
  void batchMeansFindTheErrorOfADependentRun() {
    BatchMeans run = autoregression(0.98, 250_000);
    assertEquals(250_000, run.count());
    assertEquals(0.1, run.standardError(), 0.05);
    assertEquals(List.of(), run.warnings());
    assertEquals(1, autoregression(0.98, 2000).warnings().size());
  }

  @Test
  void orderStatisticsAreThoseOfTheSortedValues() {
    for (Distribution d :
        List.of(
            Normal.of(0, 1),
            Poisson.of(3),
            Distribution.parse("zero-inflated(exponential(rate=1), p=0.5)"))) {
      double[] values = Sampler.of(d, UniformSource.seeded(2)).sample(200_000);
      double[] sorted = Arrays.stream(values).sorted().toArray();
      for (int rank : new int[] {1, 14_000, 100_000, 199_980}) {
        OrderStatistics window = new OrderStatistics(rank / 200_000.0);
        window.add(values);
        assertEquals(sorted[rank - 1], window.quantile());
      }
    }
  }

  /** By the binomial's 2.5% points, the median of 100 values is between the 40th and the 61st. */
  @Test
  void theIntervalOfAQuantileIsBetweenTheTextbookRanks() {
    OrderStatistics median = new OrderStatistics(0.5);
    median.add(IntStream.rangeClosed(1, 100).asDoubleStream().toArray());
    assertEquals("50 [40, 61]", median.errorBar(0.95).toString());
  }

  @Test
  void valuesThatDriftAreRefusedAndNotMisread() {
    OrderStatistics median = new OrderStatistics(0.5);
    median.add(IntStream.range(0, 100_000).asDoubleStream().toArray());
    assertRefused(median::quantile, "later runs differ");
  }
}
