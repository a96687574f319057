package org.sortes.variates.inverse.numerical;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Affine;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Mixture;
import org.sortes.distributions.Normal;
import org.sortes.distributions.Truncated;

class NumericalInversionTest {
  private static final String METHOD = "numerical-inversion";

  /** Increasing uniforms: spread over the body, and halving towards each end. */
  private static final double[] UNIFORMS =
      DoubleStream.concat(
              new SplittableRandom(1).doubles(20_000),
              DoubleStream.iterate(0x1p-53, u -> u < 0.01, u -> u * 1.05)
                  .flatMap(u -> DoubleStream.of(u, 1 - u)))
          .sorted()
          .toArray();

  private static double[] invert(Sampler sampler, double... uniforms) {
    UniformSource script =
        new UniformSource() {
          private int next;

          @Override
          public long nextLong() {
            throw new AssertionError("inversion takes uniforms, not words");
          }

          @Override
          public double nextUniform() {
            return uniforms[next++];
          }
        };
    return sampler.withSource(script).sample(uniforms.length);
  }

  private static Sampler sampler(Distribution distribution, String method) {
    return Sampler.of(distribution, UniformSource.seeded(1), method);
  }

  /** The greatest error in u among those that the cdf's rise across one ulp does not explain. */
  private static double uError(Sampler sampler, DoubleUnaryOperator cdf) {
    return errors(sampler, cdf).whole();
  }

  /** The second is what is left of the first without rounding, which is half of that rise. */
  private record Errors(double whole, double unrounded) {}

