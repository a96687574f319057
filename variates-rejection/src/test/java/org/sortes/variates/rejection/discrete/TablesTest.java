package org.sortes.variates.rejection.discrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.kernels.ValueTable;

/** The far tails of the tables, which no feasible sample reaches. */
class TablesTest {
  /** Counts the words that give each value, by bisecting ranges small enough to hold two. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(mean=3)",
        "poisson(mean=100000)",
        "binomial(n=1000, p=0.99)",
        "geometric(p=0.01)",
        "zipf(n=10^9, exponent=12)",
        "beta-binomial(n=5000, alpha=1e-12, beta=1e-14)",
        "negative-binomial(r=1e-9, p=0.1)"
      })
  void aNarrowTableGivesEachValueItsShareOfAllWords(String spec) {
    Distribution law = Distribution.parse(spec);
    ValueTable table = NarrowTable.of(Curves.of(law));
    long[] halfCounts = new long[200_000];
    long size = 1L << 43;
    for (long range = 0; range < 1 << 20; range++) {
      long start = range << 44;
      long last = table.wholeValue(start + 2 * size - 1);
      long kept = 0;
      for (long step = table.wholeValue(start) == last ? 0 : size / 2; step > 0; step /= 2) {
        kept += table.wholeValue(start + 2 * (kept + step) - 1) != last ? step : 0;
      }
      halfCounts[(int) table.wholeValue(start)] += kept;
      halfCounts[(int) last] += size - kept;
    }
    for (long k = (long) law.quantile(1e-25); k <= law.inverseSurvival(1e-25); k++) {
      double mass = law.mass((double) k);
      assertEquals(mass, halfCounts[(int) k] * 0x1p-63, 0x1p-63 + 1e-13 * mass, "at " + k);
    }
  }

  /** A hat built on a wrong turning point would cut the top off the curve. */
  @ParameterizedTest
  @ValueSource(
      strings = {"poisson", "binomial", "negative-binomial", "hypergeometric", "beta-binomial"})
  void massesAreMonotoneOnEachSideOfTheTurningPoint(String family) {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 300; i++) {
      long n = random.nextLong(1, 60);
      double a = Math.exp(random.nextDouble(-3, 3));
      double b = Math.exp(random.nextDouble(-3, 3));
      String parameters =
          switch (family) {
            case "poisson" -> "mean=" + a;
            case "binomial" -> "n=" + n + ", p=" + a / (a + b);
            case "negative-binomial" -> "r=" + a + ", p=" + b / (1 + b);
            case "hypergeometric" ->
                "population="
                    + n
                    + ", successes="
                    + random.nextLong(n)
                    + ", draws="
                    + random.nextLong(n);
            default -> "n=" + n + ", alpha=" + a + ", beta=" + b;
          };
      MassCurve curve = Curves.of(Distribution.parse(family + "(" + parameters + ")"));
      int sign = family.equals("beta-binomial") && a < 1 && b < 1 ? -1 : 1;
      for (long k = curve.first(); k < Math.min(curve.last(), 500); k++) {
        double rise = sign * (curve.logMass(k + 1) - curve.logMass(k));
        assertTrue(
            k < curve.turningPoint() ? rise > -1e-12 : rise < 1e-12, parameters + " at " + k);
      }
    }
  }
}
