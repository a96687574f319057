package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.api.Distribution.parse;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.Distribution.Kind;

/** What truncations, mixtures and affine maps do with gaps, atoms, signs and each other. */
class CombinedTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final String GAP = "mix(1: uniform(min=0, max=1), 1: uniform(min=2, max=3))";

  @Test
  void aQuantileOnAFlatIsItsLeftEnd() {
    Distribution gap = parse(GAP);
    assertEquals(1, gap.quantile(0.5));
    // One ulp below 1, the survival function 1/2 + 2^-54 already rounds to 1/2.
    assertEquals(1, gap.inverseSurvival(0.5), 0x1p-53);
    assertEquals(2, gap.quantile(Math.nextUp(0.5)), 1e-15);
    assertEquals(-2, Affine.of(gap, 0, -1).quantile(0.5), 1e-15);
    assertEquals(-2, Affine.of(gap, 0, -1).inverseSurvival(0.5), 1e-15);
    assertEquals(1, Truncated.of(gap, 0.5, 2.5).quantile(0.5));
  }

  @Test
  void truncatedNormalsHaveThePublishedMeans() {
    Normal z = Normal.of(0, 1);
    assertEquals(10.09806837, Truncated.of(z, 10, 11).mean(), 5e-9);
    assertEquals(100.00999800, Truncated.of(z, 100, 101).mean(), 5e-9);
    assertEquals(-10.09806837, Truncated.of(z, -11, -10).mean(), 5e-9);
    assertEquals(-100.00999800, Truncated.of(z, -101, -100).mean(), 5e-9);
  }

  @Test
  void aRemoteNormalTailIsExponential() {
    // The hazard at 1e12 standard deviations is 1e12 (1 + 1e-24).
    Truncated tail = Truncated.of(Normal.of(-1e12, 1), 0, INF);
    assertEquals(Math.exp(-3), tail.survival(3e-12), 1e-16);
    assertEquals(Math.log(2) * 1e-12, tail.quantile(0.5), 1e-27);
    assertEquals(1e-12, tail.mean(), 1e-27);
    assertEquals(-5e23, tail.logProbability(), 1e9);
  }

  @Test
  void aSliverOfAWideLawKeepsItsDigits() {
    Truncated whole = Truncated.of(parse("discrete-uniform(min=0, max=1e15)"), 1e14, 1e14 + 1000);
    assertEquals(301.0 / 1001, whole.cdf(1e14 + 300), 1e-15);
    assertEquals((1001.0 * 1001 - 1) / 12, whole.variance(), 1e-9);
    // Only about 8000 doubles lie in this interval.
    Truncated few = Truncated.of(Normal.of(0, 1), 1, 1 + 0x1p-39);
    assertEquals(0x1p-78 / 12, few.variance(), 1e-3 * 0x1p-78 / 12);
  }

  /** A geometric law has no memory, so its tail is itself again: here an exponential. */
  @Test
  void aTailOfHugeWholeNumbersIsSummedWithoutOverflow() {
    Truncated tail = Truncated.of(Geometric.of(1e-200), 5e202, INF);
    for (double p : new double[] {1e-6, 1e-4, 0.5}) {
      assertEquals(-Math.log1p(-p), (tail.quantile(p) - 5e202) * 1e-200, 1e-12);
    }
    assertEquals(501, tail.mean() * 1e-200, 1e-9);
  }

  @Test
  void boundsAreThoseOfTheSupport() {
    Truncated inGap = Truncated.of(parse(GAP), 1.5, 7);
    assertEquals(2, inGap.lowerBound());
    assertEquals(3, inGap.upperBound());
    assertEquals(1, Truncated.of(parse(GAP), -1, 1.5).upperBound());
    Truncated counts = Truncated.of(Poisson.of(3), 1.5, 4.5);
    assertEquals(2, counts.lowerBound());
    assertEquals(4, counts.upperBound());
    Truncated tenths = Truncated.of(Affine.of(Poisson.of(3), 0, 0.1), 0.15, 0.45);
    assertEquals(0.1 * 2, tenths.lowerBound());
    assertEquals(0.1 * 4, tenths.upperBound());
  }

  @Test
  void bothEndsOfATruncationAreIncluded() {
    Distribution die = parse("truncate(discrete-uniform(min=1, max=10), lower=1, upper=4)");
    assertEquals(0.25, die.mass(4), 1e-16);
    assertEquals(2, die.quantile(0.5));
    assertEquals(1, parse("truncate(poisson(mean=3), lower=7, upper=7)").mass(7), 1e-14);
    assertEquals(
        1, parse("truncate(categorical(1: 1, 1.5: 1e-40, 2: 1), lower=1.2, upper=1.7)").mass(1.5));
  }

  @Test
  void atomsSurviveAnInexactMap() {
    Poisson counts = Poisson.of(20);
    for (double scale : new double[] {0.1, -0.1, 1e-7, -3}) {
      Affine moved = Affine.of(counts, 0.7, scale);
      for (int k = 0; k < 60; k++) {
        double y = 0.7 + scale * k;
        assertEquals(counts.mass(k), moved.mass(y), 1e-13 * counts.mass(k));
        assertEquals(0, moved.mass(Math.nextUp(y)));
        assertEquals(scale > 0 ? counts.cdf(k) : counts.survival(k - 1), moved.cdf(y));
      }
    }
  }

  @Test
  void aMixedLawKeepsAtomsAndDensityApart() {
    Distribution rain = parse("mix(0.3: categorical(0: 1), 0.7: exponential(rate=2))");
    assertEquals(Kind.MIXED, rain.kind());
    assertEquals(0.3, rain.mass(0), 1e-16);
    assertEquals(1.4, rain.density(0), 1e-15);
    assertEquals(0, rain.quantile(0.3));
    assertEquals(Math.log(2) / 2, rain.quantile(0.65), 1e-15);
    Affine mirrored = Affine.of(rain, 0.1, -3);
    assertEquals(0.3, mirrored.mass(0.1), 1e-16);
    assertEquals(0, mirrored.mass(-1));
    assertEquals(0.1, mirrored.quantile(0.8));
    double kept = 1 - 0.7 * Math.exp(-2);
    assertEquals(0.3 / kept, Truncated.of(rain, 0, 1).mass(0), 1e-15);
    assertEquals(0.35 * (1 - 3 * Math.exp(-2)) / kept, Truncated.of(rain, 0, 1).mean(), 1e-14);
  }

  @Test
  void momentsThatDivergeSaySo() {
    assertEquals(INF, parse("truncate(cauchy(location=0, scale=1), lower=0)").mean());
    assertEquals(-INF, parse("truncate(cauchy(location=0, scale=1), upper=0)").mean());
    Distribution pareto = parse("truncate(pareto(shape=1.5, scale=1), lower=4)");
    assertEquals(12, pareto.mean(), 1e-10);
    assertEquals(INF, pareto.variance());
    assertEquals(
        0.5, parse("mix(0: cauchy(location=0, scale=1), 2: uniform(min=0, max=1))").mean());
    assertEquals(1 + 1.0 / 12, parse(GAP).variance(), 1e-15);
  }

  @Test
  void theWasteOfNestedTruncationsIsCountedTogether() {
    Truncated once = Truncated.of(Exponential.withRate(1), 3, INF);
    assertEquals("discarding", once.defaultMethod());
    assertEquals("inversion", Truncated.of(once, 6, INF).defaultMethod());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          truncate(exponential(rate=1), upper=-1)              | no probability in [-inf, -1]
          truncate(normal(mean=0, sd=1), lower=1, upper=1)     | empty
          truncate(poisson(mean=3), lower=1.2, upper=1.8)      | empty
          truncate(categorical(0.5: 1, 2: 1), lower=1, upper=1.8) | empty
          truncate(normal(mean=0, sd=1), lower=2, upper=1)     | upper must be in [2, inf]
          truncate(gamma(shape=2, rate=1), lower=1e15)         | must be at least -1e9
          truncate(lower=1)                                    | takes one distribution
          affine(normal(mean=0, sd=1), scale=0)                | scale must be finite and not zero
          mix(-1: normal(mean=0, sd=1))                        | a weight must be in [0, inf)
          mix(0: normal(mean=0, sd=1))                         | the largest weight
          mix(normal(mean=0, sd=1))                            | a weight before each
          """)
  void refusesWithTheCause(String spec, String cause) {
    String message = assertThrows(IllegalArgumentException.class, () -> parse(spec)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void randomNestingsKeepTheContract() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      Distribution d = nested(random, 3);
      assertEquals(d, parse(d.toString()));
      assertEquals(d.spec().orElseThrow().toString(), d.toString());
      double previous = d.lowerBound();
      for (double p : new double[] {1e-9, 0.0013, 0.23, 0.5123, 0.87, 0.9999}) {
        double x = d.quantile(p);
        String where = d + " at " + p;
        double near = d.isDiscrete() ? 0 : 1e-12 * (1 + Math.abs(x));
        assertTrue(x >= previous && x <= d.upperBound(), where);
        assertTrue(d.cdf(x + near) >= p * (1 - 1e-10), where);
        assertTrue(d.cdf(Math.nextDown(x - near)) <= p * (1 + 1e-10), where);
        assertEquals(1, d.cdf(x) + d.survival(x), 1e-12, where);
        assertEquals(d.cdf(x), Math.exp(d.logCdf(x)), 1e-12, where);
        assertEquals(d.survival(x), Math.exp(d.logSurvival(x)), 1e-12, where);
        assertEquals(d.cdf(x) - d.cdf(Math.nextDown(x)), d.mass(x), 1e-7, where);
        assertEquals(x, d.inverseSurvival(1 - p), p < 1e-6 ? INF : 1e-8 * (1 + Math.abs(x)), where);
        previous = x;
      }
    }
  }

  private static Distribution nested(SplittableRandom random, int depth) {
    if (depth == 0) {
      List<Distribution> leaves =
          List.of(
              Normal.of(1, 2),
              Gamma.withRate(2.5, 1),
              Uniform.of(-1, 0.5),
              Cauchy.of(0, 1),
              Poisson.of(4),
              Categorical.of(new double[] {-0.3, 0.1, 2.5}, new double[] {1, 2, 4}));
      return leaves.get(random.nextInt(leaves.size()));
    }
    Distribution inner = nested(random, depth - 1);
    return switch (random.nextInt(3)) {
      case 0 -> Affine.of(inner, random.nextDouble(-5, 5), random.nextDouble(-3, 3));
      case 1 ->
          Truncated.of(
              inner,
              inner.quantile(random.nextDouble(0.45)),
              inner.quantile(random.nextDouble(0.55, 1)));
      default -> {
        List<Distribution> parts = List.of(inner, nested(random, depth - 1));
        yield Mixture.of(random.doubles(2).toArray(), parts);
      }
    };
  }
}
