package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;

class DiscreteFamiliesTest {
  private static final double[] LEVELS = {1e-100, 1e-9, 0.2, 0.5, 0.97, 1 - 1e-9};

  private final SplittableRandom random = new SplittableRandom(20);

  /** Mostly within twenty orders of magnitude of 1, and now and then within 300. */
  private double positive() {
    return Math.pow(10, random.nextDouble(-1, 1) * (random.nextInt(6) == 0 ? 300 : 20));
  }

  private double probability() {
    double odds = positive();
    return Math.min(Math.nextDown(1.0), odds / (1 + odds));
  }

  private long count(long max) {
    return Math.min(max, random.nextLong() >>> random.nextInt(1, 64));
  }

  @Test
  void functionsAgreeAcrossTheParameterRange() {
    List<Distribution> laws = new ArrayList<>();
    for (int i = 0; i < Integer.getInteger("sweep", 25); i++) {
      long n = count(Long.MAX_VALUE);
      double p = probability();
      laws.add(Poisson.of(positive()));
      laws.add(Bernoulli.of(p));
      laws.add(Binomial.of(n, p));
      laws.add(Geometric.of(p));
      laws.add(NegativeBinomial.of(Math.min(positive(), 1e299 * p), p));
      laws.add(Hypergeometric.of(n, count(n), n - count(n)));
      laws.add(BetaBinomial.of(n, positive(), positive()));
      laws.add(Logarithmic.of(p));
      laws.add(Zipf.of(Math.max(1, n), i % 2 == 0 ? positive() : random.nextDouble(3)));
      laws.add(DiscreteUniform.of(-count(Long.MAX_VALUE), n));
    }
    assertAll(laws.stream().<Executable>map(law -> () -> assertConsistent(law)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(mean=0)",
        "poisson(mean=4.9e-324)",
        "poisson(mean=1e308)",
        "bernoulli(p=0)",
        "bernoulli(p=1)",
        "binomial(n=0, p=0.5)",
        "binomial(n=7, p=0)",
        "binomial(n=2^63-1, p=1)",
        "binomial(n=2^63-1, p=0.5)",
        "binomial(n=5, p=4.9e-324)",
        "geometric(p=1)",
        "geometric(p=1e-300)",
        "negative-binomial(r=2, p=1)",
        "negative-binomial(r=1e300, p=0.5)",
        "negative-binomial(r=1e-300, p=1e-300)",
        "hypergeometric(population=0, successes=0, draws=0)",
        "hypergeometric(population=9, successes=9, draws=4)",
        "beta-binomial(n=0, alpha=1, beta=1)",
        "beta-binomial(n=2^63-1, alpha=1e-300, beta=1e-300)",
        "beta-binomial(n=999, alpha=1e300, beta=1e300)",
        "zipf(n=1, exponent=2)",
        "zipf(n=1000, exponent=10000)",
        "zipf(n=2^63-1, exponent=1e308)",
        "logarithmic(p=4.9e-324)",
        "discrete-uniform(min=-9223372036854775808, max=2^63-1)",
        "discrete-uniform(min=2^60+1, max=2^60+3)",
        "categorical(-2.5: 1, 1e300: 1e308, 7: 1e308)",
        "categorical(3: 4.9e-324)"
      })
  void functionsAgreeAtTheEdges(String spec) {
    assertConsistent(Distribution.parse(spec));
  }

  private static void assertConsistent(Distribution law) {
    String name = law.toString();
    assertEquals(law, Distribution.parse(name));
    assertTrue(law.mean() >= law.lowerBound() && law.mean() <= law.upperBound(), name);
    assertTrue(law.variance() >= 0, name);
    double previous = law.lowerBound();
    for (double p : LEVELS) {
      String where = name + " at " + p;
      double k = law.quantile(p);
      double before = Math.floor(Math.nextDown(k));
      assertTrue(k >= previous && k <= law.upperBound(), where);
      assertTrue(law.cdf(k) >= p && law.cdf(before) < p, where);
      assertEquals(1, law.cdf(k) + law.survival(k), 1e-12, where);
      assertEquals(law.cdf(k), Math.exp(law.logCdf(k)), 1e-12 * law.cdf(k), where);
      if (k - before == 1) {
        assertEquals(law.density(k), law.cdf(k) - law.cdf(before), 2e-12 * law.cdf(k), where);
      }
      double upper = law.inverseSurvival(p);
      assertTrue(law.survival(upper) <= p && law.survival(Math.nextDown(upper)) > p, where);
      previous = k;
    }
    for (double x : new double[] {-Double.MAX_VALUE, 0.5, 3, 1e18, Double.MAX_VALUE}) {
      assertTrue(
          law.logDensity(x) <= 0 && law.logCdf(x) <= 0 && law.logSurvival(x) <= 0,
          name + " at " + x);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bernoulli(p=0.3)",
        "poisson(mean=7.5)",
        "binomial(n=300, p=0.2)",
        "geometric(p=0.15)",
        "negative-binomial(r=2.5, p=0.3)",
        "hypergeometric(population=500, successes=350, draws=200)",
        "discrete-uniform(min=-3, max=12)",
        "zipf(n=900, exponent=0.7)",
        "zipf(n=900, exponent=2)",
        "zipf(n=900, exponent=60)",
        "logarithmic(p=0.8)",
        "logarithmic(p=0.2)",
        "logarithmic(p=1e-9)",
        "beta-binomial(n=400, alpha=0.4, beta=2)",
        "categorical(1: 2, 5: 1, 9: 0.5)"
      })
  void momentsAreThoseOfTheMasses(String spec) {
    Distribution law = Distribution.parse(spec);
    double mean = 0;
    double variance = 0;
    for (int k = 1000; k >= -3; k--) {
      mean += k * law.density(k);
      variance += Math.pow(k - law.mean(), 2) * law.density(k);
    }
    assertEquals(mean, law.mean(), 1e-13 * mean);
    assertEquals(variance, law.variance(), 1e-13 * variance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      binomial(n=9, p=0.5); 4; 0.5
      binomial(n=10, p=0.5); 2; 0.0546875
      binomial(n=1001, p=0.5); 500; 0.5
      geometric(p=0.5); 2; 0.75
      geometric(p=0.2); 1; 0.2
      negative-binomial(r=3, p=0.5); 2; 0.5
      hypergeometric(population=10, successes=5, draws=5); 2; 0.5
      beta-binomial(n=9, alpha=1, beta=1); 2; 0.3
      zipf(n=10, exponent=0); 7; 0.7
      discrete-uniform(min=1, max=10); 3; 0.3
      categorical(1: 0.2, 2: 0.15, 3: 0.25, 4: 0.4); 3; 0.6
      """)
  void textbookTiesAreExact(String spec, double k, double p) {
    assertEquals(p, Distribution.parse(spec).cdf(k));
    assertEquals(k, Distribution.parse(spec).quantile(p));
  }

  @Test
  void logTailsOutliveUnderflow() {
    // Each tail is one mass, or a mass times the sum of a series.
    assertEquals(-1e6, Poisson.of(1e6).logCdf(0));
    assertEquals(5000 * Math.log(0.25), Binomial.of(5000, 0.25).logSurvival(4999), 1e-11);
    assertEquals(1e6 * Math.log(0.5), NegativeBinomial.of(1, 0.5).logSurvival(999_999), 1e-9);
    assertEquals(-10000 * Math.log(2), Zipf.of(1000, 10000).logSurvival(1), 1e-11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      poisson(mean=-1); mean must be
      poisson(mean=inf); mean must be
      bernoulli(p=1.5); p must be
      binomial(n=2.5, p=0.5); n must be
      binomial(n=2^63, p=0.5); n must be
      binomial(n=-1, p=0.5); n must be
      geometric(p=0); p must be in (0, 1]
      negative-binomial(r=0, p=0.5); r must be
      negative-binomial(r=1, p=0); p must be
      negative-binomial(r=1e200, p=1e-200); the mean
      hypergeometric(population=5, successes=6, draws=1); successes must be in [0, 5]
      hypergeometric(population=5, successes=1, draws=6); draws must be in [0, 5]
      discrete-uniform(min=2, max=1); max must be
      zipf(n=0, exponent=1); n must be
      logarithmic(p=1); p must be
      beta-binomial(n=3, alpha=0, beta=1); alpha must be
      categorical(1: 0, 2: 0); all are 0
      categorical(1: 1, 2: -1); the weight of 2
      categorical(inf: 1); a value must be finite
      categorical; value: weight
      categorical(1: 1, poisson(mean=1)); value: weight
      """)
  void badParametersAreNamed(String spec, String message) {
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> Distribution.parse(spec));
    assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
  }

  @Test
  void nanIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Poisson.of(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Geometric.of(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Categorical.ofIndices(1, Double.NaN));
    for (Distribution law : List.of(Poisson.of(1), Categorical.ofIndices(1, 2))) {
      assertThrows(IllegalArgumentException.class, () -> law.density(Double.NaN));
      assertThrows(IllegalArgumentException.class, () -> law.cdf(Double.NaN));
      assertThrows(IllegalArgumentException.class, () -> law.quantile(Double.NaN));
    }
  }

  @Test
  void categoricalSortsMergesAndDropsZeros() {
    Categorical law =
        Categorical.of(new double[] {3, -0.0, 3, 0.5, 0}, new double[] {1, 1, 5, 0, 1});
    assertArrayEquals(new double[] {0, 3}, law.values());
    assertArrayEquals(new double[] {0.25, 0.75}, law.probabilities());
    assertEquals(Distribution.Kind.INTEGER, law.kind());
    assertEquals("categorical(0: 2, 3: 6)", law.toString());
    assertEquals(Distribution.Kind.DISCRETE, Distribution.parse("categorical(0.5: 1)").kind());
  }

  @Test
  void categoricalKeepsATinyUpperTail() {
    Categorical law = Categorical.ofIndices(1, 1e-60, 1e-90);
    assertEquals(1e-90, law.survival(1), 1e-105);
    assertEquals(1, law.inverseSurvival(1e-70));
    assertEquals(2, law.quantile(1));
  }

  @Test
  void categoricalHasASpecOnlyIfOneCanBeRead() {
    // Pairs such as "123456: 1, " take 11 characters: the limit falls between these two sizes.
    double[] ones = new double[373_737];
    Arrays.fill(ones, 1);
    assertEquals(Optional.empty(), Categorical.ofIndices(ones).spec());
    assertEquals("a categorical of 373737 values", Categorical.ofIndices(ones).toString());
    Categorical largest = Categorical.ofIndices(Arrays.copyOf(ones, 373_736));
    assertEquals(largest, Distribution.parse(largest.toString()));
  }
}
