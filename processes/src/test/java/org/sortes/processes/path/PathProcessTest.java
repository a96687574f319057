package org.sortes.processes.path;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.processes.Expect.ALARM;
import static org.sortes.processes.Expect.refused;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Gamma;
import org.sortes.distributions.Normal;
import org.sortes.kernels.NormalZiggurat;
import org.sortes.processes.Expect;

class PathProcessTest {
  private static final TimeGrid UNEVEN = TimeGrid.of(0.1, 0.15, 0.9, 1, 2.5, 2.6, 4);

  private static double[] inverted(RandomVector vector, double[] uniforms) {
    double[] values = new double[vector.dimension()];
    vector.inversion().fill(uniforms, values, 1);
    return values;
  }

  /** The response of the path to each normal of the bridge, as a row for each normal. */
  private static double[][] responses(RandomVector vector, DoubleUnaryOperator linear) {
    int size = vector.dimension();
    double[] uniforms = new double[size];
    Arrays.fill(uniforms, 0.5);
    double[] centre = inverted(vector, uniforms);
    double[][] rows = new double[size][size];
    for (int k = 0; k < size; k++) {
      uniforms[k] = Normal.of(0, 1).cdf(1);
      double[] moved = inverted(vector, uniforms);
      uniforms[k] = 0.5;
      Arrays.setAll(rows[k], i -> linear.applyAsDouble(moved[i]) - linear.applyAsDouble(centre[i]));
    }
    return rows;
  }

  private static double covariance(double[][] rows, int i, int j) {
    return Arrays.stream(rows).mapToDouble(row -> row[i] * row[j]).sum();
  }

  private static void assertCovariance(PathProcess process, DoubleBinaryOperator expected) {
    double[][] rows = responses(process.on(UNEVEN), x -> x);
    for (int i = 0; i < rows.length; i++) {
      for (int j = i; j < rows.length; j++) {
        assertEquals(
            expected.applyAsDouble(UNEVEN.time(i), UNEVEN.time(j)), covariance(rows, i, j), 1e-13);
      }
    }
    assertEquals(0, rows[1][UNEVEN.steps() - 1], "the first uniform alone decides the last value");
  }

  @Test
  void theBridgesHaveTheCovariancesOfTheirProcesses() {
    assertCovariance(PathProcess.brownian(3, -1, 2), (s, t) -> 4 * s);
    assertCovariance(
        PathProcess.ou(3, 1, 0.7, 2),
        (s, t) -> 4 / 1.4 * (Math.exp(-0.7 * (t - s)) - Math.exp(-0.7 * (t + s))));
    assertCovariance(PathProcess.ou(3, 1, 1e6, 2), (s, t) -> s == t ? 2e-6 : 0);

    RandomVector pair =
        PathProcess.parse("gbm(start=[1, 5], drift=0.1, volatility=[0.2, 0.5], correlation=-0.6)")
            .on(UNEVEN);
    double[][] rows = responses(pair, Math::log);
    assertEquals(-0.6 * 0.2 * 0.5 * 0.9, covariance(rows, 2 * 2, 2 * 4 + 1), 1e-14);
    assertEquals(0.25 * 2.5, covariance(rows, 2 * 4 + 1, 2 * 6 + 1), 1e-14);
    assertEquals(List.of("x1_1", "x2_1", "x1_2"), pair.names().subList(0, 3));
  }

  /** The tuned loops against the textbook's steps, on paths shorter and longer than a chunk. */
  @ParameterizedTest
  @ValueSource(ints = {1, 12, 2500})
  void pathsFollowThePlainRecursions(int steps) {
    TimeGrid grid = TimeGrid.regular(2, steps);
    double h = 2.0 / steps;
    int count = 3000 / steps + 2;
    double[] gbm = PathProcess.gbm(100, 0.05, 0.2).on(grid).sampler(source()).sample(count);
    double[] ou = PathProcess.ou(3, 1, 0.7, 2).on(grid).sampler(source()).sample(count);
    double[] pair =
        PathProcess.parse("brownian(start=[1, 2], drift=[0, 3], volatility=2, correlation=0.6)")
            .on(grid)
            .sampler(source())
            .sample(count);
    UniformSource words = source();
    double[] z =
        IntStream.range(0, pair.length)
            .mapToDouble(i -> NormalZiggurat.of(words.nextLong()))
            .toArray();
    for (int i = 0; i < gbm.length; i++) {
      boolean first = i % steps == 0;
      assertEquals(
          (first ? 100 : gbm[i - 1]) * Math.exp(0.03 * h + 0.2 * Math.sqrt(h) * z[i]),
          gbm[i],
          1e-10);
      double sd = 2 * Math.sqrt(-Math.expm1(-1.4 * h) / 1.4);
      assertEquals(
          1 + ((first ? 3 : ou[i - 1]) - 1) * Math.exp(-0.7 * h) + sd * z[i], ou[i], 1e-11);
      double shock = 2 * Math.sqrt(h) * (0.6 * z[2 * i] + 0.8 * z[2 * i + 1]);
      assertEquals((first ? 2 : pair[2 * i - 1]) + 3 * h + shock, pair[2 * i + 1], 1e-11);
    }
  }

  private static UniformSource source() {
    return UniformSource.seeded(9);
  }

