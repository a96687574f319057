package org.sortes.variates.rejection.strips;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.ChiSquared;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Empirical;
import org.sortes.distributions.Mixture;
import org.sortes.distributions.Normal;

class StripsTest {
  private static final Distribution NORMAL = Normal.of(0, 1);

  /** Poles, heavy tails, jumps, gaps, several modes, atoms, and combinations of them. */
  static Stream<String> awkward() {
    return """
        gamma(shape=0.2, rate=1)
        beta(alpha=0.4, beta=0.3)
        pareto(shape=0.4, scale=1)
        student-t(df=0.7)
        lognormal(meanlog=0, sdlog=3)
        trapezoidal(a=0, b=0, c=2, d=4)
        metalog(0.1: 0.1, 0.5: 0.3, 0.9: 0.95, lower=0, upper=1)
        metalog(0.02: -5.600, 0.1: -4.691, 0.3: -2.558, 0.45: -0.659, 0.7: 2.558, 0.85: 4.206, 0.97: 5.437)
        metalog(0.1: -9, 0.5: -3, 0.9: -0.2, upper=0)
        normal(mean=1.7e12, sd=1000)
        truncate(normal(mean=0, sd=1), lower=50)
        affine(gamma(shape=0.5, rate=1), shift=1, scale=-2)
        mix(1: uniform(min=0, max=1), 2: uniform(min=5, max=6), 1: normal(mean=5.5, sd=1e-6))
        truncate(affine(mix(1: normal(mean=0, sd=1), 3: exponential(rate=1), 1: uniform(min=50, max=60)), scale=-3), lower=-4, upper=1)
        truncate(mix(0.3: poisson(mean=2), 0.7: exponential(rate=1)), lower=1, upper=3)
        zero-inflated(gamma(shape=2, rate=1), p=0.3)
        affine(clamp(normal(mean=0, sd=1), lower=-1, upper=0.5), shift=0.1, scale=3)
        density(f="1+sin(9*x)", lower=0, upper=3)
        density(f="abs(x-0.3)^-0.5", lower=0, upper=1)
        density(f="x-floor(x)", lower=0, upper=3)
        density(f="max(0, abs(x)-1)*exp(-x^2)", lower=-inf, upper=inf)
        density(f="x^-3*exp(-1/x)", lower=0, upper=inf)
        density(f="-log(x)", lower=0, upper=1)
        """
        .lines();
  }

  /** Pearson's test on 200 cells of equal probability, or as near to that as atoms allow. */
  private static double pValue(Sampler sampler) {
    Distribution d = sampler.distribution();
    double[] edges =
        IntStream.range(1, 200)
            .mapToDouble(i -> d.quantile(i / 200.0))
            .filter(x -> x < d.upperBound())
            .distinct()
            .toArray();
    double[] values = sampler.sample(200_000);
    long[] counts = new long[edges.length + 1];
    for (double x : values) {
      assertTrue(x >= d.lowerBound() && x <= d.upperBound());
      int at = Arrays.binarySearch(edges, x);
      counts[at < 0 ? ~at : at]++;
    }
    double statistic = 0;
    for (int i = 0; i < counts.length; i++) {
      double mass = (i < edges.length ? d.cdf(edges[i]) : 1) - (i > 0 ? d.cdf(edges[i - 1]) : 0);
      statistic += Math.pow(counts[i] - values.length * mass, 2) / (values.length * mass);
    }
    return ChiSquared.of(edges.length).survival(statistic);
  }

  /**
   * With 128 slots the caps and tails hold a large share, so that an error in them shows. The false
   * alarm rate is 1e-6 for each distribution and size.
   */
  @ParameterizedTest
  @MethodSource("awkward")
  void theValuesFitWithFewSlotsAndWithMany(String spec) {
    Distribution d = Distribution.parse(spec);
    UniformSource source = UniformSource.seeded(spec.hashCode());
    assertTrue(pValue(new StripSampler(d, source, Layout.of(d, 128, 128))) > 1e-6);
    Sampler usual = Sampler.of(d, source, "strips");
    assertTrue(pValue(usual) > 1e-6);
    assertTrue(usual.diagnostics().getOrDefault("stripShare", 0.0) > 0.98);
  }

  @Test
  void theTestFailsWithoutTheCaps() {
    Layout layout = Layout.of(NORMAL, 128, 128);
    layout.regions.removeIf(region -> region instanceof Region.Box box && box.floor() > 0);
    assertTrue(pValue(new StripSampler(NORMAL, UniformSource.seeded(1), layout)) < 1e-6);
  }

  /** All of it comes from words that miss the strips, so a million of those stand for 4e8. */
  @Test
  void theFarTailHasItsShare() {
    Layout layout = Layout.of(NORMAL);
    Remainder remainder = new Remainder(NORMAL, layout);
    int count = 1_000_000;
    long beyond =
        new SplittableRandom(1)
            .longs(count)
            .mapToDouble(remainder)
            .filter(z -> Math.abs(z) > 5)
            .count();
    // 2 P(Z > 5), from SciPy.
    double expected = count * 5.733031437583866e-7 / layout.missed();
    assertEquals(expected, (double) beyond, 5 * Math.sqrt(expected));
  }

