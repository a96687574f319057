package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;

/** Holds every function of every continuous family to the values that mpmath gives. */
class ContinuousReferenceTest {
  private static final double TOLERANCE = 1e-12;
  private static final double ULP = 0x1p-52;

  /** The accuracy is promised for tails of 1e-100; beyond them, for the logarithms. */
  private static final double FARTHEST = 0.9e-100;

  /**
   * Laws so narrow, for their distance from zero, that one rounding of x shows in the twelfth digit
   * of a tail. They alone are allowed the change that four ulps of x would cause.
   */
  private static final Set<String> NARROW =
      Set.of(
          "gamma(shape=10000000000.0, rate=0.2)",
          "inverse-gamma(shape=1000000000.0, scale=3)",
          "nakagami(shape=1000000000.0, spread=3)",
          "f(df1=100000000.0, df2=300000000.0)",
          "lognormal(meanlog=2, sdlog=1e-06)",
          "johnson-su(gamma=100000.0, delta=100000.0, location=0, scale=1)");

  /** The families whose stated accuracy is 1e-9. */
  private static final Set<String> INTEGRATED = Set.of("stable", "noncentral-t");

  record Point(double x, double logDensity, boolean upper, double tail, double logTail) {}

  record Case(String spec, double mean, double variance, List<Point> points) {
    @Override
    public String toString() {
      return spec;
    }
  }

  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String table : List.of("continuous.txt", "derived.txt")) {
      for (String line : ReferenceTable.lines(table)) {
        if (line.startsWith(" ")) {
          String[] f = line.strip().split(" ", -1);
          Point point =
              new Point(
                  number(f[0]), number(f[1]), f[2].equals("upper"), number(f[3]), number(f[4]));
          cases.get(cases.size() - 1).points().add(point);
        } else {
          String[] f = line.split("; ", -1);
          cases.add(new Case(f[0], number(f[1]), number(f[2]), new ArrayList<>()));
        }
      }
    }
    return cases;
  }

  private static double number(String text) {
    return Double.parseDouble(text);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithMpmath(Case reference) {
    assertFalse(reference.points().isEmpty());
    assertEquals(List.of(), faults(Distribution.parse(reference.spec()), reference));
  }

  @Test
  void coversEveryFamily() throws IOException {
    assertEquals(
        ContinuousSweepTest.families().stream().map(f -> f.id()).collect(Collectors.toSet()),
        cases().stream().map(c -> Spec.parse(c.spec()).id()).collect(Collectors.toSet()));
  }

  @Test
  void noticesAShapeThatIsWrongInTheThirteenthDigit() throws IOException {
    Case reference =
        cases().stream().filter(c -> c.spec().equals("gamma(shape=3, rate=0.2)")).findAny().get();
    assertFalse(faults(Gamma.withRate(3 + 1e-12, 0.2), reference).isEmpty());
  }

  private static List<String> faults(Distribution d, Case reference) {
    double tolerance = INTEGRATED.contains(Spec.parse(reference.spec()).id()) ? 1e-9 : TOLERANCE;
    List<String> faults = new ArrayList<>();
    compare(faults, d + " mean", reference.mean(), d.mean(), tolerance, 0);
    compare(faults, d + " variance", reference.variance(), d.variance(), tolerance, 0);
    boolean narrow = NARROW.contains(reference.spec());
    for (Point point : reference.points()) {
      double x = point.x();
      double p = point.tail();
      boolean upper = point.upper();
      String at = d + " at " + x + ": ";
      double hazard = Math.exp(point.logDensity() - point.logTail());
      double slack = narrow ? 4 * ULP * Math.abs(x) * hazard : 0;
      double logTail = upper ? d.logSurvival(x) : d.logCdf(x);
      compare(faults, at + "log tail", point.logTail(), logTail, tolerance, slack);
      compare(
          faults,
          at + "log density",
          point.logDensity(),
          d.logDensity(x),
          tolerance,
          tolerance + slack);
      compare(faults, at + "rest", 1 - p, upper ? d.cdf(x) : d.survival(x), tolerance, slack * p);
      if (p < FARTHEST) {
        continue;
      }
      double relative = tolerance + slack;
      compare(
          faults,
          at + "density",
          Math.exp(point.logDensity()),
          d.density(x),
          relative,
          Double.MIN_NORMAL);
      compare(faults, at + "tail", p, upper ? d.survival(x) : d.cdf(x), relative, 0);
      compare(
          faults,
          at + "log rest",
          Math.log1p(-p),
          upper ? d.logCdf(x) : d.logSurvival(x),
          relative,
          0);
      // Where the cdf is nearly level, a few ulps of ln p move the quantile far.
      double level = 4 * ULP * (tolerance / TOLERANCE) * Math.abs(point.logTail()) / hazard;
      if (level < Math.abs(x) || x == 0) {
        compare(
            faults,
            at + "quantile",
            x,
            upper ? d.inverseSurvival(p) : d.quantile(p),
            tolerance,
            level);
      }
    }
    return faults;
  }

  private static void compare(
      List<String> faults,
      String what,
      double expected,
      double actual,
      double relative,
      double absolute) {
    double error = Math.abs(actual - expected);
    boolean close = Double.isFinite(expected) && error <= relative * Math.abs(expected) + absolute;
    if (!close && Double.compare(expected, actual) != 0) {
      faults.add(what + " is " + actual + ", not " + expected + "\n");
    }
  }
}