  private static Errors errors(Sampler sampler, DoubleUnaryOperator cdf) {
    double unrounded = 0;
    double[] values = invert(sampler, UNIFORMS);
    double worst = 0;
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      assertTrue(i == 0 || x >= values[i - 1], "monotone");
      assertTrue(Double.isFinite(x) && x >= sampler.distribution().lowerBound());
      assertTrue(x <= sampler.distribution().upperBound());
      double p = cdf.applyAsDouble(x);
      double rise =
          Math.max(cdf.applyAsDouble(Math.nextUp(x)) - p, p - cdf.applyAsDouble(Math.nextDown(x)));
      double error = Math.abs(p - UNIFORMS[i]);
      if (error > rise) {
        worst = Math.max(worst, error);
        unrounded = Math.max(unrounded, error - rise / 2);
      }
    }
    return new Errors(worst, unrounded);
  }

  private static void assertRefused(String phrase, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(phrase), message);
  }

  static List<Awkward> awkward() {
    return Awkward.all();
  }

  @ParameterizedTest
  @MethodSource("awkward")
  void meetsAndReportsTheErrorOnAwkwardDensities(Awkward awkward) {
    Sampler sampler = Sampler.of(awkward.definition().build(), UniformSource.seeded(1));
    assertEquals(METHOD, sampler.method());
    Errors measured = errors(sampler, awkward.cdf());
    double reported = sampler.diagnostics().get("uError");
    assertTrue(measured.whole() <= 1e-10, "measured " + measured);
    assertTrue(reported <= 1e-10, "reported " + reported);
    assertTrue(
        measured.unrounded() <= 1.5 * reported + 1e-13, measured + " reported as " + reported);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beta(alpha=9, beta=3)",
        "beta(alpha=0.02, beta=0.02)",
        "gamma(shape=0.001, rate=1)",
        "gamma(shape=1e8, rate=1)",
        "student-t(df=0.3)",
        "normal(mean=1e15, sd=1)",
        "normal(mean=0, sd=1e300)",
        "uniform(min=-1e308, max=1e307)",
        "triangular(min=0, mode=1e-305, max=3e-305)",
        "von-mises(mean=1, kappa=1e6)"
      })
  void invertsBuiltInFamilies(String spec) {
    Distribution distribution = Distribution.parse(spec);
    assertTrue(uError(sampler(distribution, METHOD), distribution::cdf) <= 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-12, 1e-13})
  void theErrorIsAdjustable(double allowed) {
    Distribution logistic = Custom.fromDensity(x -> Math.pow(Math.cosh(x / 2), -2)).build();
    Sampler sampler = sampler(logistic, METHOD + "(u-error=" + allowed + ")");
    assertTrue(uError(sampler, x -> 1 / (1 + Math.exp(-x))) <= allowed);
    assertTrue(sampler.diagnostics().get("uError") <= allowed);
    assertArrayEquals(sampler(logistic, sampler.method()).sample(9), sampler.sample(9));
  }

  @Test
  void theMeasureSeesASlightlyWrongDensity() {
    Distribution tilted = Custom.fromDensity(x -> 1 + 2e-9 * x).on(0, 1).build();
    assertTrue(uError(sampler(tilted, METHOD), x -> x) > 2e-10);
  }

  @ParameterizedTest
  @CsvSource({"0, Infinity", "3, 4", "-Infinity, -30", "1, 1.001"})
  void isTheDefaultOfATruncatedCustomHoweverNested(double lower, double upper) {
    Normal normal = Normal.of(0, 1);
    Custom bell = Custom.fromDensity(x -> Math.exp(-x * x / 2)).build();
    for (Distribution base :
        List.of(
            bell,
            Affine.of(bell, 0, -1),
            Mixture.of(new double[] {1, 2}, bell, normal),
            Truncated.of(bell, Double.NEGATIVE_INFINITY, 20))) {
      Sampler sampler = Sampler.of(Truncated.of(base, lower, upper), UniformSource.seeded(1));
      assertEquals(METHOD, sampler.method());
      assertTrue(uError(sampler, Truncated.of(normal, lower, upper)::cdf) <= 1e-10);
    }
  }

  @Test
  void aCombinationKeepsTheErrorOfItsCustomPart() {
    Custom waves = Custom.fromDensity(x -> Math.pow(Math.sin(x) / x, 2)).build();
    for (Distribution d :
        List.of(
            Truncated.of(waves, 0, Double.POSITIVE_INFINITY),
            Affine.of(waves, 1, 2),
            Mixture.of(new double[] {1, 1}, waves, Normal.of(0, 1)))) {
      assertRefused("could not be derived that well", () -> sampler(d, METHOD));
      assertRefused("could not be derived that well", () -> Sampler.of(d, UniformSource.seeded(1)));
    }
    // The error lies in the endless tails, and goes with them.
    assertEquals(METHOD, Sampler.of(Truncated.of(waves, -3, 3), UniformSource.seeded(1)).method());
  }

  @Test
  void aCutThatLeavesTheCdfTooCoarseIsInvertedValueByValue() {
    double infinity = Double.POSITIVE_INFINITY;
    Custom exponential = Custom.fromCdf(x -> 1 - Math.exp(-x)).on(0, infinity).build();
    Truncated tail = Truncated.of(exponential, 20, infinity);
    Sampler sampler = Sampler.of(tail, UniformSource.seeded(1));
    assertEquals("inversion", sampler.method());
    assertEquals(20 + Math.log(2), invert(sampler, 0.5)[0], 1e-6);
    assertRefused("u-error=1e-6", () -> sampler(tail, METHOD));
    Sampler coarse = sampler(tail, "numerical-inversion(u-error=1e-6)");
    assertTrue(uError(coarse, x -> -Math.expm1(20 - x)) <= 1e-6);
  }

  @Test
  void arcsineQuantile() {
    Distribution arcsine = Custom.fromDensity(x -> 1 / Math.sqrt(x * (1 - x))).on(0, 1).build();
    Sampler sampler = sampler(arcsine, METHOD);
    assertEquals(0.0244717419, invert(sampler, 0.1)[0], 1e-9);
    // The last ulp below 1 holds (2 / pi) sqrt(2^-53).
    assertEquals(6.7078793e-9, sampler.diagnostics().get("ulpError"), 1e-13);
  }

  @Test
  void isMonotoneFromEachUniformToTheNext() {
    Distribution gamma = Distribution.parse("gamma(shape=0.3, rate=1)");
    Sampler sampler = sampler(gamma, METHOD);
    // Pieces end at binary fractions of x, and cells at binary fractions of u.
    DoubleStream pieceEnds = IntStream.range(1, 1024).mapToDouble(k -> gamma.cdf(k / 64.0));
    DoubleStream cellEnds = IntStream.range(1, 8192).mapToDouble(k -> k / 8192.0);
    for (double end : DoubleStream.concat(pieceEnds, cellEnds).toArray()) {
      double[] uniforms = new double[64];
      double start = Math.rint(end * 0x1p52) - 31.5;
      Arrays.setAll(uniforms, i -> (start + i) * 0x1p-52);
      double[] values = invert(sampler, uniforms);
      assertArrayEquals(Arrays.stream(values).sorted().toArray(), values);
    }
  }

  @Test
  void keepsOutOfGapsAndKeepsTailsEvenAtALooseError() {
    Distribution gapped =
        Custom.fromDensity(x -> x > 0.7 && x < 1.9 ? 0 : Math.exp(-x))
            .on(0, Double.POSITIVE_INFINITY)
            .build();
    Sampler sampler = sampler(gapped, METHOD + "(u-error=1e-3)");
    assertFalse(Arrays.stream(invert(sampler, UNIFORMS)).anyMatch(x -> x > 0.70001 && x < 1.89999));
    double total = 1 - Math.exp(-0.7) + Math.exp(-1.9);
    assertEquals(-Math.log(1e-12 * total), invert(sampler, 1 - 1e-12)[0], 0.01);
  }

  @Test
  void extremeUniformsStayWhereTheMassIs() {
    Sampler sampler = sampler(Distribution.parse("normal(mean=1e9, sd=1)"), METHOD);
    assertEquals(1e9 - 8, sampler.withSource(() -> 0).sample(), 0.6);
    assertEquals(1e9 + 8, sampler.withSource(() -> -1).sample(), 0.6);
  }

  @Test
  void fillEqualsSampleAndTakesOneUniformAValue() {
    Sampler bulk = sampler(Distribution.parse("beta(alpha=9, beta=3)"), METHOD);
    Sampler single = bulk.withSource(UniformSource.seeded(1));
    double[] values = new double[3000];
    bulk.fill(values, 0, 7);
    bulk.fill(values, 7, 1500);
    bulk.fill(values, 1500, 3000);
    assertArrayEquals(single.doubles().limit(3000).toArray(), values);
    UniformSource skipped = UniformSource.seeded(1);
    skipped.skip(3000);
    assertEquals(skipped.nextLong(), bulk.source().nextLong());
  }

  /** A plugin's own class, of which only the cdf and the bounds work. */
  private record OnlyCdf(DoubleUnaryOperator f, double lowerBound, double upperBound)
      implements Distribution {
    @Override
    public double cdf(double x) {
      return f.applyAsDouble(x);
    }

    @Override
    public double density(double x) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double quantile(double p) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double mean() {
      throw new UnsupportedOperationException();
    }

    @Override
    public double variance() {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void needsNothingButACdf() {
    Distribution plugin = new OnlyCdf(x -> -Math.expm1(-x * x * x), 0, Double.POSITIVE_INFINITY);
    assertTrue(uError(Sampler.of(plugin, UniformSource.seeded(1)), plugin::cdf) <= 1e-10);
  }

  @Test
  void refusesWhatItCannotInvert() {
    assertRefused(
        "decreases",
        () -> sampler(new OnlyCdf(x -> x + Math.sin(8 * Math.PI * x) / 20, 0, 1), METHOD));
    assertRefused(
        "NaN at x", () -> sampler(new OnlyCdf(x -> x > 0.8 ? Double.NaN : x, 0, 1), METHOD));
    assertRefused(
        "too rough", () -> sampler(new OnlyCdf(x -> Math.floor(x * 1e8) / 1e8, 0, 1), METHOD));
    assertRefused(
        "lies beyond", () -> sampler(Distribution.parse("pareto(shape=0.001, scale=1)"), METHOD));
    assertRefused("cannot sample", () -> sampler(Custom.fromMass(k -> k).on(1, 6).build(), METHOD));
    assertRefused(
        "u-error must be", () -> sampler(new OnlyCdf(x -> x, 0, 1), METHOD + "(u-error=0)"));
  }

  @Test
  void namesTheErrorThatANoisyDensityAllows() {
    Distribution noisy = Custom.fromDensity(x -> Math.rint(1e6 * (1 + x)) / 1e6).on(0, 1).build();
    String message =
        assertThrows(IllegalArgumentException.class, () -> sampler(noisy, METHOD)).getMessage();
    String advised = message.substring(message.indexOf(METHOD), message.lastIndexOf(')') + 1);
    Sampler sampler = sampler(noisy, advised);
    assertTrue(uError(sampler, x -> (x + x * x / 2) / 1.5) < 1e-8);
  }
}
