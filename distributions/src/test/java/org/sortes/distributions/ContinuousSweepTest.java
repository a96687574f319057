package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/** Properties that hold for every continuous family, at parameters from 1e-300 to 1e300. */
class ContinuousSweepTest {
  private static final int MEMBERS = 60;
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] TAILS = {1e-300, 1e-100, 1e-17, 1e-5, 0.02, 0.3, 0.5};
  private static final Set<String> ORDERED =
      Set.of("uniform", "triangular", "pert", "trapezoidal", "log-uniform");

  /** Their functions are sums or integrals of hundreds of terms. */
  private static final Set<String> SLOW =
      Set.of(
          "noncentral-chi-squared",
          "noncentral-f",
          "noncentral-t",
          "rice",
          "stable",
          "normal-inverse-gaussian",
          "hypoexponential");

  static List<Family> families() {
    return Providers.families().all().stream().filter(ContinuousSweepTest::isContinuous).toList();
  }

  /** A provider is nested in the class of its members. */
  private static boolean isContinuous(Family family) {
    Class<?> members = family.getClass().getEnclosingClass();
    return members != null && ContinuousDistribution.class.isAssignableFrom(members);
  }

  static List<Named<Family>> named() {
    return families().stream().map(f -> Named.of(f.id(), f)).toList();
  }

  @Test
  void allOfTheCatalogueIsRegistered() {
    assertEquals(List.of(), Providers.families().problems());
    assertEquals(55, families().size());
  }

  @ParameterizedTest
  @MethodSource("named")
  void functionsAreConsistent(Family family) {
    SplittableRandom random = new SplittableRandom(family.id().hashCode());
    for (int decades : new int[] {1, 4, 20, 300}) {
      for (int i = 0; i < (SLOW.contains(family.id()) ? MEMBERS / 10 : MEMBERS); i++) {
        Distribution d = member(family, random, decades);
        checkValues(d, random);
        checkQuantiles(d);
        assertFalse(d.variance() < 0, d::toString);
        assertFalse(d.mean() < d.lowerBound() || d.mean() > d.upperBound(), d::toString);
        boolean mayLackMean =
            d instanceof Cauchy
                || (d instanceof StudentT t && t.df() <= 1)
                || (d instanceof NoncentralT n && n.df() <= 1)
                || (d instanceof Stable s && s.alpha() <= 1 && Math.abs(s.beta()) < 1);
        assertEquals(mayLackMean, Double.isNaN(d.mean()), d::toString);
        assertEquals(mayLackMean, Double.isNaN(d.variance()), d::toString);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("named")
  void specsReadBack(Family family) {
    SplittableRandom random = new SplittableRandom(1);
    for (int decades : new int[] {1, 300}) {
      Distribution d = member(family, random, decades);
      Distribution again = Distribution.parse(d.toString());
      assertEquals(d, again);
      assertEquals(d.hashCode(), again.hashCode());
      assertNotEquals(d, member(family, random, 4));
      for (String alias : family.aliases()) {
        assertEquals(d, Distribution.parse(alias + d.toString().substring(family.id().length())));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("named")
  void badArgumentsAreRefused(Family family) {
    Distribution d = member(family, new SplittableRandom(2), 1);
    for (DoubleUnaryOperator function :
        List.<DoubleUnaryOperator>of(
            d::density,
            d::logDensity,
            d::cdf,
            d::logCdf,
            d::survival,
            d::logSurvival,
            d::quantile,
            d::inverseSurvival)) {
      assertThrows(IllegalArgumentException.class, () -> function.applyAsDouble(Double.NaN));
    }
    assertThrows(IllegalArgumentException.class, () -> d.quantile(-1e-300));
    assertThrows(IllegalArgumentException.class, () -> d.inverseSurvival(Math.nextUp(1.0)));
    for (Parameter parameter : family.parameters()) {
      double wrong = parameter.name().equals("upper") ? -INFINITY : INFINITY;
      Spec bad = d.spec().orElseThrow().with(parameter.name(), wrong);
      String message =
          assertThrows(IllegalArgumentException.class, () -> family.create(bad)).getMessage();
      assertTrue(message.contains(parameter.name()), message);
    }
  }

  /** Draws parameters until they are within the family's limits, at last from a narrower range. */
  private static Distribution member(Family family, SplittableRandom random, int decades) {
    IllegalArgumentException refusal = null;
    for (int attempt = 0; attempt < 600; attempt++) {
      try {
        return family.create(spec(family, random, Math.max(1, decades >> (attempt / 100))));
      } catch (IllegalArgumentException beyondLimits) {
        refusal = beyondLimits;
      }
    }
    throw refusal;
  }

  private static Spec spec(Family family, SplittableRandom random, int decades) {
    Spec spec = Spec.of(family.id());
    if (family.takesOperands() || family.id().equals("hypoexponential")) {
      int n = random.nextInt(2, 6);
      double[] sizes =
          random.doubles(n, -decades, decades).map(t -> StrictMath.pow(10, t)).sorted().toArray();
      double[] shares = random.doubles(n).sorted().toArray();
      return switch (family.id()) {
        case "hypoexponential" -> spec.with("rates", sizes);
        case "metalog" ->
            spec.withPairs(shares, sizes)
                .with("lower", random.nextBoolean() ? 0 : -INFINITY)
                .with("upper", random.nextBoolean() ? 2 * sizes[n - 1] : INFINITY);
        default ->
            spec.withPairs(
                sizes,
                Arrays.stream(shares)
                    .map(p -> (p - shares[0]) / (shares[n - 1] - shares[0]))
                    .toArray());
      };
    }
    List<Parameter> parameters = family.parameters();
    double[] values = parameters.stream().mapToDouble(p -> draw(p, random, decades)).toArray();
    if (ORDERED.contains(family.id())) {
      Arrays.sort(values);
    }
    for (int i = 0; i < values.length; i++) {
      spec = spec.with(parameters.get(i).name(), values[i]);
    }
    return spec;
  }

  private static double draw(Parameter parameter, SplittableRandom random, int decades) {
    if (parameter.type() == Parameter.Type.WHOLE) {
      return Math.rint(StrictMath.pow(10, random.nextDouble(Math.min(decades, 6))));
    }
    double width = parameter.upperBound() - parameter.lowerBound();
    if (width <= 2) {
      // The ends, the middle and 1 are the special cases of a short range.
      double[] special = {
        parameter.lowerBound(), parameter.upperBound(), parameter.lowerBound() + width / 2, 1
      };
      return random.nextBoolean()
          ? special[random.nextInt(special.length)]
          : parameter.lowerBound() + width * random.nextDouble();
    }
    double size = StrictMath.pow(10, random.nextDouble(-decades, decades));
    return parameter.lowerBound() < 0 ? size * random.nextInt(-1, 2) : size;
  }

  private static void checkValues(Distribution d, SplittableRandom random) {
    List<Double> points = new ArrayList<>();
    for (double p : TAILS) {
      points.addAll(List.of(d.quantile(p), d.inverseSurvival(p)));
    }
    double size = StrictMath.pow(10, random.nextDouble(-300, 300));
    for (double x : new double[] {0, Double.MIN_VALUE, size, 1, Double.MAX_VALUE, INFINITY}) {
      points.addAll(List.of(x, -x));
    }
    points.addAll(List.of(d.lowerBound(), Math.nextUp(d.lowerBound())));
    points.addAll(List.of(d.upperBound(), Math.nextDown(d.upperBound())));
    points.sort(null);
    double lastLogCdf = -INFINITY;
    double lastLogSurvival = 0;
    for (double x : points) {
      double cdf = d.cdf(x);
      double survival = d.survival(x);
      double logCdf = d.logCdf(x);
      double logSurvival = d.logSurvival(x);
      check(cdf >= 0 && survival >= 0 && Math.abs(cdf + survival - 1) < 1e-12, d, "sum", x);
      check(agree(logCdf, cdf) && agree(logSurvival, survival), d, "log tails", x);
      check(agree(d.logDensity(x), d.density(x)), d, "log density", x);
      check(logCdf >= lastLogCdf * (1 + 1e-11) - 1e-300, d, "rising cdf", x);
      check(
          logSurvival * (1 + 1e-11) <= lastLogSurvival * (1 - 1e-11) + 1e-300,
          d,
          "falling survival",
          x);
      lastLogCdf = logCdf;
      lastLogSurvival = logSurvival;
    }
  }

  private static boolean agree(double logarithm, double value) {
    double exp = Math.exp(logarithm);
    return exp == value || Math.abs(exp - value) <= 1e-11 * value + 1e-300;
  }

  /** Each quantile is right to 1e-11 in p, or to 1e-12 of the numbers that x is formed from. */
  private static void checkQuantiles(Distribution d) {
    assertEquals(d.lowerBound(), d.quantile(0));
    assertEquals(d.upperBound(), d.quantile(1));
    double origin = d instanceof VonMises ? Math.PI : 0;
    Spec spec = d.spec().orElseThrow();
    for (String name : List.of("location", "mean")) {
      origin += spec.has(name) ? Math.abs(spec.number(name)) : 0;
    }
    for (double p : TAILS) {
      double low = p * (1 - 1e-11);
      double high = p * (1 + 1e-11);
      double x = d.quantile(p);
      check(d.cdf(nudge(x, -1, origin)) <= high, d, "quantile too high", p);
      check(d.cdf(nudge(x, 1, origin)) >= low, d, "quantile too low", p);
      double y = d.inverseSurvival(p);
      check(d.survival(nudge(y, 1, origin)) <= high, d, "upper quantile too low", p);
      check(d.survival(nudge(y, -1, origin)) >= low, d, "upper quantile too high", p);
    }
  }

  private static double nudge(double x, int sign, double origin) {
    if (Double.isInfinite(x)) {
      return sign * x > 0 ? x : Math.copySign(1.79e308, x);
    }
    return x + sign * (1e-12 * Math.abs(x) + 1e-15 * origin + Double.MIN_NORMAL);
  }

  private static void check(boolean holds, Distribution d, String what, double at) {
    assertTrue(holds, () -> d + ": " + what + " at " + at);
  }
}