  /** Kemna and Vorst's formula gives 5.940200. */
  @Test
  void aGeometricAsianCallHasItsPrice() {
    int n = 200_000;
    double[] paths =
        PathProcess.gbm(100, 0.05, 0.2).on(TimeGrid.regular(1, 12)).sampler(source()).sample(n);
    double[] payoffs = new double[n];
    Arrays.setAll(
        payoffs,
        k -> {
          double logs = Arrays.stream(paths, 12 * k, 12 * k + 12).map(Math::log).sum();
          return Math.exp(-0.05) * Math.max(0, Math.exp(logs / 12) - 100);
        });
    double mean = Arrays.stream(payoffs).sum() / n;
    double squares = Arrays.stream(payoffs).map(x -> (x - mean) * (x - mean)).sum();
    assertEquals(5.940200, mean, 4.5 * Math.sqrt(squares) / n);
  }

  /** These give 8, exactly 1, and 0.08 degrees of freedom. */
  @ParameterizedTest
  @CsvSource({"0.5, 4, 1", "0.5, 2, 2", "0.005, 1, 0.5"})
  void cirHasItsMomentsAndSettlesToItsGammaDistribution(
      double mean, double rate, double volatility) {
    double start = 1.5;
    int n = 40_000;
    PathProcess process = PathProcess.cir(start, mean, rate, volatility);
    double[] paths = process.on(TimeGrid.of(0.1, 0.3, 60)).sampler(source()).sample(n);
    double kept = Math.exp(-0.3 * rate);
    double square = volatility * volatility;
    double expected = start * kept + mean * (1 - kept);
    double variance = square / rate * (1 - kept) * (start * kept + mean * (1 - kept) / 2);
    double[] errors = IntStream.range(0, n).mapToDouble(k -> paths[3 * k + 1] - expected).toArray();
    assertEquals(0, Arrays.stream(errors).sum() / n, 4.5 * Math.sqrt(variance / n));
    double fourth = Arrays.stream(errors).map(e -> e * e * e * e).sum() / n;
    assertEquals(
        variance, Arrays.stream(errors).map(e -> e * e).sum() / n, 4.5 * Math.sqrt(fourth / n));
    // Two steps of the sampler, against one of the transition that inversion uses.
    double[] early = IntStream.range(0, 2000).mapToDouble(k -> paths[3 * k + 1]).toArray();
    Distribution marginal = process.marginal(0, 0.3).orElseThrow();
    assertEquals(variance, marginal.variance(), 1e-14);
    assertTrue(FitTest.of("ks").test(early, marginal).pValue() > ALARM);
    double[] late = IntStream.range(0, n).mapToDouble(k -> paths[3 * k + 2]).toArray();
    Gamma stationary = Gamma.withRate(2 * rate * mean / square, 2 * rate / square);
    assertTrue(FitTest.of("ks").test(late, stationary).pValue() > ALARM);
  }

  @Test
  void withoutVolatilityAPathIsItsMean() {
    TimeGrid grid = TimeGrid.regular(1, 10);
    assertEquals(0.3, grid.time(2));
    assertEquals(100, PathProcess.gbm(100, 0, 0).on(grid).sampler(source()).sample()[9]);
    assertArrayEquals(
        new double[] {1 + 2 * Math.exp(-1.4)},
        PathProcess.ou(3, 1, 0.7, 0).on(TimeGrid.of(2)).sampler(source()).sample(),
        1e-15);
    assertEquals(5, PathProcess.brownian(1, 2, 0).marginal(0, 2).orElseThrow().quantile(0.1));
    assertEquals(
        100 * Math.exp(0.1),
        PathProcess.gbm(100, 0.05, 0.4).marginal(0, 2).orElseThrow().mean(),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path(gbm(start=100, drift=0.05, volatility=0.2), until=1, steps=12)",
        "path(cir(start=0, mean=1, rate=2, volatility=3), times=[0.5, 2])",
        "path(brownian(start=[0, 1], drift=[0, 0], volatility=[1, 1], correlation=[[1, 1], [1, 1]]),"
            + " until=2, steps=1)"
      })
  void aPathIsARandomVectorWithASpec(String spec) throws Exception {
    RandomVector vector = RandomVector.parse(spec);
    assertEquals(spec, vector.toString());
    assertEquals(vector, Expect.serialized(vector));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gbm(start=0, drift=0, volatility=1), until=1, steps=1|start must be",
        "gbm(start=[1, -1], drift=0, volatility=1), until=1, steps=1|start must be",
        "gbm(start=1, drift=1, volatility=1), until=1000, steps=2|overflow by time 1000",
        "gbm(start=1, drift=1, volatility=1e200), until=1, steps=2|overflow",
        "brownian(drift=1e308), until=10, steps=1|overflow",
        "cir(start=1, mean=1, rate=1, volatility=1e-200), until=1, steps=1|4 rate mean",
        "brownian(correlation=0.5), until=1, steps=1|several variables",
        "brownian(start=[0, 0], drift=[1, 2, 3]), until=1, steps=1|length of start",
        "brownian(start=[0, 0, 0], correlation=-0.9), until=1, steps=1|correlation",
        "brownian(correlation=[[2, 0], [0, 1]]), until=1, steps=1|diagonal",
        "brownian(start=[0, 0]), until=1, steps=600000|values in a path",
        "brownian, times=[0, 1]|0 follows 0",
        "brownian, times=[2, 1]|1 follows 2",
        "brownian, until=5e-324, steps=3|must increase",
        "brownian, times=[1], steps=1|or else times"
      })
  void badInputIsNamed(String arguments, String phrase) {
    refused(phrase, () -> RandomVector.parse("path(" + arguments + ")"));
  }
}