  @Test
  void theLowestBitsOfAWordHardlyMoveItsValue() {
    Sampler sampler = Sampler.of(NORMAL, UniformSource.seeded(1), "strips");
    long word = 0x1234_5678_9ABC_0000L;
    assertEquals(
        sampler.withSource(() -> word).sample(),
        sampler.withSource(() -> word | 0xFFFF).sample(),
        1e-11);
  }

  @Test
  void theLastBitsOfTheDensityDoNotChangeTheValues() {
    Distribution noisy =
        new Claimed(NORMAL, x -> NORMAL.density(x) * (1 + 0x1p-52 * (Double.hashCode(x) % 9)), 0);
    assertArrayEquals(strips(NORMAL).sample(200_000), strips(noisy).sample(200_000));
  }

  @Test
  void aDistributionGivenByItsCdfOrItsQuantilesIsServed() {
    assertTrue(pValue(strips(Custom.fromCdf(x -> x * x * (3 - 2 * x)).on(0, 1).build())) > 1e-6);
    assertTrue(
        pValue(strips(Custom.fromQuantile(p -> StrictMath.log(p / (1 - p))).build())) > 1e-6);
  }

  /** The peak holds 1e-4 of the probability, and no point of the search's grid is near it. */
  @Test
  void theSearchFollowsTheCdfToANarrowPeak() {
    Distribution peak = Normal.of(0.7123, 1e-8);
    Distribution d =
        Custom.fromDensity(x -> 0.9999 * NORMAL.density(x) + 0.0001 * peak.density(x))
            .on(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
            .modes(0, 0.7123)
            .build();
    double[] values = strips(d).sample(2_000_000);
    long inPeak = Arrays.stream(values).filter(x -> Math.abs(x - 0.7123) < 1e-7).count();
    assertEquals(200, (double) inPeak, 5 * Math.sqrt(200));
  }

  @Test
  void aLineThroughDataIsServed() {
    double[] data = new SplittableRandom(1).doubles(500).map(u -> u * u).toArray();
    assertTrue(pValue(strips(Empirical.piecewiseLinear(data))) > 1e-6);
  }

  private static Sampler strips(Distribution d) {
    return Sampler.of(d, UniformSource.seeded(1), "strips");
  }

  private static void assertRefused(String reason, Distribution d) {
    String message = assertThrows(IllegalArgumentException.class, () -> strips(d)).getMessage();
    assertTrue(message.contains("strips cannot sample") && message.contains(reason), message);
  }

  @Test
  void theSetUpSaysWhyItCannotServe() {
    assertRefused("too narrow", Normal.of(1e15, 1));
    assertRefused("too far out", Distribution.parse("gamma(shape=1e-5, rate=1)"));
    assertRefused("not monotone near", new Claimed(NORMAL, NORMAL::density, 1));
    assertRefused("states none", new Claimed(NORMAL, NORMAL::density));
    assertRefused("must ascend", new Claimed(NORMAL, NORMAL::density, 1, 0));
    assertRefused("the cdf of", new Claimed(NORMAL, x -> 0.999 * NORMAL.density(x), 0));
    assertRefused("is NaN", new Claimed(NORMAL, x -> x > 1 ? Double.NaN : NORMAL.density(x), 0));
    assertRefused(
        "more than 4096 atoms",
        Distribution.parse("mix(1: poisson(mean=1e9), 1: exponential(rate=1))"));
    double[] weights = new double[3000];
    Arrays.fill(weights, 1);
    assertRefused("monotone pieces", Mixture.of(weights, Collections.nCopies(3000, NORMAL)));
  }

  /** The density changes after the set-up, as if the search had missed a dip or a peak. */
  @Test
  void aPointOutsideItsCapIsAnException() {
    for (double factor : new double[] {0.9, 1.1}) {
      double[] distortion = {1};
      Sampler sampler =
          strips(Custom.fromDensity(x -> distortion[0] * x * (1 - x)).on(0, 1).build());
      distortion[0] = factor;
      String message =
          assertThrows(IllegalStateException.class, () -> sampler.sample(100_000)).getMessage();
      assertTrue(message.contains("biased") && message.contains("not monotone near"), message);
    }
  }

  /** No value of the density near the nodes of a polynomial shows the spike, but the cdf does. */
  @Test
  void aSpikeThatIsNotStatedIsRefused() {
    Distribution spiked = Mixture.of(new double[] {0.999, 0.001}, NORMAL, Normal.of(0.7, 1e-9));
    assertRefused("the cdf of", new Claimed(spiked, spiked::density, 0));
  }

  /** A plugin whose density and turning points may disagree with its other functions. */
  private static final class Claimed implements Distribution {
    private final Distribution truth;
    private final DoubleUnaryOperator density;
    private final double[] turns;

    Claimed(Distribution truth, DoubleUnaryOperator density, double... turns) {
      this.truth = truth;
      this.density = density;
      this.turns = turns;
    }

    @Override
    public double density(double x) {
      return density.applyAsDouble(x);
    }

    @Override
    public Optional<double[]> turningPoints() {
      return Optional.of(turns.clone());
    }

    @Override
    public double cdf(double x) {
      return truth.cdf(x);
    }

    @Override
    public double quantile(double p) {
      return truth.quantile(p);
    }

    @Override
    public double lowerBound() {
      return truth.lowerBound();
    }

    @Override
    public double upperBound() {
      return truth.upperBound();
    }

    @Override
    public double mean() {
      return truth.mean();
    }

    @Override
    public double variance() {
      return truth.variance();
    }
  }
}
